package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;

/**
 * A {@link Panel}'s share of an integral, as constant · Λ(Π numerator / Π √radicand) with every factor of a size near 1.
 *
 * @param inverses for each factor of the numerator, 1 over the scale that was taken out of it
 */
record ScaledPanel(Panel panel, List<PanelFactor> numerator, List<Ball> inverses, Ball constant) {
    /** factor · ∫ Π numerator · Π radicand^(−1/2) · weight dσ over the panel. The factor must hold atCentre^(−1/2). */
    static ScaledPanel of(Panel panel, Ball factor, List<LinearFactor> numerator, int bits) {
        List<PanelFactor> factors = new ArrayList<>();
        List<Ball> inverses = new ArrayList<>();
        Ball total = factor.times(panel.half().shift(1), bits);
        for (LinearFactor f : LinearFactor.about(numerator, panel.centre(), panel.half(), bits)) {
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
        return new ScaledPanel(panel, factors, inverses, total);
    }

    /** The integral and, if asked, those that omit one factor of the numerator. The constants are multiplied at {@code bits}. */
    Integrals integrate(boolean omitting, QuadratureAccuracy accuracy, int bits) {
        PanelWeight weight = panel.weight();
        List<PanelFactor> radicand = panel.radicand();
        PanelHeuristics.Choice choice = PanelHeuristics.choose(weight, numerator, radicand, accuracy);
        Truncation truncation = Truncation.of(weight, numerator, radicand, choice.rho(), choice.nodes());
        Integrals scaled = new PanelKernel(weight, numerator, radicand, truncation, accuracy).integrate(omitting);
        List<Ball> columns = new ArrayList<>();
        for (int i = 0; i < scaled.omitting().size(); i++) {
            columns.add(scaled.omitting().get(i).times(inverses.get(i), bits));
        }
        return new Integrals(scaled.value(), columns).times(constant, bits);
    }
}
