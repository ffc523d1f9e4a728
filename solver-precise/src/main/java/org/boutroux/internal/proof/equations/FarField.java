package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.quadrature.BinomialProduct;
import org.jspecify.annotations.Nullable;

/**
 * u far from every zero and pole, where a path from a branch point would need too many panels. With
 * η = lead Σ c_n ζ^(R−1−n) dζ, and ℓ the Robin constant in the frame,
 *
 * <pre>u = Re Φ(ζ) + T_0 log|ζ| + ℓ − Re lead Σ_(k≥1) c_(R+k) ζ^−k / k.</pre>
 *
 * Let r ≥ 1 bound the places p. On |w| = 1/(2r), Σ c_n w^n = Π (1 − pw)^(order/2) is at most K = Π 2^(|order|/2), so
 * |c_n| ≤ K(2r)^n by Cauchy's estimate. For q = 2r/|ζ| ≤ 1/2 the terms beyond k = m sum to at most 2K(2r)^R q^(m+1).
 *
 * <p>If infinity is a branch point, ±u is Re ζ^(−1/2) (Σ_(ℓ≥1) T_ℓ ζ^ℓ/(ℓ − 1/2) − lead Σ_(k≥0) c_(R+k) ζ^−k/(k + 1/2)), and the
 * same bound holds for the tail.
 */
public final class FarField {
    /** The series is used where q is at most 2 to minus this power, and these many terms are enough (empirical). */
    private static final int LEAST_GAIN = 4;

    private static final int MOST_TERMS = 96;

    private final BallDifferential eta;
    private final int bits;
    private final Mag twiceRadius;
    private final Mag majorant;
    private @Nullable Ball robin;
    private List<Ball> coefficients = List.of();

    /** For a differential that has branch points. Not for use by several threads. */
    public FarField(BallDifferential eta, int bits) {
        this.eta = eta;
        this.bits = bits;
        this.twiceRadius =
                eta.places().stream().map(Ball::above).reduce(Mag.ONE, Mag::max).shift(1);
        int orders = eta.orders().stream().mapToInt(Math::abs).sum();
        this.majorant = twiceRadius.power(eta.order()).shift((orders + 1) / 2 + 1L);
    }

    /** Whether ζ is far enough out for {@link #signed}. */
    public boolean covers(Ball zeta) {
        return gain(zeta) >= LEAST_GAIN && terms(zeta) <= MOST_TERMS;
    }

    /** A whole number g with q ≤ 2^−g. */
    private int gain(Ball zeta) {
        return zeta.excludesZero() ? -twiceRadius.over(zeta.below()).bits() : 0;
    }

    private int terms(Ball zeta) {
        return (bits + majorant.bits()) / gain(zeta);
    }

    /**
     * u at a point that the series {@link #covers}.
     *
     * @param polar η's T_R … T_0. Their errors grow as |ζ|^R, so they are given apart from the zeros.
     * @param fine the precision of these and of ζ
     */
    public Ball signed(Ball zeta, List<Ball> polar, int fine) {
        int work = bits + SegmentFactors.GUARD;
        int order = eta.order();
        int terms = terms(zeta);
        expand(order + terms, work);
        Ball inverse = zeta.inverse(work);
        int half = eta.branchesAtInfinity() ? 1 : 0;
        Ball series = Ball.ZERO;
        for (int k = terms; k >= 1; k--) {
            series = series.plus(coefficients.get(order + k).shift(half).over((k << half) + half, work), work)
                    .times(inverse, work);
        }
        Ball decaying = series.widen(majorant.shift(-(terms + 1L) * gain(zeta))).times(eta.lead(), work);
        if (half == 1) {
            Ball sum = Ball.ZERO;
            for (int l = order; l >= 1; l--) {
                sum = sum.plus(polar.get(order - l).shift(1).over(2 * l - 1, fine), fine)
                        .times(zeta, fine);
            }
            Ball slow = coefficients.get(order).times(eta.lead().shift(1), work).plus(decaying, work);
            return sum.minus(slow, fine)
                    .times(SquareRoot.inverseOnSomeBranch(zeta, fine), fine)
                    .re();
        }
        if (robin == null) {
            robin = RobinConstant.of(eta, Ball.ZERO, 0, bits);
        }
        Ball slow = ElementaryFunctions.logModulus(zeta.round(work), work)
                .times(polar.get(order), work)
                .plus(robin, work)
                .minus(decaying, work);
        return BallPolynomials.antiderivative(polar.subList(0, order), zeta, fine)
                .plus(slow, fine)
                .re();
    }

    private void expand(int degree, int work) {
        if (coefficients.size() <= degree) {
            BinomialProduct product = new BinomialProduct(degree, work);
            for (int k = 0; k < eta.places().size(); k++) {
                product.multiply(eta.place(k), eta.orders().get(k));
            }
            coefficients = product.coefficients();
        }
    }
}
