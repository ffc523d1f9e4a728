package org.boutroux.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.boutroux.problem.Node.Kind;
import org.boutroux.problem.internal.Quoting;
import org.jspecify.annotations.Nullable;

/** Builds trees: folds what is rational, and refuses what has no value or one beyond the limits. */
final class Nodes {
    private static final int LARGEST_EXPONENT = 1_000_000;

    private Nodes() {}

    static Node add(Node a, Node b) {
        if (a.isExact() && b.isExact()) {
            return Node.exact(a.value.add(b.value));
        }
        if (a.is(Gaussian.ZERO) || b.is(Gaussian.ZERO)) {
            return a.is(Gaussian.ZERO) ? b : a;
        }
        return Decision.settle(Node.of(Kind.ADD, a, b));
    }

    static Node subtract(Node a, Node b) {
        if (a.is(Gaussian.ZERO) || b.is(Gaussian.ZERO) || (a.isExact() && b.isExact())) {
            return add(a, negate(b));
        }
        return Decision.settle(Node.of(Kind.SUBTRACT, a, b));
    }

    static Node negate(Node a) {
        if (a.isExact()) {
            return Node.exact(a.value.negate());
        }
        return a.kind == Kind.NEGATE ? a.left() : Node.of(Kind.NEGATE, a);
    }

    static Node multiply(Node a, Node b) {
        if (a.isExact() && b.isExact()) {
            return Node.exact(a.value.multiply(b.value));
        }
        if (a.is(Gaussian.ONE) || b.is(Gaussian.ONE)) {
            return a.is(Gaussian.ONE) ? b : a;
        }
        if (a.constant && b.constant && (a.is(Gaussian.ZERO) || b.is(Gaussian.ZERO))) {
            return Node.ZERO;
        }
        return Decision.settle(Node.of(Kind.MULTIPLY, a, b));
    }

    static Node divide(Node a, Node b) {
        requireNonZero(b, "division by");
        if (a.isExact() && b.isExact()) {
            return Node.exact(a.value.divide(b.value));
        }
        return b.is(Gaussian.ONE) || (a.is(Gaussian.ZERO) && b.constant)
                ? a
                : Decision.settle(Node.of(Kind.DIVIDE, a, b));
    }

    /** a^b = exp(b·log a), and 0^b = 0 for real b > 0. As in every language read here, 0^0 = 1. */
    static Node raise(Node a, Node b) {
        if (b.isExact() && b.value.isInteger()) {
            return power(a, b.value.re.toBigIntegerExact());
        }
        if (b.isExact() && b.value.add(b.value).isInteger()) {
            return power(sqrt(a), b.value.add(b.value).re.toBigIntegerExact());
        }
        if (a.kind == Kind.EXP && a.left().is(Gaussian.ONE)) {
            return exp(b);
        }
        if (!a.constant || !b.constant) {
            return Node.of(Kind.RAISE, a, b);
        }
        if (a.is(Gaussian.ZERO) && b.isExact() && b.value.re.signum() > 0) {
            return a;
        }
        requireNonZero(a, "this power of");
        return exp(multiply(b, log(a)));
    }

    private static Node power(Node a, BigInteger exponent) {
        if (exponent.signum() < 0) {
            requireNonZero(a, "a negative power of");
        }
        if (exponent.abs().compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
            throw new InvalidInputException("an exponent is too large; the limit is " + LARGEST_EXPONENT);
        }
        int n = exponent.intValueExact();
        if (a.isExact()) {
            return Node.exact(a.value.power(n));
        }
        if (n == 0 || n == 1) {
            return n == 0 ? Node.ONE : a;
        }
        if (a.constant && Math.abs(n * Decision.sharpest(a).upper()) > Decision.RANGE) {
            throw Limits.outOfRange();
        }
        return Decision.settle(Node.power(a, n));
    }

