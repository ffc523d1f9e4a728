package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;

/**
 * A piece σ = centre + half · x, x in [−1, 1], of an integrand's path. Its ends are exact dyadic numbers.
 *
 * @param weight the integrand's singular factors at the ends of [0, 1] that this piece touches
 * @param radicand all other factors under the root, each divided by its value at the centre
 * @param atCentre the product of those values and of the weight's scale, length^(left + right)
 */
record Panel(Ball centre, Ball half, PanelWeight weight, List<PanelFactor> radicand, Ball atCentre) {
    /** Arithmetic on ends is exact with this many bits, as {@link #cover} checks. */
    private static final int EXACT = 1 << 24;

    /** Panels that cover [0, 1] in order, graded towards the singularities: about log(1/gap) of them. */
    static List<Panel> cover(Integrand integrand, int bits) {
        List<Panel> panels = new ArrayList<>();
        List<Ball> pending = new ArrayList<>(List.of(Ball.ONE));
        Ball from = Ball.ZERO;
        int grading = PanelHeuristics.grading(
                integrand.numerator().size() + integrand.radicand().size(), bits);
        while (!pending.isEmpty()) {
            Ball to = pending.get(pending.size() - 1);
            Ball length = to.minus(from, EXACT);
            if (length.above().lessThan(Mag.twoTo(-bits)) || to.mantissa().bitLength() > EXACT / 2) {
                throw new IndeterminateException("a path of integration runs through a branch point, or too near one");
            }
            Panel panel = of(integrand, from, length, pending.size() == 1, bits);
            if (PanelHeuristics.worthSplitting(panel.weight, panel.radicand, grading)) {
                int parts = Math.max(1, Math.min(255, PanelHeuristics.partsToCut(panel.radicand, grading)));
                pending.add(from.plus(length.times(Ball.of(parts), EXACT).shift(-8), EXACT));
            } else {
                panels.add(panel);
                from = pending.remove(pending.size() - 1);
            }
        }
        return panels;
    }

    private static Panel of(Integrand integrand, Ball from, Ball length, boolean last, int bits) {
        Ball half = length.shift(-1);
        Ball centre = from.plus(half, EXACT);
        boolean first = from.mantissa().isZero();
        PanelWeight weight = new PanelWeight(first ? integrand.left() : 0, last ? integrand.right() : 0);
        List<LinearFactor> factors = new ArrayList<>(integrand.radicand());
        factors.addAll(Collections.nCopies(integrand.left() - weight.left(), new LinearFactor(Ball.ZERO, Ball.ONE)));
        factors.addAll(
                Collections.nCopies(integrand.right() - weight.right(), new LinearFactor(Ball.ONE, Ball.of(-1))));
        List<PanelFactor> radicand = new ArrayList<>();
        Ball atCentre = length.power(weight.left() + weight.right(), bits);
        for (LinearFactor w : LinearFactor.about(factors, centre, half, bits)) {
            Ball value = w.constant();
            if (!value.excludesZero()) {
                throw new IndeterminateException("a path of integration runs through a branch point, or too near one");
            }
            Ball slope = w.slope().over(value, bits);
            // A huge slope may not fit a double. Its stand-in has a zero on the panel, which is then split:
            // no bound would accept it.
            radicand.add(PanelFactor.onePlus(slope.midpoint().above().bits() > 8 ? Ball.of(128) : slope, bits));
            atCentre = atCentre.times(value, bits);
        }
        // The kernel's product stays short for as long as its factors are nearly constant, so those go first.
        radicand.sort(Comparator.comparingDouble(PanelFactor::clearance).reversed());
        return new Panel(centre, half, weight, radicand, atCentre);
    }

    /** factor · ∫ Π numerator · Π radicand^(−1/2) · weight dσ over this panel. The factor must hold atCentre^(−1/2). */
    Integrals integrate(
            Ball factor, List<LinearFactor> numerator, boolean omitting, QuadratureAccuracy accuracy, int bits) {
        List<PanelFactor> factors = new ArrayList<>();
        List<Ball> inverses = new ArrayList<>();
        Ball total = factor.times(half.shift(1), bits);
        for (LinearFactor f : LinearFactor.about(numerator, centre, half, bits)) {
            Ball constant = f.constant();
            Ball slope = f.slope();
            Mag size = constant.above().max(slope.above());
            // Any scale is right. Dividing by the constant, where it is the larger part, saves the kernel half its
            // products.
            boolean monic = slope.above().lessThan(constant.below());
            Ball scale = monic
                    ? constant
                    : Ball.ONE.shift(size.isZero() ? 0 : size.times(0.7).bits());
            Ball inverse = scale.inverse(bits);
            Ball scaled = slope.times(inverse, bits);
            factors.add(
                    monic
                            ? PanelFactor.onePlus(scaled, bits)
                            : PanelFactor.of(constant.times(inverse, bits), scaled, bits));
            inverses.add(inverse);
            total = total.times(scale, bits);
        }
        PanelHeuristics.Choice choice = PanelHeuristics.choose(weight, factors, radicand, accuracy);
        Truncation truncation = Truncation.of(weight, factors, radicand, choice.rho(), choice.nodes());
        Integrals scaled = new PanelKernel(weight, factors, radicand, truncation, accuracy).integrate(omitting);
        List<Ball> columns = new ArrayList<>();
        for (int i = 0; i < scaled.omitting().size(); i++) {
            columns.add(scaled.omitting().get(i).times(inverses.get(i), bits));
        }
        return new Integrals(scaled.value(), columns).times(total, bits);
    }
}
