package org.boutroux.internal.exact;

import java.util.IdentityHashMap;
import java.util.List;
import org.boutroux.internal.exact.ExpressionTree.Kind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/**
 * Caps the work that one piece of input may cause. It counts operations, so a refusal never depends on the clock. Costs
 * are empirical, in units of roughly a microsecond.
 */
public final class ReadingBudget {
    /** The most operations left in one number after folding. */
    private static final int LARGEST_TREE = 5000;

    private static final double TOTAL = 1e6;

    /** Larger arguments of exp, sin and cos are refused: reducing them takes one squaring for each of their bits. */
    private static final int ARGUMENT_DIGITS = 100;

    /** The level of precision up to which each node has been paid for. */
    private final IdentityHashMap<ExpressionTree, Integer> paid = new IdentityHashMap<>();

    private double spent;

    /** The cost of one operation on this number. Fractions need a gcd, and decimals do not. */
    static double cost(GaussianRational x) {
        double digits = x.digits();
        double bits = x.denominator.bitLength();
        return 1 + digits * digits / 3e5 + bits * bits / 2e4;
    }

    /** The cost of enclosing one function's value at a level. */
    static double functionCost(int level) {
        return 80 * Math.pow(3.5, level);
    }

    /** Pays for converting so many decimal digits. */
    public void read(int digits) {
        spent += (double) digits * digits / 2.5e4;
    }

    /** Pays for the operation that gave {@code result}, and returns it if it is within the limits. */
    public ExpressionTree charge(ExpressionTree result, List<ExpressionTree> operands) {
        spend(within(result), operands);
        return result;
    }

    void spend(ExpressionTree result, List<ExpressionTree> operands) {
        spent += cost(result.value);
        pay(result);
        // An operation that cancels collects like terms all through its operands.
        boolean cancels = result.isExact() || (result.constant && ZeroTest.sharpLevel(result) > 0);
        for (ExpressionTree operand : operands) {
            spent += cancels ? operand.weight : cost(operand.value);
            pay(operand);
        }
        if (spent > TOTAL) {
            throw new InvalidInputException("the input takes too much arithmetic to read; write it more simply");
        }
    }

    private void pay(ExpressionTree node) {
        // π is shared between inputs, so how far it has been worked out says nothing of this one.
        if (node.operands.isEmpty() || !node.constant) {
            return;
        }
        int level = Math.min(node.levelReached(), ZeroTest.LAST_LEVEL);
        Integer before = paid.put(node, level);
        if (before == null || before < level) {
            spent += functionCost(level) / (node.isFunction() ? 1 : 16);
            for (ExpressionTree operand : node.operands) {
                pay(operand);
            }
        }
    }

    /**
     * Whether a ball is narrow enough for this operation on it to be worth its cost, which more precision may mend.
     * Refuses an exponential that is beyond the limits at any precision.
     */
    static boolean admits(Kind operation, Ball argument) {
        if (operation == Kind.POWER) {
            return BallSizes.accuracy(argument) >= 32 || BallSizes.upper(argument) <= 0;
        }
        if (operation != Kind.EXP && operation != Kind.SIN && operation != Kind.COS) {
            return true;
        }
        if (BallSizes.accuracy(argument) > 1
                && BallSizes.midpoint(argument) > ARGUMENT_DIGITS * BallSizes.LOG2_TEN + 1e-6) {
            throw new InvalidInputException(
                    "an exponent or angle is too large; the limit is 1e" + ARGUMENT_DIGITS + " in modulus");
        }
        if (BallSizes.radius(argument) > -4) {
            return false;
        }
        if (BallSizes.midpoint(operation == Kind.EXP ? argument.re() : argument.im()) > 16) {
            throw outOfRange();
        }
        return true;
    }

    /** The node, if its tree is within the limits. */
    public static ExpressionTree within(ExpressionTree node) {
        if (node.depth > Limits.NESTING) {
            throw ReadingBudget.tooDeep();
        }
        if (node.size > LARGEST_TREE) {
            throw new InvalidInputException(
                    "a number has more than " + LARGEST_TREE + " terms and operations; write it more simply");
        }
        return node;
    }

    public static InvalidInputException outOfRange() {
        return new InvalidInputException(
                "a number is too large, too small or too long; the limit is " + Limits.NUMBER_DIGITS
                        + " digits on each side of the point, and " + Limits.DENOMINATOR_DIGITS + " in a denominator");
    }

    public static InvalidInputException tooDeep() {
        return new InvalidInputException(
                "more than " + Limits.NESTING + " operations are nested or chained; write the number more simply");
    }
}
