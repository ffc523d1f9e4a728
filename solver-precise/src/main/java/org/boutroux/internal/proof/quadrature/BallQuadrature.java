package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.ball.SquareRoot;

/** Encloses ∫₀¹ of an {@link Integrand}, panel by panel, carrying the sheet from each panel to the next. */
public final class BallQuadrature {
    /** Bits beyond the accuracy for the panels' coefficients. */
    private static final int GUARD = 24;

    private BallQuadrature() {}

    /** The integral, or its {@link FinitePart} at a pole. */
    public static Ball integral(Integrand integrand, QuadratureAccuracy accuracy) {
        return integrals(integrand, false, accuracy, atOrigin -> Ball.ONE).value();
    }

    /**
     * A multiple of the integral and, if asked, of those that omit one factor of the numerator. Then there must be no pole.
     *
     * @param multiple gives the multiple from Π w(0), the radicand's value at the start
     */
    public static Integrals integrals(
            Integrand integrand, boolean omitting, QuadratureAccuracy accuracy, UnaryOperator<Ball> multiple) {
        if (omitting && integrand.left() > 1) {
            throw new IllegalArgumentException("omissions are not defined at a pole");
        }
        int bits = accuracy.bits() + GUARD;
        List<Panel> panels = Panel.cover(integrand, bits);
        Ball atOrigin = Ball.ONE;
        for (LinearFactor w : integrand.radicand()) {
            atOrigin = atOrigin.times(w.constant(), bits);
        }
        Ball factor = multiple.apply(atOrigin);
        List<Ball> constants = constants(panels, atOrigin.inverse(bits), bits);
        long work = (long) panels.size() * bits * bits;
        List<ScaledPanel> scaled = ParallelWork.map(
                panels.size(),
                work,
                i -> ScaledPanel.of(panels.get(i), constants.get(i).times(factor, bits), integrand.numerator(), bits));
        List<QuadratureAccuracy> accuracies = PanelHeuristics.accuracies(scaled, omitting, accuracy);
        Integrals total =
                ParallelWork.map(panels.size(), work, i -> scaled.get(i).integrate(omitting, accuracies.get(i), bits))
                        .stream()
                        .reduce((sum, piece) -> sum.plus(piece, bits))
                        .orElseThrow();
        if (integrand.left() <= 1) {
            return total;
        }
        Ball taylorTerms = FinitePart.taylorTerms(integrand, panels.get(0), bits);
        return new Integrals(total.value().plus(taylorTerms.times(factor, bits), bits), List.of());
    }

    /** Each panel's (atCentre · normaliser)^(−1/2). The signs are right once every panel's kernel has made its checks. */
    private static List<Ball> constants(List<Panel> panels, Ball normaliser, int bits) {
        // The direction of the inverse root at a panel's left end. A hint errs by under 0.6 from the last panel's ball,
        // and by under 0.1 from each of two surveyed roots, so it is within an acute angle of the true value. It is
        // renewed from a ball at each panel, so errors do not add up. See docs/bounds.md, "The sheet".
        RoughComplex direction = RoughComplex.ONE;
        List<Ball> constants = new ArrayList<>();
        for (Panel panel : panels) {
            Ball hint = Ball.near(direction.times(NodeSurvey.root(panel.radicand(), -1)));
            Ball constant = SquareRoot.inverseNear(panel.atCentre().times(normaliser, bits), hint, bits);
            direction = constant.direction()
                    .times(NodeSurvey.root(panel.radicand(), 1).conjugate());
            constants.add(constant);
        }
        return constants;
    }
}
