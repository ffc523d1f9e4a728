package org.boutroux.problem;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.problem.Node.Kind;

/**
 * Decides whether a constant is zero. An enclosure that excludes 0 proves that it is not. Collecting like terms, or an
 * enclosure below the {@link Separation} bound, proves that it is. What neither settles is left undecided.
 */
final class Decision {
    /** The answer to a question that cannot always be decided. */
    enum Answer {
        YES,
        NO,
        UNDECIDED
    }

    /** log₂ of the largest modulus allowed, and minus that of the smallest. */
    static final double RANGE = Limits.NUMBER_DIGITS * Enclosure.LOG2_TEN;

    /** Deciding stops at this level: 6144 bits, or some 1800 digits. */
    private static final int LAST_LEVEL = 5;

    private static final int SHARP_BITS = 40;

    private Decision() {}

    /** The node, or the rational that it is proved to be where it cancels. Refuses a value beyond the limits. */
    static Node settle(Node node) {
        if (!node.constant) {
            return node;
        }
        Enclosure disc = node.enclose(0);
        if (disc.accuracy() < SHARP_BITS) {
            LinearForm form = LinearForm.of(node);
            Gaussian rational = form.multipleOf(Node.ONE);
            if (rational != null) {
                return Node.exact(rational);
            }
            double bound = Separation.bound(form);
            for (int level = 1; disc.accuracy() < SHARP_BITS && level <= LAST_LEVEL; level++) {
                disc = node.enclose(level);
                if (disc.upper() < bound) {
                    return Node.ZERO;
                }
            }
        }
        if (disc.accuracy() < SHARP_BITS && disc.error > -Node.bits(LAST_LEVEL - 2)) {
            throw new InvalidInputException("too many digits cancel to find this number; write it more simply");
        }
        if (Math.abs(disc.upper()) > RANGE) {
            throw Limits.outOfRange();
        }
        return node;
    }

    /** The first enclosure of a constant that has its leading bits right, or else the last one tried. */
    static Enclosure sharpest(Node node) {
        int level = 0;
        while (level < LAST_LEVEL && node.enclose(level).accuracy() < SHARP_BITS) {
            level++;
        }
        return node.enclose(level);
    }

    static Answer isZero(Node node) {
        if (node.isExact()) {
            return node.value.isZero() ? Answer.YES : Answer.NO;
        }
        return sharpest(node).accuracy() >= SHARP_BITS ? Answer.NO : Answer.UNDECIDED;
    }

    static Answer areEqual(Node a, Node b) {
        if (a.equals(b) || (a.isExact() && b.isExact())) {
            return a.equals(b) ? Answer.YES : Answer.NO;
        }
        if (a.enclose(0).subtract(b.enclose(0), Node.bits(0)).excludesZero()) {
            return Answer.NO;
        }
        return isZero(Nodes.subtract(a, b));
    }

    static Answer isReal(Node node) {
        if (node.isExact()) {
            return node.value.isReal() ? Answer.YES : Answer.NO;
        }
        return sharpest(node).offAxis() ? Answer.NO : areEqual(node, conjugate(node));
    }

    /** Every function here commutes with conjugation, except on its cut. */
    private static Node conjugate(Node node) {
        if (node.isExact()) {
            return node.value.isReal() ? node : Node.exact(node.value.conjugate());
        }
        if (node.onCut) {
            Node turn = Node.of(Kind.MULTIPLY, Node.exact(Gaussian.I.add(Gaussian.I)), Node.PI);
            return node.kind == Kind.SQRT ? Node.of(Kind.NEGATE, node) : Node.of(Kind.SUBTRACT, node, turn);
        }
        List<Node> operands = new ArrayList<>();
        for (Node operand : node.operands) {
            operands.add(conjugate(operand));
        }
        return operands.equals(node.operands) ? node : node.with(operands);
    }
}
