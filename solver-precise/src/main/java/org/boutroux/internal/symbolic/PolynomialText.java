package org.boutroux.internal.symbolic;

import java.math.BigInteger;
import java.util.List;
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

    /** Q = S²Δ/E for monic Δ and E, with the powers of z taken out. */
    static String differential(List<IExpr> s, List<IExpr> delta, List<IExpr> e) {
        List<IExpr> sRest = ExactSeries.withoutZeroRoots(s);
        List<IExpr> deltaRest = ExactSeries.withoutZeroRoots(delta);
        List<IExpr> eRest = ExactSeries.withoutZeroRoots(e);
        int order = 2 * (s.size() - sRest.size()) + delta.size() - deltaRest.size() - e.size() + eRest.size();
        String factors = (order > 0 ? "z" + power(order) : "")
                + (sRest.size() > 1 ? "(" + polynomial(sRest) + ")²" : "")
                + (deltaRest.size() > 1 ? "(" + polynomial(deltaRest) + ")" : "");
        StringBuilder top = new StringBuilder();
        appendTerm(top, sRest.size() > 1 ? SymjaNumbers.ONE : SymjaNumbers.multiply(s.get(0), s.get(0)), factors);
        if (order >= 0 && eRest.size() == 1) {
            String plain = polynomial(deltaRest);
            return "Q = " + (top.toString().equals("(" + plain + ")") ? plain : top);
        }
        boolean compound = factors.isEmpty() && (top.indexOf("/") >= 0 || top.indexOf(" ") >= 0);
        String bottom = eRest.size() == 1 ? "z" : "(" + polynomial(eRest) + ")";
        return "Q = " + (compound ? "(" + top + ")" : top) + "/"
                + (order < 0 && eRest.size() > 1 ? "(z" + bottom + ")" : bottom);
    }

    private static String polynomial(List<IExpr> p) {
        StringBuilder sum = new StringBuilder();
        for (int n = 0; n < p.size(); n++) {
            int degree = p.size() - 1 - n;
            appendTerm(sum, p.get(n), degree == 0 ? "" : "z" + power(degree));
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
            sum.append(sum.isEmpty() ? "(" : " + (").append(polynomial(List.of(coefficient)));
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
