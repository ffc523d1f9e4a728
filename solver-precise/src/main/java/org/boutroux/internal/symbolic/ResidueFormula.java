package org.boutroux.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * T_0 = Σ S_k·c_(R−k) with c = √(Δ/E), as a formula in the coefficients. Symja derives it by running on symbols the
 * recurrence that the check runs on numbers. The terms grow like pairs of partitions, so a large R gets the recurrence.
 */
final class ResidueFormula {
    private static final int LARGEST_EXPANDED = 4;
    private static final String LEGEND = "; Sₖ, Δₖ and Eₖ are the coefficients k places after the leading one";
    private static final Map<Integer, String> KNOWN = new ConcurrentHashMap<>();

    private ResidueFormula() {}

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

    /** Symja's built-in functions load their rules lazily, so its evaluator is used by one thread at a time. */
    private static synchronized String expanded(int order) {
        EvalEngine own = EvalEngine.get();
        EvalEngine engine = new EvalEngine(true);
        engine.setQuietMode(true);
        EvalEngine.set(engine);
        try {
            List<IExpr> c = ExactSeries.rootOfQuotient(monic("d", order), monic("e", order), order + 1);
            StringBuilder formula = new StringBuilder("T₀ = S" + PolynomialText.subscript(order));
            for (int n = 1; n <= order; n++) {
                IExpr polynomial = engine.evaluate(F.ExpandAll(c.get(n)));
                formula.append(" + S")
                        .append(PolynomialText.subscript(order - n))
                        .append(overDenominator(polynomial));
            }
            return formula.toString();
        } finally {
            EvalEngine.set(own);
        }
    }

    private static List<IExpr> monic(String letter, int order) {
        List<IExpr> coefficients = new ArrayList<>(List.of(SymjaNumbers.ONE));
        for (int k = 1; k <= order; k++) {
            coefficients.add(F.Dummy(letter + k));
        }
        return coefficients;
    }

    /** "(… ± …)/2ᵏ", for an expanded polynomial whose denominators are powers of 2. */
    private static String overDenominator(IExpr polynomial) {
        Map<String, IRational> terms = new TreeMap<>();
        BigInteger denominator = BigInteger.ONE;
        for (IExpr term : polynomial.isPlus() ? (IAST) polynomial : F.List(polynomial)) {
            IRational coefficient = F.C1;
            StringBuilder monomial = new StringBuilder();
            for (IExpr factor : term.isTimes() ? (IAST) term : F.List(term)) {
                if (factor instanceof IRational number) {
                    coefficient = coefficient.multiply(number);
                } else {
                    String name = (factor.isPower() ? factor.base() : factor).toString();
                    monomial.append(name.charAt(0))
                            .append(PolynomialText.subscript(Integer.parseInt(name.substring(1))));
                    monomial.append(
                            factor.isPower()
                                    ? PolynomialText.power(factor.exponent().toIntDefault())
                                    : "");
                }
            }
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