    static Node sqrt(Node a) {
        Gaussian root = a.isExact() ? a.value.sqrt() : null;
        return root != null ? Node.exact(root) : branch(Kind.SQRT, a, "the square root of");
    }

    static Node log(Node a) {
        return a.is(Gaussian.ONE) ? Node.ZERO : branch(Kind.LOG, a, "the logarithm of");
    }

    private static Node branch(Kind kind, Node a, String operation) {
        requireNonZero(a, operation);
        if (!a.constant || Decision.sharpest(a).re.signum() >= 0) {
            return Decision.settle(Node.of(kind, a));
        }
        return switch (Decision.isReal(a)) {
            case YES -> Decision.settle(Node.onCut(kind, a));
            case NO -> Decision.settle(Node.of(kind, a));
            case UNDECIDED ->
                throw new InvalidInputException("cannot decide on which side of the negative axis "
                        + Quoting.shorten(Printer.print(a)) + " lies, and " + operation
                        + " it depends on that; write it more simply");
        };
    }

    /** exp(iπk/2) = i^k. */
    static Node exp(Node a) {
        Integer k = sixths(a, Gaussian.I);
        return k != null && k % 3 == 0 ? Node.exact(Gaussian.I.power(k / 3)) : Decision.settle(Node.of(Kind.EXP, a));
    }

    static Node sin(Node a) {
        return cosine(Node.of(Kind.SIN, a), 9);
    }

    static Node cos(Node a) {
        return cosine(Node.of(Kind.COS, a), 0);
    }

    /** The call, which is cos(argument + shift·π/6), folded where it is rational. */
    private static Node cosine(Node call, int shift) {
        Integer k = sixths(call.left(), Gaussian.ONE);
        if (k == null) {
            return Decision.settle(call);
        }
        return switch (Math.abs((k + shift) % 12 - 6)) {
            case 0 -> Node.exact(Gaussian.ONE.negate());
            case 2 -> Node.exact(Gaussian.HALF.negate());
            case 3 -> Node.ZERO;
            case 4 -> Node.exact(Gaussian.HALF);
            case 6 -> Node.ONE;
            default -> Decision.settle(call);
        };
    }

    /** k mod 12, if a = unit·k·π/6 for an integer k. */
    private static @Nullable Integer sixths(Node a, Gaussian unit) {
        Gaussian multiple = a.constant ? LinearForm.of(a).multipleOf(Node.PI) : null;
        if (multiple == null) {
            return null;
        }
        Gaussian k = multiple.multiply(Gaussian.of(6)).divide(unit);
        return k.isInteger()
                ? Math.floorMod(k.re.remainder(BigDecimal.valueOf(12)).intValue(), 12)
                : null;
    }

    private static void requireNonZero(Node a, String operation) {
        if (a.is(Gaussian.ZERO)) {
            throw new InvalidInputException(operation + " zero has no value");
        }
        if (a.constant && Decision.isZero(a) == Decision.Answer.UNDECIDED) {
            throw new InvalidInputException("cannot decide whether " + Quoting.shorten(Printer.print(a))
                    + " is zero, and " + operation + " it depends on that; write it more simply");
        }
    }

    /** The tree with values put for parameters. */
    static Node substitute(Node node, Map<String, Node> values) {
        if (node.constant || node.kind == Kind.PARAMETER) {
            return node.constant ? node : values.getOrDefault(node.name, node);
        }
        Node a = substitute(node.left(), values);
        Node b = node.operands.size() > 1 ? substitute(node.right(), values) : Node.exact(node.value);
        return switch (node.kind) {
            case ADD -> add(a, b);
            case SUBTRACT -> subtract(a, b);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> divide(a, b);
            case NEGATE -> negate(a);
            case POWER, RAISE -> raise(a, b);
            case SQRT -> sqrt(a);
            case EXP -> exp(a);
            case LOG -> log(a);
            case SIN -> sin(a);
            case COS -> cos(a);
            case EXACT, PI, PARAMETER -> node;
        };
    }
}
