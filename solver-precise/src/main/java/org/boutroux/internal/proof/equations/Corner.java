package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.quadrature.BallQuadrature;
import org.boutroux.internal.proof.quadrature.Integrals;
import org.boutroux.internal.proof.quadrature.Integrand;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/**
 * A fixed point v at which a path bends. Both legs are integrated from v, with √W continued from its one value there,
 * so they are on one sheet.
 */
public record Corner(Ball at) {
    /** W(v). */
    Ball radicand(BallDifferential eta, int bits) {
        List<Ball> offsets = SegmentFactors.offsets(eta, at, SegmentFactors.NONE, bits);
        return SegmentFactors.atStart(
                SegmentFactors.radicand(eta, offsets, Ball.ZERO, SegmentFactors.NONE, SegmentFactors.NONE), bits);
    }

    /** ∫ F dζ/√(W/W(v)) from v to one of the places, which is no pole; and if asked, without each factor of F. */
    Integrals leg(BallDifferential eta, int to, boolean omitting, QuadratureAccuracy accuracy) {
        return leg(eta, eta.place(to), eta.radicandPower(to) == 1 ? to : SegmentFactors.NONE, omitting, accuracy);
    }

    /** The same to any point where η is holomorphic. */
    Ball leg(BallDifferential eta, Ball end, QuadratureAccuracy accuracy) {
        return leg(eta, end, SegmentFactors.NONE, false, accuracy).value();
    }

    // At a branch point b, (ζ − b)/(v − b) is the weight's 1 − σ.
    private Integrals leg(
            BallDifferential eta, Ball end, int branchPoint, boolean omitting, QuadratureAccuracy accuracy) {
        int bits = accuracy.bits() + SegmentFactors.GUARD;
        Ball length = end.minus(at, bits);
        List<Ball> offsets = SegmentFactors.offsets(eta, at, SegmentFactors.NONE, bits);
        Integrand integrand = new Integrand(
                0,
                branchPoint == SegmentFactors.NONE ? 0 : 1,
                SegmentFactors.numerator(eta, offsets, length),
                SegmentFactors.radicand(eta, offsets, length, branchPoint, branchPoint));
        return BallQuadrature.integrals(integrand, omitting, accuracy, atOrigin -> length);
    }
}
