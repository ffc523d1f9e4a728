package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.FixedPoint;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.InverseRoot;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;

/**
 * Λ(Π numerator / Π √radicand) on one panel. The sum over the nodes runs in fixed point on the factors' midpoints, and
 * three errors are added: {@link Truncation}, {@link #spread} and {@link #rounding}.
 *
 * <p>The nodes see only the radicand: they give the Chebyshev moments of w_j / √radicand. Every integral asked for is
 * then a polynomial against those moments.
 */
final class PanelKernel {
    private final List<PanelFactor> numerator;
    private final List<PanelFactor> radicand;
    private final NodeSurvey survey;
    private final ChebyshevRule rule;
    private final int fraction;
    private final int bits;
    private final Mag error;

    PanelKernel(
            PanelWeight weight,
            List<PanelFactor> numerator,
            List<PanelFactor> radicand,
            Truncation truncation,
            QuadratureAccuracy accuracy) {
        this.numerator = numerator;
        this.radicand = radicand;

        survey = NodeSurvey.of(numerator, radicand, truncation.nodes());
        Mag rounding = rounding(numerator, radicand, survey);
        // An accuracy has at least 32 bits, so u · rounding ≤ 2^-32.
        int needed = accuracy.bits() + rounding.over(survey.size().min(Mag.ONE)).bits();
        fraction = FixedPoint.limbs(needed);
        bits = FixedPoint.BITS * fraction;
        rule = ChebyshevRule.of(weight, truncation.nodes(), fraction);
        Mag atNodes = rounding.shift(-bits).plus(spread(numerator, radicand).times(survey.size()));
        error = truncation
                .error()
                .plus(atNodes.times(rule.mass()).times(rule.factor().above()));
    }

    /**
     * An upper bound of |true − midpoint integrand| / size at a node. Factor by factor the ratio is at most 1 + ε, with
     * ε = radius/PAD above and radius/|radicand| below the line, and Π(1 + ε) − 1 ≤ 2Σε for Σε ≤ 1. The
     * choice of the sheet in {@link BallQuadrature} needs Σε ≤ 1/16. See docs/bounds.md, "Spread".
     */
    static Mag spread(List<PanelFactor> numerator, List<PanelFactor> radicand) {
        Mag sum = Mag.ZERO;
        for (PanelFactor f : numerator) {
            sum = sum.plus(f.radius().over(Mag.of(PanelFactor.PAD)));
        }
        for (PanelFactor w : radicand) {
            sum = sum.plus(w.radius().over(Mag.of(w.below(1))));
        }
        if (!sum.atMost(Mag.twoTo(-4))) {
            throw new IndeterminateException("the roots' balls are too wide for the gaps between them");
        }
        return sum.shift(1);
    }

    /**
     * An upper bound of the fixed-point error of every sum, in units u of the last place times the rule's mass Ω:
     * 128 P R³ (k²W + ℓ²). Here ℓ and k are the lengths of the numerator's and the radicand's series, P and W the
     * products of their factors' norms, each taken as at least 1, and R the survey's inverse root.
     *
     * <p>It is derived step by step in docs/bounds.md, "Rounding", for u at most 2^-32 over this bound.
     */
    static Mag rounding(List<PanelFactor> numerator, List<PanelFactor> radicand, NodeSurvey survey) {
        Mag lengths = Mag.of(radicand.size() + 1.0)
                .power(2)
                .times(norms(radicand))
                .plus(Mag.of(numerator.size() + 1.0).power(2));
        return lengths.times(survey.inverseRoot().power(3))
                .times(norms(numerator))
                .shift(7);
    }

    private static Mag norms(List<PanelFactor> factors) {
        Mag product = Mag.ONE;
        for (PanelFactor f : factors) {
            product = product.times(Math.max(1, f.norm()));
        }
        return product;
    }

    /** The integral and, if asked, those that omit one factor of the numerator. */
    Integrals integrate(boolean omitting) {
        FixedPoint[] moments = moments();
        int degree = numerator.size();
        // suffixes[i] is the product of the factors from i on.
        FixedPoint[][] suffixes = new FixedPoint[degree + 1][];
        suffixes[degree] = new FixedPoint[] {FixedPoint.ONE};
        for (int i = degree - 1; i >= 0; i--) {
            suffixes[i] = numerator.get(i).times(suffixes[i + 1], fraction);
        }
        Ball value = pair(moments, suffixes[0]).widen(error);
        List<Ball> columns = new ArrayList<>();
        for (int i = 0; omitting && i < degree; i++) {
            columns.add(pair(moments, suffixes[i + 1]).widen(error.over(Mag.of(PanelFactor.PAD))));
            moments = numerator.get(i).timesMoments(moments, fraction);
        }
        return new Integrals(value, columns);
    }

    private Ball pair(FixedPoint[] moments, FixedPoint[] series) {
        FixedPoint sum = FixedPoint.ZERO;
        for (int k = 0; k < series.length; k++) {
            sum = sum.plus(moments[k].times(series[k], fraction));
        }
        return sum.toBall().times(rule.factor(), bits);
    }

    private FixedPoint[] moments() {
        FixedPoint[] product = {FixedPoint.ONE};
        for (PanelFactor w : radicand) {
            product = w.times(product, fraction);
        }
        FixedPoint[] series = product;
        List<FixedPoint[]> parts = ParallelWork.map(
                rule.nodes().groups(), (long) rule.nodes().count() * bits, group -> moments(series, group));
        FixedPoint[] total = parts.get(0);
        for (FixedPoint[] part : parts.subList(1, parts.size())) {
            for (int k = 0; k < total.length; k++) {
                total[k] = total[k].plus(part[k]);
            }
        }
        return total;
    }

    private FixedPoint[] moments(FixedPoint[] series, int group) {
        FixedPoint[] values = rule.nodes().evaluate(series, group);
        int[] indices = rule.nodes().indices(group);
        for (int i = 0; i < values.length; i++) {
            FixedPoint inverse = InverseRoot.of(values[i], fraction);
            // On the right sheet this product is positive, to within an angle of 2^-10.
            RoughComplex product = inverse.head().times(survey.roots().get(indices[i]));
            FixedPoint value = product.re() < 0 ? FixedPoint.ZERO.minus(inverse) : inverse;
            values[i] = rule.weights().isEmpty()
                    ? value
                    : value.times(rule.weights().get(group)[i], fraction);
        }
        return rule.nodes().moments(values, group, numerator.size() + 1);
    }
}
