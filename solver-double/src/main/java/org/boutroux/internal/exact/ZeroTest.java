package org.boutroux.internal.exact;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.exact.ExpressionTree.Kind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a constant is zero. An enclosure that excludes 0 proves that it is not. Collecting like terms, or an
 * enclosure below the {@link SeparationBound} bound, proves that it is. What neither settles is left undecided.
 */
public final class ZeroTest {
    /** The answer to a question that cannot always be decided. */
    public enum Answer {
        YES,
        NO,
        UNDECIDED
    }

    /** log₂ of the largest modulus allowed, and minus that of the smallest. */
    static final double RANGE = Limits.NUMBER_DIGITS * BallSizes.LOG2_TEN;

    /** Deciding stops at this level, 6144 bits or some 1800 digits, and sooner for a tree with many functions. */
    static final int LAST_LEVEL = 5;

    private static final double MOST_WORK = 4e5;

    private static final int QUICK_LEVEL = 3;
    private static final int SHARP_BITS = 40;

    private ZeroTest() {}

    /** The node, or the rational that it is proved to be where it cancels. Refuses a value beyond the limits. */
    static ExpressionTree settle(ExpressionTree node) {
        if (!node.constant) {
            return node;
        }
        Ball disc = node.enclose(0);
        if (BallSizes.accuracy(disc) < SHARP_BITS) {
            LinearForm form = LinearForm.of(node);
            GaussianRational rational = form.multipleOf(ExpressionTree.ONE);
            if (rational != null) {
                return ExpressionTree.exact(rational);
            }
            double bound = SeparationBound.bound(form);
            for (int level = 1; BallSizes.accuracy(disc) < SHARP_BITS && level <= lastLevel(node); level++) {
                disc = node.enclose(level);
                if (BallSizes.upper(disc) < bound) {
                    return ExpressionTree.ZERO;
                }
            }
        }
        if (BallSizes.accuracy(disc) < SHARP_BITS
                && BallSizes.radius(disc) > -ExpressionTree.bits(lastLevel(node)) / 4.0) {
            throw new InvalidInputException("too many digits cancel to find this number; write it more simply");
        }
        if (Math.abs(BallSizes.upper(disc)) > RANGE) {
            throw ReadingBudget.outOfRange();
        }
        return node;
    }

    static int lastLevel(ExpressionTree node) {
        if (node.kind == Kind.NEGATE) {
            // A negation is not settled again, so it must reach the level at which its operand was.
            return lastLevel(node.left());
        }
        int level = LAST_LEVEL;
        while (level > 0 && (node.calls + node.size / 16.0) * ReadingBudget.functionCost(level) > MOST_WORK) {
            level--;
        }
        return level;
    }

    /** The first level at which a constant has its leading bits right, or else the last one tried. */
    static int sharpLevel(ExpressionTree node) {
        int level = 0;
        while (BallSizes.accuracy(node.enclose(level)) < SHARP_BITS && level < lastLevel(node)) {
            level++;
        }
        return level;
    }

    static @Nullable Ball sharpest(ExpressionTree node) {
        return node.enclose(sharpLevel(node));
    }

    /** Whether the modulus of a constant is above 10^exponent, by more than a few parts in 10^10. */
    static boolean exceeds(ExpressionTree node, int exponent) {
        return !(node.isExact() && node.value.digits() < exponent)
                && BallSizes.midpoint(sharpest(node)) > exponent * BallSizes.LOG2_TEN + 1e-9;
    }

    public static Answer isZero(ExpressionTree node) {
        if (node.isExact()) {
            return node.value.isZero() ? Answer.YES : Answer.NO;
        }
        return BallSizes.accuracy(sharpest(node)) >= SHARP_BITS ? Answer.NO : Answer.UNDECIDED;
    }

    static Answer areEqual(ExpressionTree a, ExpressionTree b, ReadingBudget budget) {
        if (a.equals(b) || (a.isExact() && b.isExact())) {
            return a.equals(b) ? Answer.YES : Answer.NO;
        }
        // Among many points each node's enclosures serve every pair, which a new tree for a − b would not.
        for (int level = 0; level <= QUICK_LEVEL && (level == 0 || a.calls + b.calls <= 4); level++) {
            Ball x = a.enclose(level);
            Ball y = b.enclose(level);
            if (x != null && y != null && x.minus(y, ExpressionTree.bits(level)).excludesZero()) {
                return Answer.NO;
            }
        }
        ExpressionTree difference;
        try {
            difference = TreeArithmetic.subtract(a, b);
        } catch (InvalidInputException beyondTheLimits) {
            return Answer.UNDECIDED;
        }
        budget.spend(difference, List.of(a, b));
        return isZero(difference);
    }

    public static Answer isReal(ExpressionTree node) {
        if (node.isExact()) {
            return node.value.isReal() ? Answer.YES : Answer.NO;
        }
        Ball disc = sharpest(node);
        return disc != null && disc.im().excludesZero()
                ? Answer.NO
                : areEqual(node, conjugate(node), new ReadingBudget());
    }

    /**
     * True if a constant is proved to be neither 0 nor negative; false means "not proved". A ball that is far smaller than
     * its modulus cannot reach the negative axis from a midpoint with Re ≥ 0.
     */
    static boolean missesNegativeAxis(ExpressionTree node) {
        Ball disc = sharpest(node);
        return isZero(node) == Answer.NO && disc != null && disc.mantissa().re().signum() >= 0;
    }

    /** Every function here commutes with conjugation, except on its cut. */
    private static ExpressionTree conjugate(ExpressionTree node) {
        if (node.isExact()) {
            return node.value.isReal() ? node : ExpressionTree.exact(node.value.conjugate());
        }
        if (node.onCut) {
            ExpressionTree turn = ExpressionTree.of(
                    Kind.MULTIPLY, ExpressionTree.exact(GaussianRational.I.add(GaussianRational.I)), ExpressionTree.PI);
            return node.kind == Kind.SQRT
                    ? ExpressionTree.of(Kind.NEGATE, node)
                    : ExpressionTree.of(Kind.SUBTRACT, node, turn);
        }
        List<ExpressionTree> operands = new ArrayList<>();
        for (ExpressionTree operand : node.operands) {
            operands.add(conjugate(operand));
        }
        return operands.equals(node.operands) ? node : node.with(operands);
    }

    /** Whether the terms of a sum cancel as they are written, as in x − x, whatever values its parameters take. */
    public static boolean cancels(ExpressionTree node) {
        return LinearForm.of(node).terms().isEmpty();
    }
}
