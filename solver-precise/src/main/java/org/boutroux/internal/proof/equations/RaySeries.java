package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.quadrature.BallQuadrature;
import org.boutroux.internal.proof.quadrature.BinomialProduct;
import org.boutroux.internal.proof.quadrature.Integrand;
import org.boutroux.internal.proof.quadrature.LinearFactor;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/**
 * The finite part in the {@link RobinConstant} for a high order R. A quadrature rule at the pole loses about 20 bits for
 * each order. Here G = Π (1 − rσ)^(order/2) = Σ b_n (σ/H)^n is integrated term by term up to some H, and the rest is an
 * ordinary integral, in s with H/σ = 1 − (1 − H)s:
 *
 * <pre>H^R f.p. ∫₀¹ σ^(−R−1) G dσ = b_R log H + Σ_(n≠R) b_n/(n − R) + (1 − H) ∫₀¹ Π (1 − rH − (1 − H)s)^(order/2) ds.</pre>
 *
 * The roots are the principal ones at s = 0, where |rH| ≤ 1/4. Only the factor H^−R is lost, a few bits for each order.
 * See docs/bounds.md, "The Robin constant at high order".
 */
public final class RaySeries {
    /** Empirical: the series is the cheaper way from this order on, and up to this many bits for each order. */
    private static final int LEAST_ORDER = 12;

    private static final int MOST_BITS_PER_ORDER = 100;

    /** Empirical: what the rule at the pole loses for each order, and the series beyond its gain. */
    private static final int RULE_LOSS = 20;

    private static final int SERIES_LOSS = 3;

    private RaySeries() {}

    /** Whether the series should be used, rather than the rule at the pole. Either is right. */
    static boolean suits(int order, int bits) {
        return order >= LEAST_ORDER && bits <= MOST_BITS_PER_ORDER * order;
    }

    /** An estimate of the bits that the zeros need beyond those wanted of the Robin constant. */
    public static int guardBits(int order, int wanted) {
        // Twice the bits wanted leaves room for this guard and for the conditioning.
        return order * (suits(order, 2 * wanted) ? gain(order, wanted + 6 * order) + SERIES_LOSS : RULE_LOSS);
    }

    /** The bits that each term should gain, for the series to have no more than 16R terms, or 768. */
    private static int gain(int order, int bits) {
        return 1 + bits / Math.min(16 * order, 768);
    }

    /** The finite part, given r for each place. At the place {@code from}, where the ray starts, r is 1. */
    static Ball finitePart(BallDifferential eta, List<Ball> ratios, int from, int bits) {
        int gain = gain(eta.order(), bits);
        int orders = eta.orders().stream().mapToInt(Math::abs).sum();
        return finitePart(eta, ratios, from, gain, eta.order() + (bits + orders / 2) / gain, bits);
    }

    /** With H about 2^(−gain−1)/max |r|, and the terms of the series up to n = {@code last}, which is at least R. */
    static Ball finitePart(BallDifferential eta, List<Ball> ratios, int from, int gain, int last, int bits) {
        int work = bits + SegmentFactors.GUARD;
        Mag largest = ratios.stream().map(Ball::above).reduce(Mag.ONE, Mag::max);
        Ball cut = Mag.of(0.99).over(largest).shift(-gain - 1L).toBall().midpoint();
        List<Ball> scaled = ratios.stream().map(r -> r.times(cut, work)).toList();
        return series(eta, scaled, cut, last, work)
                .plus(segment(eta, scaled, cut, from, bits), work)
                .times(cut.power(-eta.order(), work), work);
    }

    /**
     * With q ≥ 2|rH| for every r, |G| ≤ K = Π 2^(|order|/2) on |σ| = H/q, so |b_n| ≤ K qⁿ by Cauchy's estimate. For
     * q ≤ 1/2 the terms beyond n = m ≥ R sum to at most 2K q^(m+1).
     */
    private static Ball series(BallDifferential eta, List<Ball> scaled, Ball cut, int last, int work) {
        int order = eta.order();
        Mag q = scaled.stream().map(Ball::above).reduce(Mag.ZERO, Mag::max).shift(1);
        if (!q.atMost(Mag.twoTo(-1)) || last < order) {
            throw new IndeterminateException("the series of the Robin constant could not be bounded");
        }
        BinomialProduct product = new BinomialProduct(last, work);
        for (int k = 0; k < scaled.size(); k++) {
            product.multiply(scaled.get(k), eta.orders().get(k));
        }
        List<Ball> b = product.coefficients();
        Ball sum = b.get(order).times(ElementaryFunctions.logModulus(cut, work), work);
        for (int n = 0; n <= last; n++) {
            if (n != order) {
                sum = sum.plus((n < order ? b.get(n).negate() : b.get(n)).over(Math.abs(n - order), work), work);
            }
        }
        int orders = eta.orders().stream().mapToInt(Math::abs).sum();
        return sum.widen(q.power(last + 1).shift((orders + 1) / 2 + 1L));
    }

    private static Ball segment(BallDifferential eta, List<Ball> scaled, Ball cut, int from, int bits) {
        int work = bits + SegmentFactors.GUARD;
        Ball length = Ball.ONE.minus(cut, work);
        List<LinearFactor> numerator = new ArrayList<>();
        List<LinearFactor> radicand = new ArrayList<>();
        Ball root = Ball.ONE;
        for (int k = 0; k < scaled.size(); k++) {
            LinearFactor factor = new LinearFactor(Ball.ONE.minus(scaled.get(k), work), length.negate());
            numerator.addAll(Collections.nCopies(eta.power(k), factor));
            // The start's own factor is (1 − H)(1 − s), and the weight stands for its root.
            radicand.addAll(Collections.nCopies(k == from ? 0 : eta.radicandPower(k), factor));
            root = root.times(SquareRoot.principal(factor.constant(), work).power(eta.radicandPower(k), work), work);
        }
        return BallQuadrature.integral(
                        new Integrand(0, eta.radicandPower(from), numerator, radicand), QuadratureAccuracy.of(bits))
                .times(length, work)
                .over(root, work);
    }
}
