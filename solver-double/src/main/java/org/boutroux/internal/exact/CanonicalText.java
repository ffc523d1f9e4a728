package org.boutroux.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.boutroux.internal.exact.ExpressionTree.Kind;

/** Writes a tree in the project's own notation: ASCII, no spaces, no implied products, nothing with two readings. */
public final class CanonicalText {
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int ATOM = 3;

    /** Text, and how tightly it holds together. */
    private record Printed(String text, int binding) {
        String first(int needed) {
            return binding < needed ? "(" + text + ")" : text;
        }

        /** After an operator, a leading sign needs brackets too. */
        String next(int needed) {
            return text.startsWith("-") ? "(" + text + ")" : first(needed);
        }
    }

    private CanonicalText() {}

    public static String print(ExpressionTree node) {
        return node.isExact() ? number(node.value).text : printed(node).text;
    }

    private static Printed printed(ExpressionTree node) {
        return switch (node.kind) {
            case EXACT -> node.is(GaussianRational.I) ? new Printed("i", ATOM) : number(node.value);
            case PI -> new Printed("pi", ATOM);
            case PARAMETER -> new Printed(node.name, ATOM);
            case ADD -> infix(node, "+", SUM);
            case SUBTRACT -> infix(node, "-", SUM);
            case MULTIPLY -> infix(node, "*", PRODUCT);
            case DIVIDE -> infix(node, "/", PRODUCT);
            case NEGATE -> new Printed("-" + printed(node.left()).next(POWER), PRODUCT);
            case POWER -> power(node.left(), ExpressionTree.exact(node.value));
            case RAISE -> power(node.left(), node.right());
            case EXP ->
                isRadical(node.left())
                        ? power(node.left().right().left(), node.left().left())
                        : call(node);
            case SQRT, LOG, SIN, COS -> call(node);
        };
    }

    /** Whether this exponent is b·log a as a^b would have built it. */
    private static boolean isRadical(ExpressionTree exponent) {
        return exponent.kind == Kind.MULTIPLY
                && exponent.constant
                && exponent.right().kind == Kind.LOG
                && exponent.right().left().kind != Kind.EXP
                && exponent.left().isExact()
                && exponent.left().value.digits() < 30
                && !exponent.left().value.add(exponent.left().value).isInteger();
    }

    private static Printed infix(ExpressionTree node, String operator, int binding) {
        String left = printed(node.left()).first(binding);
        return new Printed(left + operator + printed(node.right()).next(binding + 1), binding);
    }

    private static Printed power(ExpressionTree base, ExpressionTree exponent) {
        return new Printed(printed(base).next(ATOM) + "^" + printed(exponent).next(ATOM), POWER);
    }

    private static Printed call(ExpressionTree node) {
        return new Printed(node.kind.name().toLowerCase(Locale.ROOT) + "(" + print(node.left()) + ")", ATOM);
    }

    private static Printed number(GaussianRational x) {
        if (x.isReal()) {
            return new Printed(part(x, ""), x.isDecimal() ? ATOM : PRODUCT);
        }
        String imaginary = part(x.imaginaryPart(), "i");
        if (x.re.signum() == 0) {
            return new Printed(imaginary, PRODUCT);
        }
        return new Printed(part(x.realPart(), "") + (x.im.signum() < 0 ? "" : "+") + imaginary, SUM);
    }

    /** A real x times the unit: a decimal, or else a fraction. */
    private static String part(GaussianRational x, String unit) {
        if (x.isDecimal()) {
            return decimal(x.re) + unit;
        }
        if (x.re.scale() <= 0 || x.digits() > 60) {
            return decimal(x.re) + unit + "/" + x.denominator;
        }
        BigInteger[] fraction = x.fraction();
        BigInteger common = fraction[0].gcd(fraction[2]);
        return fraction[0].divide(common) + unit + "/" + fraction[2].divide(common);
    }

    private static String decimal(BigDecimal x) {
        int exponent = x.precision() - x.scale() - 1;
        if (exponent >= -5 && x.scale() >= -6) {
            return x.toPlainString();
        }
        return x.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
