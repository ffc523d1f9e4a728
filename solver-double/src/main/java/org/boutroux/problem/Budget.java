package org.boutroux.problem;

import java.util.IdentityHashMap;
import java.util.List;

/**
 * Caps the work that one piece of input may cause. It counts operations, so a refusal never depends on the clock. Costs
 * are empirical, in units of roughly a microsecond.
 */
final class Budget {
    /** The most operations left in one number after folding. */
    private static final int LARGEST_TREE = 5000;

    private static final double TOTAL = 1e6;

    /** The level of precision up to which each node has been paid for. */
    private final IdentityHashMap<Node, Integer> paid = new IdentityHashMap<>();

    private double spent;

    /** The cost of one operation on this number. Fractions need a gcd, and decimals do not. */
    static double cost(Gaussian x) {
        double digits = x.digits();
        double bits = x.denominator.bitLength();
        return 1 + digits * digits / 3e5 + bits * bits / 2e4;
    }

    /** The cost of enclosing one function's value at a level. */
    static double functionCost(int level) {
        return 80 * Math.pow(3.5, level);
    }

    /** Pays for converting so many decimal digits. */
    void read(int digits) {
        spent += (double) digits * digits / 2.5e4;
    }

    /** Pays for the operation that gave {@code result}, and returns it if it is within the limits. */
    Node charge(Node result, List<Node> operands) {
        spend(within(result), operands);
        return result;
    }

    void spend(Node result, List<Node> operands) {
        spent += cost(result.value);
        pay(result);
        // An operation that cancels collects like terms all through its operands.
        boolean cancels = result.isExact() || (result.constant && Decision.sharpLevel(result) > 0);
        for (Node operand : operands) {
            spent += cancels ? operand.weight : cost(operand.value);
            pay(operand);
        }
        if (spent > TOTAL) {
            throw new InvalidInputException("the input takes too much arithmetic to read; write it more simply");
        }
    }

    private void pay(Node node) {
        // π is shared between inputs, so how far it has been worked out says nothing of this one.
        if (node.operands.isEmpty() || !node.constant) {
            return;
        }
        int level = Math.min(node.levelReached(), Decision.LAST_LEVEL);
        Integer before = paid.put(node, level);
        if (before == null || before < level) {
            spent += functionCost(level) / (node.isFunction() ? 1 : 16);
            for (Node operand : node.operands) {
                pay(operand);
            }
        }
    }

    /** The node, if its tree is within the limits. */
    static Node within(Node node) {
        if (node.depth > Limits.NESTING) {
            throw Limits.tooDeep();
        }
        if (node.size > LARGEST_TREE) {
            throw new InvalidInputException(
                    "a number has more than " + LARGEST_TREE + " terms and operations; write it more simply");
        }
        return node;
    }
}
