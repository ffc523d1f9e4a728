package org.boutroux.internal.rational;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The roots of a monic polynomial that has only simple ones, by Aberth's iteration. Their errors are estimates. */
final class AberthRoots {
    private static final MathContext ROUGH = MathContext.DECIMAL64;

    private final CoefficientPolynomial polynomial;
    private final RoundedComplex[] roots;
    private final BigDecimal[] errors;

    /** Starts on the circles that the upper hull of the points (k, log |a_k|) gives. */
    AberthRoots(CoefficientPolynomial polynomial) {
        this.polynomial = polynomial;
        int n = polynomial.degree();
        roots = new RoundedComplex[n];
        errors = new BigDecimal[n];
        Arrays.fill(roots, RoundedComplex.ZERO);
        int low = polynomial.at(0).isZero() ? 1 : 0;
        while (low < n) {
            int high = n;
            for (int k = n - 1; k > low; k--) {
                high = !polynomial.at(k).isZero() && slope(low, k) > slope(low, high) ? k : high;
            }
            double exponent = -slope(low, high) * Math.log10(2);
            int whole = (int) Math.floor(exponent);
            for (int k = low; k < high; k++) {
                // The odd angle keeps the starts off every axis of symmetry.
                double angle = 2 * Math.PI * k / (high - low) + 0.7 + low;
                double radius = Math.pow(10, exponent - whole);
                roots[k] = new RoundedComplex(
                        BigDecimal.valueOf(radius * Math.cos(angle)).scaleByPowerOfTen(whole),
                        BigDecimal.valueOf(radius * Math.sin(angle)).scaleByPowerOfTen(whole));
            }
            low = high;
        }
    }

    private double slope(int from, int to) {
        return (polynomial.at(to).log2() - polynomial.at(from).log2()) / (double) (to - from);
    }

    /** Improves the roots until rounding to this many digits hides the rest of their error. */
    void refine(int digits) {
        MathContext context = new MathContext(digits);
        List<RoundedComplex> coefficients =
                polynomial.coefficients().stream().map(c -> c.rounded(context)).toList();
        BitSet settled = new BitSet();
        // Toward a cluster the iteration gains only a fixed part of a digit at each sweep.
        for (int sweep = 0; sweep < 200 + 2 * digits && settled.cardinality() < roots.length; sweep++) {
            for (int k = settled.nextClearBit(0); k < roots.length; k = settled.nextClearBit(k + 1)) {
                settled.set(k, improve(k, coefficients, context));
            }
        }
    }

    /** One step z ← z − 1/(p′/p − Σ 1/(z − z_j)). True if p(z) is lost in its rounding error. */
    private boolean improve(int k, List<RoundedComplex> coefficients, MathContext context) {
        RoundedComplex z = roots[k];
        RoundedComplex value = RoundedComplex.ZERO;
        RoundedComplex slope = RoundedComplex.ZERO;
        BigDecimal modulus = z.re().pow(2).add(z.im().pow(2), ROUGH).sqrt(ROUGH);
        BigDecimal terms = BigDecimal.ZERO;
        for (int j = roots.length; j >= 0; j--) {
            slope = slope.times(z, context).plus(value, context);
            value = value.times(z, context).plus(coefficients.get(j), context);
            terms = terms.multiply(modulus).add(coefficients.get(j).size(), ROUGH);
        }
        BigDecimal noise = terms.scaleByPowerOfTen(4 - context.getPrecision());
        errors[k] = slope.isZero() ? modulus : value.size().add(noise, ROUGH).divide(slope.size(), ROUGH);
        if (value.size().compareTo(noise) <= 0) {
            return true;
        }
        RoundedComplex pull = slope.times(value.inverse(context), context);
        for (RoundedComplex other : roots) {
            RoundedComplex apart = z.minus(other, ROUGH);
            pull = apart.isZero() ? pull : pull.minus(apart.inverse(ROUGH), context);
        }
        roots[k] = pull.isZero() ? z : z.minus(pull.inverse(context), context);
        return false;
    }

    List<RoundedComplex> roots() {
        return List.of(roots);
    }

    /** Whether each root's error is below 10^−20 of its distance from every other point of a list that holds it. */
    boolean isResolvedAmong(List<RoundedComplex> all) {
        return IntStream.range(0, roots.length).allMatch(k -> {
            BigDecimal reach = errors[k].scaleByPowerOfTen(20);
            return all.stream()
                            .filter(z -> z.minus(roots[k], ROUGH).size().compareTo(reach) <= 0)
                            .count()
                    == 1;
        });
    }
}
