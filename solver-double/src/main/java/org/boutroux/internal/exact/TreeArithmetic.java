package org.boutroux.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.boutroux.internal.exact.ExpressionTree.Kind;
import org.boutroux.problem.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Builds trees: folds what is rational, and refuses what has no value or one beyond the limits. */
public final class TreeArithmetic {
    private static final int LARGEST_EXPONENT = 1_000_000;

    private TreeArithmetic() {}

    public static ExpressionTree add(ExpressionTree a, ExpressionTree b) {
        if (a.isExact() && b.isExact()) {
            return ExpressionTree.exact(a.value.add(b.value));
        }
        if (a.is(GaussianRational.ZERO) || b.is(GaussianRational.ZERO)) {
            return a.is(GaussianRational.ZERO) ? b : a;
        }
        return ZeroTest.settle(ExpressionTree.of(Kind.ADD, a, b));
    }

    public static ExpressionTree subtract(ExpressionTree a, ExpressionTree b) {
        if (a.is(GaussianRational.ZERO) || b.is(GaussianRational.ZERO) || (a.isExact() && b.isExact())) {
            return add(a, negate(b));
        }
        return ZeroTest.settle(ExpressionTree.of(Kind.SUBTRACT, a, b));
    }

    public static ExpressionTree negate(ExpressionTree a) {
        if (a.isExact()) {
            return ExpressionTree.exact(a.value.negate());
        }
        return a.kind == Kind.NEGATE ? a.left() : ExpressionTree.of(Kind.NEGATE, a);
    }

    public static ExpressionTree multiply(ExpressionTree a, ExpressionTree b) {
        if (a.isExact() && b.isExact()) {
            return ExpressionTree.exact(a.value.multiply(b.value));
        }
        if (a.is(GaussianRational.ONE) || b.is(GaussianRational.ONE)) {
            return a.is(GaussianRational.ONE) ? b : a;
        }
        if (a.constant && b.constant && (a.is(GaussianRational.ZERO) || b.is(GaussianRational.ZERO))) {
            return ExpressionTree.ZERO;
        }
        return ZeroTest.settle(ExpressionTree.of(Kind.MULTIPLY, a, b));
    }

    public static ExpressionTree divide(ExpressionTree a, ExpressionTree b) {
        requireNonZero(b, "division by");
        if (a.isExact() && b.isExact()) {
            return ExpressionTree.exact(a.value.divide(b.value));
        }
        return b.is(GaussianRational.ONE) || (a.is(GaussianRational.ZERO) && b.constant)
                ? a
                : ZeroTest.settle(ExpressionTree.of(Kind.DIVIDE, a, b));
    }

    /** a^b = exp(b·log a), and 0^b = 0 for real b > 0. As in every language read here, 0^0 = 1. */
    public static ExpressionTree raise(ExpressionTree a, ExpressionTree b) {
        if (b.isExact() && b.value.isInteger()) {
            return power(a, b.value.re.toBigIntegerExact());
        }
        if (b.isExact() && b.value.add(b.value).isInteger()) {
            return power(sqrt(a), b.value.add(b.value).re.toBigIntegerExact());
        }
        if (a.kind == Kind.EXP && a.left().is(GaussianRational.ONE)) {
            return exp(b);
        }
        if (!a.constant || !b.constant) {
            return ExpressionTree.of(Kind.RAISE, a, b);
        }
        if (a.is(GaussianRational.ZERO) && b.isExact() && b.value.re.signum() > 0) {
            return a;
        }
        requireNonZero(a, "this power of");
        return exp(multiply(b, log(a)));
    }

    private static ExpressionTree power(ExpressionTree a, BigInteger exponent) {
        if (exponent.signum() < 0) {
            requireNonZero(a, "a negative power of");
        }
        if (exponent.abs().compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
            throw new InvalidInputException("an exponent is too large; the limit is " + LARGEST_EXPONENT);
        }
        int n = exponent.intValueExact();
        if (a.isExact()) {
            return ExpressionTree.exact(a.value.power(n));
        }
        if (n == 0 || n == 1) {
            return n == 0 ? ExpressionTree.ONE : a;
        }
        if (a.constant && Math.abs(n * BallSizes.upper(ZeroTest.sharpest(a))) > ZeroTest.RANGE) {
            throw ReadingBudget.outOfRange();
        }
        return ZeroTest.settle(ExpressionTree.power(a, n));
    }

