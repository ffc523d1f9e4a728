package org.boutroux.internal.proof.quadrature;

import java.util.List;
import java.util.Objects;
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
        return integrate(integrand, false, accuracy).value();
    }

    /** The integral, with those that omit one factor of the numerator. There must be no pole. */
    public static Integrals withOmissions(Integrand integrand, QuadratureAccuracy accuracy) {
        if (integrand.left() > 1) {
            throw new IllegalArgumentException("omissions are not defined at a pole");
        }
        return integrate(integrand, true, accuracy);
    }

    private static Integrals integrate(Integrand integrand, boolean omitting, QuadratureAccuracy accuracy) {
        int bits = accuracy.bits() + GUARD;
        List<Panel> panels = Panel.cover(integrand, bits);
        List<Integrals> pieces = ParallelWork.map(
                panels.size(),
                (long) panels.size() * bits * bits,
                i -> panels.get(i).integrate(integrand.numerator(), omitting, accuracy, bits));
        Ball atOrigin = Ball.ONE;
        for (LinearFactor w : integrand.radicand()) {
            atOrigin = atOrigin.times(w.constant(), bits);
        }
        Ball normaliser = atOrigin.inverse(bits);
        // The direction of the inverse root at a panel's left end. A hint errs by under 0.6 from the last panel's ball,
        // and by under 0.1 from each of two surveyed roots, so it is within an acute angle of the true value. It is
        // renewed from a ball at each panel, so errors do not add up. See docs/bounds.md, "The sheet".
        RoughComplex direction = RoughComplex.ONE;
        Integrals sum = null;
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            Ball hint = Ball.near(direction.times(NodeSurvey.root(panel.radicand(), -1)));
            Ball constant = SquareRoot.inverseNear(panel.atCentre().times(normaliser, bits), hint, bits);
            direction = constant.direction()
                    .times(NodeSurvey.root(panel.radicand(), 1).conjugate());
            Integrals piece = pieces.get(i).times(constant, bits);
            sum = sum == null ? piece : sum.plus(piece, bits);
        }
        Integrals total = Objects.requireNonNull(sum);
        return integrand.left() <= 1
                ? total
                : new Integrals(
                        total.value().plus(FinitePart.taylorTerms(integrand, panels.get(0), bits), bits), List.of());
    }
}
