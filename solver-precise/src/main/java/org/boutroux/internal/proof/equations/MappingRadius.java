package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.quadrature.BallQuadrature;
import org.boutroux.internal.proof.quadrature.Integrand;
import org.boutroux.internal.proof.quadrature.LinearFactor;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/**
 * The constant in u = Re c · log(|ζ − p|/ρ) + o(1) at a simple pole p of η, with residue c.
 *
 * <p>Write η = lead · F dζ/((ζ − p)√V). On the sheet of c, η/c = F dζ/(F(p)(ζ − p)√(V/V(p))). The path runs from p to a
 * {@link Corner} v, along ζ = p + σ(v − p), and on to the place a where u = 0. From σ = ε to a, ∫ η/c = X − log|ζ − p| +
 * o(1), where
 *
 * <pre>X = log|v − p| + (f.p. ∫₀¹ F dσ/(σ√(V/V(p))) + leg(v → a)/((v − p)√(V(v)/V(p))))/F(p).</pre>
 *
 * So u = Re c · log|ζ − p| − Re cX, and log ρ = Re cX/Re c. A factor of V/V(p) moves along a segment from 1 that misses 0,
 * and so misses the negative axis: its root at v is the principal one.
 */
final class MappingRadius {
    private MappingRadius() {}

    /** log ρ in the frame. The sign of the residue does not matter. */
    static Ball logarithm(BallDifferential eta, int pole, Ball residue, int start, int bits) {
        int work = bits + SegmentFactors.GUARD;
        QuadratureAccuracy accuracy = QuadratureAccuracy.of(bits);
        Corner corner = Detours.between(eta, eta.place(pole), eta.place(start));
        Ball length = corner.at().minus(eta.place(pole), work);
        List<Ball> offsets = SegmentFactors.offsets(eta, pole, work);
        List<LinearFactor> numerator = SegmentFactors.numerator(eta, offsets, length);
        Ball inner = BallQuadrature.integral(
                new Integrand(2, 0, numerator, SegmentFactors.radicand(eta, offsets, length, pole, pole)), accuracy);
        Ball atCorner = length;
        for (int k = 0; k < offsets.size(); k++) {
            int power = k == pole ? 0 : eta.radicandPower(k);
            if (power > 0) {
                Ball ratio = offsets.get(k).plus(length, work).over(offsets.get(k), work);
                atCorner = atCorner.times(
                        power == 1 ? SquareRoot.principal(ratio, work) : ratio.power(power / 2, work), work);
            }
        }
        Ball outer = corner.leg(eta, start, false, accuracy).value().over(atCorner, work);
        Ball x = inner.plus(outer, work)
                .over(SegmentFactors.atStart(numerator, work), work)
                .plus(ElementaryFunctions.logModulus(length, work), work);
        return x.re().minus(x.im().times(residue.im().over(residue.re(), work), work), work)
                .re();
    }
}
