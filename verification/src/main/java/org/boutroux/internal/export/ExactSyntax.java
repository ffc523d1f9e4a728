package org.boutroux.internal.export;

import java.math.BigInteger;
import java.util.Locale;
import java.util.function.BinaryOperator;
import org.boutroux.problem.internal.Algebra;

/**
 * Writes an expression for a system with exact fractions, principal branches, and the names I and Pi.
 *
 * @param call writes a function, named as in Mathematica, applied to an argument
 */
record ExactSyntax(BinaryOperator<String> call) implements Algebra<String> {
    static final ExactSyntax MATHEMATICA = new ExactSyntax((name, x) -> name + "[" + x + "]");
    static final ExactSyntax GP = new ExactSyntax((name, x) -> name.toLowerCase(Locale.ROOT) + "(" + x + ")");

    @Override
    public String exact(BigInteger re, BigInteger im, BigInteger denominator) {
        String real = fraction(re, denominator);
        if (im.signum() == 0) {
            return real;
        }
        String imaginary = im.abs().equals(denominator) ? "I" : fraction(im.abs(), denominator) + "*I";
        if (re.signum() == 0) {
            return (im.signum() < 0 ? "-" : "") + imaginary;
        }
        return real + (im.signum() < 0 ? " - " : " + ") + imaginary;
    }

    private static String fraction(BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator);
        return numerator.divide(common) + (common.equals(denominator) ? "" : "/" + denominator.divide(common));
    }

    /** In brackets, unless it is a name or a natural number. */
    private static String operand(String x) {
        return x.chars().allMatch(Character::isLetterOrDigit) ? x : "(" + x + ")";
    }

    @Override
    public String pi() {
        return "Pi";
    }

    @Override
    public String parameter(String name) {
        throw new IllegalStateException("a problem cannot depend on the parameter " + name);
    }

    @Override
    public String add(String a, String b) {
        return operand(a) + " + " + operand(b);
    }

    @Override
    public String subtract(String a, String b) {
        return operand(a) + " - " + operand(b);
    }

    @Override
    public String multiply(String a, String b) {
        return operand(a) + "*" + operand(b);
    }

    @Override
    public String divide(String a, String b) {
        return operand(a) + "/" + operand(b);
    }

    @Override
    public String negate(String a) {
        return "-" + operand(a);
    }

    @Override
    public String power(String a, int n) {
        return operand(a) + "^" + operand(Integer.toString(n));
    }

    @Override
    public String sqrt(String a) {
        return call.apply("Sqrt", a);
    }

    @Override
    public String exp(String a) {
        return call.apply("Exp", a);
    }

    @Override
    public String log(String a) {
        return call.apply("Log", a);
    }

    @Override
    public String sin(String a) {
        return call.apply("Sin", a);
    }

    @Override
    public String cos(String a) {
        return call.apply("Cos", a);
    }
}
