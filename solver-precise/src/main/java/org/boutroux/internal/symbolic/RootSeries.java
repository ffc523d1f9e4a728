package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.problem.DecimalComplex;

/**
 * The series Σ c_n wⁿ = Π(1 − s·w)·√(Π(1 − d·w)/Π(1 − e·w)), which is √Q over its leading term, at infinity or at a
 * finite pole. Symja expands both sides of c²·E = S²Δ in w, and solves for c. Denominators are cleared first, by scaling
 * w, and only the terms asked for are kept.
 *
 * <p>The arithmetic is exact, so the only error is that of rounding the input. If there are K numbers s, d and e, none
 * above ρ in modulus, then (1 − ρw)^−K majorises the series and w(1 − ρw)^−(K+1) its derivative by any of them. So with
 * B_n = C(K + n, n)·ρⁿ, |c_n| ≤ B_n, and moving the numbers by ε in all moves c_n by at most ε·B_(n−1).
 */
final class RootSeries {
    private RootSeries() {}

    /** The first terms of the series times a factor, exactly. */
    static List<DecimalComplex> of(
            DecimalComplex factor, List<DecimalComplex> s, List<DecimalComplex> d, List<DecimalComplex> e, int length) {
        List<DecimalComplex> zeros = new ArrayList<>(s);
        zeros.addAll(s);
        zeros.addAll(d);
        int places = Math.max(DecimalBounds.places(zeros), DecimalBounds.places(e));
        int factorPlaces = DecimalBounds.places(List.of(factor));
        SymjaPolynomial series = SymjaPolynomial.reciprocal(DecimalBounds.scaled(zeros, places), length)
                .rootOver(SymjaPolynomial.reciprocal(DecimalBounds.scaled(e, places), length), length)
                .times(SymjaNumbers.scaled(factor, factorPlaces), 0);
        List<DecimalComplex> terms = new ArrayList<>();
        for (int n = 0; n < length; n++) {
            terms.add(SymjaNumbers.unscaled(series.coefficient(n), factorPlaces + n * places));
        }
        return terms;
    }

    /** The first B_n, for K = count and ρ = reach. */
    static List<BigDecimal> majorant(int count, BigDecimal reach, int length) {
        List<BigDecimal> majorant = new ArrayList<>(List.of(BigDecimal.ONE));
        for (int n = 1; n < length; n++) {
            BigDecimal product = majorant.get(n - 1).multiply(reach).multiply(BigDecimal.valueOf((long) count + n));
            majorant.add(product.divide(BigDecimal.valueOf(n), DecimalBounds.UP));
        }
        return majorant;
    }

    /**
     * How far the n-th term times a factor can be from its exact value.
     *
     * @param size a bound of the exact factor's modulus
     * @param error the error of the factor
     * @param moved ε
     */
    static BigDecimal error(int n, BigDecimal size, BigDecimal error, BigDecimal moved, List<BigDecimal> majorant) {
        BigDecimal ofFactor = error.multiply(majorant.get(n), DecimalBounds.UP);
        return n == 0 ? ofFactor : ofFactor.add(size.multiply(moved).multiply(majorant.get(n - 1)), DecimalBounds.UP);
    }
}
