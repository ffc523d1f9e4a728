package org.boutroux.internal.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Writes polynomials as a mathematician would: z³ + (1/2 − i)z. */
final class PolynomialText {
    private PolynomialText() {}

    static String subscript(int n) {
        return spell(n, "₀₁₂₃₄₅₆₇₈₉");
    }

    /** The superscript for the n-th power, which for n = 1 is none. */
    static String power(int n) {
        return n == 1 ? "" : spell(n, "⁰¹²³⁴⁵⁶⁷⁸⁹");
    }

    private static String spell(int n, String digits) {
        return (n >= 10 ? spell(n / 10, digits) : "") + digits.charAt(n % 10);
    }

    /** Q, with the powers of z taken out. */
    static String differential(ExactDifferential q) {
        ExactDifferential rest = q.withoutZeroRoots();
        int order = q.orderAtZero();
        String factors = (order > 0 ? "z" + power(order) : "") + factor(rest.s(), "²") + factor(rest.delta(), "");
        IExpr lead =
                rest.s().degree() > 0 ? SymjaNumbers.ONE : rest.s().squared().leading();
        StringBuilder top = new StringBuilder();
        appendTerm(top, SymjaNumbers.multiply(q.scale(), lead), factors);
        List<String> below = Stream.of(
                        order < 0 ? "z" + power(-order) : "", factor(rest.e(), ""), factor(rest.g(), "²"))
                .filter(text -> !text.isEmpty())
                .toList();
        if (below.isEmpty()) {
            String plain = polynomial(rest.delta());
            return "Q = " + (top.toString().equals("(" + plain + ")") ? plain : top);
        }
        boolean compound = factors.isEmpty() && (top.indexOf("/") >= 0 || top.indexOf(" ") >= 0);
        return "Q = " + (compound ? "(" + top + ")" : top) + "/"
                + (below.size() > 1 ? "(" + String.join("", below) + ")" : below.get(0));
    }

    private static String factor(SymjaPolynomial p, String power) {
        return p.degree() > 0 ? "(" + polynomial(p) + ")" + power : "";
    }

    static String polynomial(SymjaPolynomial p) {
        StringBuilder sum = new StringBuilder();
        for (int n : p.powers()) {
            appendTerm(sum, p.coefficient(n), n == 0 ? "" : "z" + power(n));
        }
        return sum.toString();
    }

    private static void appendTerm(StringBuilder sum, IExpr coefficient, String monomial) {
        IRational re = SymjaNumbers.re(coefficient);
        IRational im = SymjaNumbers.im(coefficient);
        if (re.isZero() || im.isZero() || monomial.isEmpty()) {
            appendTerm(sum, re, "", monomial);
            appendTerm(sum, im, "i", monomial);
        } else {
            sum.append(sum.isEmpty() ? "(" : " + (").append(polynomial(SymjaPolynomial.monomial(coefficient, 0)));
            sum.append(')').append(monomial);
        }
    }

    /** Adds x·unit·monomial to a sum. A fraction before a monomial goes in brackets. */
    static void appendTerm(StringBuilder sum, IRational x, String unit, String monomial) {
        if (x.isZero()) {
            return;
        }
        BigInteger common = x.toBigNumerator().gcd(x.toBigDenominator());
        BigInteger top = x.toBigNumerator().abs().divide(common);
        BigInteger bottom = x.toBigDenominator().divide(common);
        boolean whole = bottom.equals(BigInteger.ONE);
        boolean bare = top.equals(BigInteger.ONE) && (!unit.isEmpty() || (whole && !monomial.isEmpty()));
        String number = (bare ? "" : top.toString()) + unit + (whole ? "" : "/" + bottom);
        sum.append(x.isNegative() ? (sum.isEmpty() ? "−" : " − ") : (sum.isEmpty() ? "" : " + "));
        sum.append(whole || monomial.isEmpty() ? number : "(" + number + ")").append(monomial);
    }
}
