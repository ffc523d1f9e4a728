package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;

/**
 * The function u of a solution in the user's units, for all zeros in their balls. Where there is no branch point, u is
 * taken from the first place at which the genus dropped.
 */
public final class HarmonicPotential {
    private final ProofSetting setting;
    private final Shape shape;
    private final BallDifferential eta;
    private final List<Ball> points;
    private final int bits;

    public HarmonicPotential(ProofSetting setting, Shape shape, List<Ball> zeros, int bits) {
        this(setting, shape, zeros, bits, bits);
    }

    /** With E read to {@code pointBits}, which keeps the digits of a small distance from one of its points. */
    public HarmonicPotential(ProofSetting setting, Shape shape, List<Ball> zeros, int bits, int pointBits) {
        int work = bits + SegmentFactors.GUARD;
        this.setting = setting;
        this.shape = shape;
        this.points = setting.framedPoints(pointBits + SegmentFactors.GUARD);
        this.eta = BallDifferential.of(setting.framedTimes(work).get(0), shape, zeros, points);
        this.bits = bits;
        eta.requireDistinctBranchPoints();
    }

    public BallDifferential differential() {
        return eta;
    }

    /** |u| at a point of the frame. */
    public Ball level(Ball zeta) {
        Ball level = eta.branchPoints().isEmpty()
                ? LevelIntegral.ofPolynomial(eta, base(), zeta, bits + SegmentFactors.GUARD)
                        .absRe()
                : LevelIntegral.at(eta, zeta, bits);
        return level.shift(setting.amplitude());
    }

    /** |u| at a zero, which is 0 by definition at a branch point. */
    public Ball levelOfZero(int zero) {
        return shape.order(zero) % 2 == 1 ? Ball.ZERO : level(eta.place(zero));
    }

    /** |u| at a point of E. */
    public Ball levelOfPoint(int point) {
        return level(points.get(point));
    }

    /** ℓ in u = Re Φ(z) + t_0 log|z| + ℓ + o(1). */
    public Ball robin() {
        int work = bits + SegmentFactors.GUARD;
        Ball origin = setting.toFrame(Ball.ZERO, work);
        Ball robin = eta.branchPoints().isEmpty()
                ? LevelIntegral.ofPolynomial(eta, base(), origin, work)
                : RobinConstant.of(eta, origin, setting.frame().exponent(), bits);
        return robin.shift(setting.amplitude());
    }

    /** exp(−ℓ/t_0), for R = 0. */
    public Ball capacity(Ball robin) {
        int work = bits + SegmentFactors.GUARD;
        return ElementaryFunctions.exp(
                        robin.over(eta.lead().shift(setting.amplitude()), work).negate(), work)
                .re();
    }

    private Ball base() {
        for (int k = 0; k < shape.zeros().size(); k++) {
            if (shape.zeros().get(k).isDrop()) {
                return eta.place(k);
            }
        }
        return points.get(shape.dropped().get(0));
    }
}