    public static ExpressionTree sqrt(ExpressionTree a) {
        GaussianRational root = a.isExact() ? a.value.sqrt() : null;
        return root != null ? ExpressionTree.exact(root) : branch(Kind.SQRT, a, "the square root of");
    }

    public static ExpressionTree log(ExpressionTree a) {
        return a.is(GaussianRational.ONE) ? ExpressionTree.ZERO : branch(Kind.LOG, a, "the logarithm of");
    }

    private static ExpressionTree branch(Kind kind, ExpressionTree a, String operation) {
        requireNonZero(a, operation);
        if (!a.constant || ZeroTest.missesNegativeAxis(a)) {
            return ZeroTest.settle(ExpressionTree.of(kind, a));
        }
        return switch (ZeroTest.isReal(a)) {
            case YES -> ZeroTest.settle(ExpressionTree.onCut(kind, a));
            case NO -> ZeroTest.settle(ExpressionTree.of(kind, a));
            case UNDECIDED ->
                throw new InvalidInputException("cannot decide on which side of the negative axis "
                        + Quoting.shorten(CanonicalText.print(a)) + " lies, and " + operation
                        + " it depends on that; write it more simply");
        };
    }

    /** exp(iπk/2) = i^k. */
    public static ExpressionTree exp(ExpressionTree a) {
        Integer k = sixths(a, GaussianRational.I);
        return k != null && k % 3 == 0
                ? ExpressionTree.exact(GaussianRational.I.power(k / 3))
                : ZeroTest.settle(ExpressionTree.of(Kind.EXP, a));
    }

    public static ExpressionTree sin(ExpressionTree a) {
        return cosine(ExpressionTree.of(Kind.SIN, a), 9);
    }

    public static ExpressionTree cos(ExpressionTree a) {
        return cosine(ExpressionTree.of(Kind.COS, a), 0);
    }

    /** The call, which is cos(argument + shift·π/6), folded where it is rational. */
    private static ExpressionTree cosine(ExpressionTree call, int shift) {
        Integer k = sixths(call.left(), GaussianRational.ONE);
        if (k == null) {
            return ZeroTest.settle(call);
        }
        return switch (Math.abs((k + shift) % 12 - 6)) {
            case 0 -> ExpressionTree.exact(GaussianRational.ONE.negate());
            case 2 -> ExpressionTree.exact(GaussianRational.HALF.negate());
            case 3 -> ExpressionTree.ZERO;
            case 4 -> ExpressionTree.exact(GaussianRational.HALF);
            case 6 -> ExpressionTree.ONE;
            default -> ZeroTest.settle(call);
        };
    }

    /** k mod 12, if a = unit·k·π/6 for an integer k. */
    private static @Nullable Integer sixths(ExpressionTree a, GaussianRational unit) {
        GaussianRational multiple = a.constant ? LinearForm.of(a).multipleOf(ExpressionTree.PI) : null;
        if (multiple == null) {
            return null;
        }
        GaussianRational k = multiple.multiply(GaussianRational.of(6)).divide(unit);
        return k.isInteger()
                ? Math.floorMod(k.re.remainder(BigDecimal.valueOf(12)).intValue(), 12)
                : null;
    }

    private static void requireNonZero(ExpressionTree a, String operation) {
        if (a.is(GaussianRational.ZERO)) {
            throw new InvalidInputException(operation + " zero has no value");
        }
        if (a.constant && ZeroTest.isZero(a) == ZeroTest.Answer.UNDECIDED) {
            throw new InvalidInputException("cannot decide whether " + Quoting.shorten(CanonicalText.print(a))
                    + " is zero, and " + operation + " it depends on that; write it more simply");
        }
    }

    /** The tree with values put for parameters. */
    public static ExpressionTree substitute(ExpressionTree node, Map<String, ExpressionTree> values) {
        if (node.constant || node.kind == Kind.PARAMETER) {
            return node.constant ? node : values.getOrDefault(node.name, node);
        }
        ExpressionTree a = substitute(node.left(), values);
        ExpressionTree b =
                node.operands.size() > 1 ? substitute(node.right(), values) : ExpressionTree.exact(node.value);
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
