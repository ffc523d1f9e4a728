package org.boutroux.internal.proof.quadrature;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ChebyshevRow;
import org.boutroux.internal.proof.ball.FixedPointVector;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.InverseRoot;
import org.boutroux.internal.proof.ball.LinearTerms;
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
    private static final FixedPointVector ONE = FixedPointVector.of(List.of(Ball.ONE));

    private final List<PanelFactor> numerator;
    private final List<PanelFactor> radicand;
    private final NodeSurvey survey;
    private final ChebyshevRule rule;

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
        bits = FixedPointVector.precision(needed);
        rule = ChebyshevRule.of(weight, truncation.nodes(), bits);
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
        int degree = numerator.size();
        // The order is free. A product stays short for as long as its factors are nearly constant, so those go last.
        int[] order = IntStream.range(0, degree)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> numerator.get(k).clearance()))
                .mapToInt(k -> k)
                .toArray();
        // suffixes[i] is the product of the factors after the i-th.
        ChebyshevRow[] suffixes = new ChebyshevRow[omitting ? degree : 0];
        ChebyshevRow product = ChebyshevRow.of(ONE, degree, bits);
        for (int i = degree - 1; i >= 0; i--) {
            if (omitting) {
                suffixes[i] = product.copy();
            }
            numerator.get(order[i]).multiplySeries(product);
        }
        ChebyshevRow moments = ChebyshevRow.of(moments(omitting ? degree + 1 : product.length()), 0, bits);
        Ball value = moments.pair(product).times(rule.factor(), bits).widen(error);
        Ball[] columns = new Ball[suffixes.length];
        for (int i = 0; i < suffixes.length; i++) {
            columns[order[i]] =
                    moments.pair(suffixes[i]).times(rule.factor(), bits).widen(error.over(Mag.of(PanelFactor.PAD)));
            numerator.get(order[i]).multiplyMoments(moments, degree - i);
        }
        return new Integrals(value, List.of(columns));
    }

    private FixedPointVector moments(int length) {
        ChebyshevRow product = ChebyshevRow.of(ONE, radicand.size(), bits);
        radicand.forEach(w -> w.multiplySeries(product));
        FixedPointVector series = product.toVector();
        int groupSize = PanelHeuristics.groupSize(rule.nodes().count(), Math.max(length, series.size()));
        List<ChebyshevNodes.Batch> batches =
                rule.nodes().batches(groupSize, PanelHeuristics.groupsInABatch(groupSize, bits));
        return ParallelWork.map(
                        batches.size(),
                        (long) rule.nodes().count() * bits,
                        b -> moments(series, batches.get(b), length))
                .stream()
                .reduce(FixedPointVector::plus)
                .orElseThrow();
    }

    private FixedPointVector moments(FixedPointVector series, ChebyshevNodes.Batch batch, int length) {
        FixedPointVector inverses = InverseRoot.of(rule.nodes().evaluate(series, batch), bits);
        int[] indices = rule.nodes().indices(batch);
        LinearTerms signed = new LinearTerms(inverses);
        for (int i = 0; i < indices.length; i++) {
            // On the right sheet this product is positive, to within an angle of 2^-10.
            RoughComplex product = inverses.head(i).value().times(survey.roots().get(indices[i]));
            signed.add(i, i, 1, product.re() < 0 ? -1 : 1);
        }
        FixedPointVector values = rule.weighted(FixedPointVector.combination(indices.length, signed), indices, bits);
        return rule.nodes().moments(values, batch, length);
    }
}
