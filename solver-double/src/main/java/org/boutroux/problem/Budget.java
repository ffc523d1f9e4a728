package org.boutroux.problem;

import java.util.List;

/** Caps the work that one piece of input may cause. It counts operations, so a refusal never depends on the clock. */
final class Budget {
    /** The most operations left in one number after folding. */
    static final int LARGEST_TREE = 5000;

    /** In units of roughly a microsecond of a cold JVM. The costs below are empirical. */
    private static final double TOTAL = 1e6;

    private double spent;

    /** Pays for the operation that gave {@code result}, and returns it. */
    Node charge(Node result, List<Node> operands) {
        double digits = result.value.digits();
        boolean fractions = !result.value.isDecimal();
        for (Node operand : operands) {
            digits = Math.max(digits, operand.value.digits());
            fractions |= !operand.value.isDecimal();
        }
        spent += 1 + digits * digits / (fractions ? 2e3 : 1e5);
        if (result.constant && !result.isExact()) {
            boolean series = result.operands.size() == 1;
            spent += (series ? 100 : 10) * Math.pow(3, result.levelReached());
        }
        if (spent > TOTAL) {
            throw new InvalidInputException("the input takes too much arithmetic to read; write it more simply");
        }
        return within(result);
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
