package org.boutroux.internal.symbolic;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.boutroux.problem.Singularities;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.polynomials.longexponent.ExpVectorLong;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomial;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomialRing;

/**
 * T_0 = Σ S_k·c_(R−k) with c = √(Δ/E), as a formula in the coefficients. Symja expands the binomial series of √Δ
 * and 1/√E in symbols, and multiplies them. The terms grow like pairs of partitions, so a large R gets a recurrence.
 */
final class ResidueFormula {
    private static final int LARGEST_EXPANDED = 4;
    private static final String LEGEND = "; Sₖ, Δₖ and Eₖ are the coefficients k places after the leading one";
    private static final Map<Integer, String> KNOWN = new ConcurrentHashMap<>();

    private ResidueFormula() {}

    /** The formula for a problem with a pole at infinity. */
    static String of(Singularities given) {
        if (given.halfPowers()) {
            return "T₀ = 0, as infinity is a branch point";
        }
        int order = given.times().size() - 1;
        return order == 0 || given.poles().isEmpty()
                ? of(order)
                : of(order) + ", and E has the factor (z − p)²ᵏ for each pole p of order k";
    }

    static String of(int order) {
        String formula = KNOWN.get(order);
        if (formula == null) {
            formula = order == 0
                    ? "T₀ = S₀, the leading coefficient of S"
                    : (order <= LARGEST_EXPANDED ? expanded(order) : recurrence(order)) + LEGEND;
            KNOWN.put(order, formula);
        }
        return formula;
    }

    private static String recurrence(int order) {
        return "T₀ = S" + PolynomialText.subscript(order) + " + S" + PolynomialText.subscript(order - 1)
                + "c₁ + … + S₀c"
                + PolynomialText.subscript(order) + ", where 2cₙ = qₙ − (c₁cₙ₋₁ + … + cₙ₋₁c₁) and"
                + " qₙ = Δₙ − (E₁qₙ₋₁ + … + Eₙ₋₁q₁ + Eₙ)";
    }

    private static String expanded(int order) {
        ExprPolynomialRing ring = new ExprPolynomialRing(F.mapRange(0, 2 * order, k -> F.Dummy("x" + k)));
        ExprPolynomial c = power(ring, 0, F.C1D2).multiply(power(ring, order, F.CN1D2));
        StringBuilder formula = new StringBuilder("T₀ = S" + PolynomialText.subscript(order));
        for (int n = 1; n <= order; n++) {
            formula.append(" + S").append(PolynomialText.subscript(order - n)).append(overDenominator(terms(c, n, n)));
        }
        return formula.toString();
    }

    /** (1 + x_1 + … + x_R)^exponent by the binomial theorem, up to weight R, in the R variables from {@code first} on. */
    private static ExprPolynomial power(ExprPolynomialRing ring, int first, IRational exponent) {
        int count = ring.getOne().numberOfVariables();
        ExprPolynomial x = ring.getZero();
        for (int k = 0; k < count / 2; k++) {
            x = x.sum(F.C1, new ExpVectorLong(count, first + k, 1));
        }
        ExprPolynomial term = ring.getOne();
        ExprPolynomial sum = term;
        for (int j = 0; j < count / 2; j++) {
            IRational ratio = exponent.subtract(F.ZZ(j)).multiply(F.QQ(1, j + 1L));
            term = terms(term.multiply(x), 0, count / 2).multiply(ratio);
            sum = sum.sum(term);
        }
        return sum;
    }

    /** The terms whose weight is in this range, where Δ_k and E_k weigh k. */
    private static ExprPolynomial terms(ExprPolynomial polynomial, int least, int most) {
        ExprPolynomial kept = new ExprPolynomial(polynomial.factory());
        for (Map.Entry<ExpVectorLong, IExpr> term : polynomial.getMap().entrySet()) {
            long[] powers = term.getKey().getVal();
            long weight = 0;
            for (int k = 0; k < powers.length; k++) {
                weight += powers[k] * (k % (powers.length / 2) + 1);
            }
            if (least <= weight && weight <= most) {
                kept.doPutToMap(term.getKey(), term.getValue());
            }
        }
        return kept;
    }

    /** "(… ± …)/2ᵏ", for a polynomial whose denominators are powers of 2. */
    private static String overDenominator(ExprPolynomial polynomial) {
        Map<String, IRational> terms = new TreeMap<>();
        BigInteger denominator = BigInteger.ONE;
        for (Map.Entry<ExpVectorLong, IExpr> term : polynomial.getMap().entrySet()) {
            long[] powers = term.getKey().getVal();
            int order = powers.length / 2;
            StringBuilder monomial = new StringBuilder();
            for (int k = 0; k < powers.length; k++) {
                if (powers[k] > 0) {
                    monomial.append(k < order ? 'd' : 'e')
                            .append(PolynomialText.subscript(k % order + 1))
                            .append(PolynomialText.power((int) powers[k]));
                }
            }
            IRational coefficient = SymjaNumbers.re(term.getValue());
            terms.put(monomial.toString(), coefficient);
            denominator = denominator.max(coefficient.toBigDenominator());
        }
        StringBuilder sum = new StringBuilder();
        for (Map.Entry<String, IRational> term : terms.entrySet()) {
            String monomial = term.getKey().replace('d', 'Δ').replace('e', 'E');
            PolynomialText.appendTerm(sum, term.getValue().multiply(F.ZZ(denominator)), "", monomial);
        }
        return "(" + sum + ")/" + denominator;
    }
}
