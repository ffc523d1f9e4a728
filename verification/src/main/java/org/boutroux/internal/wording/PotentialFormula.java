package org.boutroux.internal.wording;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Singularities;

/** A problem's times and polar parts as formulas in z, in the notation that {@code --potential} reads. */
public final class PotentialFormula {
    private static final Expression ZERO = Expression.of(BigDecimal.ZERO);

    private static final BigInteger SMALL = BigInteger.valueOf(100);

    /** A number that needs no parentheses as a factor: its sign, its numerator and any denominator. */
    private static final Pattern PLAIN = Pattern.compile("(-?)([0-9.]+(?:e-?[0-9]+)?i?|i|pi)(?:/([0-9]+))?");

    private PotentialFormula() {}

    /** Φ = Σ t_ℓ z^ℓ/ℓ + Σ (c_1 log(z − p) − Σ c_n/((n − 1)(z − p)^(n−1))), with ℓ − 1/2 for ℓ under half powers. */
    public static String of(Singularities given) {
        List<String> terms = new ArrayList<>();
        int order = given.times().size() - 1;
        for (int l = order; l >= 1; l--) {
            int twice = 2 * l - (given.halfPowers() ? 1 : 0);
            String power = given.halfPowers() ? "z^(" + twice + "/2)" : power("z", l);
            terms.add(term(given.times().get(order - l).times(whole(2)).dividedBy(whole(twice)), power, ""));
        }
        for (Pole pole : given.poles()) {
            String factor = factor(pole.at());
            for (int n = pole.order(); n >= 2; n--) {
                terms.add(term(pole.polar().get(pole.order() - n).dividedBy(whole(1 - n)), "", power(factor, n - 1)));
            }
            terms.add(term(pole.residue(), factor.equals("z") ? "log(z)" : "log" + factor, ""));
        }
        return sum(terms);
    }

    /** The coefficient of 1/z in √Q − Φ′ at infinity: the last time, less the coefficients of Φ's logarithms. */
    public static Expression charge(Singularities given) {
        return given.poles().stream()
                .map(Pole::residue)
                .reduce(given.times().get(given.times().size() - 1), Expression::minus);
    }

    /** Φ′(z) + charge/z. */
    static String atInfinity(Singularities given) {
        return sum(List.of(of(given).equals("0") ? "" : "Φ′(z)", term(charge(given), "", "z")));
    }

    /** The product of (z − p)^k over the finite poles. */
    static String denominator(Singularities given) {
        return given.poles().stream()
                .map(pole -> power(factor(pole.at()), pole.order()))
                .collect(Collectors.joining("*"));
    }

    private static Expression whole(int n) {
        return Expression.of(BigDecimal.valueOf(n));
    }

    private static String power(String base, int exponent) {
        return exponent == 1 ? base : base + "^" + exponent;
    }

    private static String factor(Expression root) {
        return root.equals(ZERO) ? "z" : "(" + sum(List.of("z", term(ZERO.minus(root), "", ""))) + ")";
    }

    /** c·above/below, where an empty factor is 1. Empty if c is 0. */
    private static String term(Expression c, String above, String below) {
        if (c.equals(ZERO)) {
            return "";
        }
        Matcher number = PLAIN.matcher(text(c));
        boolean plain = number.matches();
        String numerator = plain ? number.group(2) : "(" + c.text() + ")";
        String denominator = plain ? Objects.requireNonNullElse(number.group(3), "") : "";
        String top = above.isEmpty() ? numerator : numerator.equals("1") ? above : numerator + "*" + above;
        String bottom =
                denominator.isEmpty() || below.isEmpty() ? denominator + below : "(" + denominator + "*" + below + ")";
        return (plain ? number.group(1) : "") + top + (bottom.isEmpty() ? "" : "/" + bottom);
    }

    /** A real or imaginary fraction with a small denominator stays a fraction: z^4/8 reads better than 0.125*z^4. */
    private static String text(Expression c) {
        return c.fraction()
                .map(PotentialFormula::lowestTerms)
                .filter(parts -> parts.get(0).signum() * parts.get(1).signum() == 0
                        && parts.get(2).compareTo(SMALL) < 0)
                .map(parts -> (parts.get(1).signum() == 0
                                ? parts.get(0).toString()
                                : (parts.get(1) + "i").replaceFirst("^(-?)1i", "$1i"))
                        + (parts.get(2).equals(BigInteger.ONE) ? "" : "/" + parts.get(2)))
                .filter(fraction -> fraction.length() < 12)
                .orElseGet(c::text);
    }

    private static List<BigInteger> lowestTerms(List<BigInteger> parts) {
        BigInteger common = parts.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        return parts.stream().map(part -> part.divide(common)).toList();
    }

    private static String sum(List<String> terms) {
        StringBuilder sum = new StringBuilder();
        for (String term : terms) {
            if (sum.isEmpty() || term.isEmpty()) {
                sum.append(term);
            } else {
                sum.append(term.startsWith("-") ? " - " + term.substring(1) : " + " + term);
            }
        }
        return sum.isEmpty() ? "0" : sum.toString();
    }
}
