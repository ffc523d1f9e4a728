package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.IndeterminateException;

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
        this.points = setting.framedPlaces(pointBits + SegmentFactors.GUARD);
        this.eta = BallDifferential.of(setting.framedTimes(work).get(0), shape, zeros, points, setting.given());
        this.bits = bits;
        eta.requireDistinctBranchPoints();
    }

    public BallDifferential differential() {
        return eta;
    }

    /** |u| at a point of the frame. */
    public Ball level(Ball zeta) {
        if (eta.poles().stream().anyMatch(k -> eta.place(k).distanceBelow(zeta).isZero())) {
            throw new IndeterminateException("the point could not be told from a pole, where u has no value");
        }
        Ball level;
        if (!eta.branchPoints().isEmpty()) {
            level = LevelIntegral.at(eta, zeta, bits);
        } else if (eta.poles().isEmpty()) {
            level = LevelIntegral.ofPolynomial(eta, base(), zeta, bits + SegmentFactors.GUARD)
                    .absRe();
        } else {
            level = LevelIntegral.from(eta.marking(base()), eta.places().size(), zeta, bits);
        }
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

    /** ℓ in u = Re Φ(z) + t_0 log|z| + ℓ + o(1). Round a branch point u changes sign, so there ℓ = 0 for an exact solution. */
    public Ball robin() {
        if (eta.branchesAtInfinity()) {
            return Ball.ZERO;
        }
        int work = bits + SegmentFactors.GUARD;
        Ball origin = setting.toFrame(Ball.ZERO, work);
        Ball robin;
        if (!eta.branchPoints().isEmpty()) {
            robin = RobinConstant.of(eta, origin, setting.frame().exponent(), bits);
        } else if (eta.poles().isEmpty()) {
            robin = LevelIntegral.ofPolynomial(eta, base(), origin, work);
        } else {
            BallDifferential marked = eta.marking(base());
            robin = RobinConstant.along(
                    Detours.ray(marked, List.of(eta.places().size())),
                    marked,
                    origin,
                    setting.frame().exponent(),
                    bits);
        }
        return robin.shift(setting.amplitude());
    }

    /**
     * A disc of a Jenkins–Strebel differential, where |u| = |residue| · log(radius/|z − p|) + o(1).
     *
     * @param residue the real part of η's own, in the user's units
     */
    public record PoleDisc(Ball radius, Ball residue) {}

    /** The disc round the j-th finite pole, which must be simple. */
    public PoleDisc disc(int j) {
        int work = bits + SegmentFactors.GUARD;
        int pole = eta.poles().get(j);
        Ball residue = PoleExpansion.of(eta, pole, work).polar(Ball.ONE, work).get(0);
        Ball logarithm = eta.branchPoints().isEmpty()
                ? MappingRadius.logarithm(
                        eta.marking(base()), pole, residue, eta.places().size(), bits)
                : MappingRadius.logarithm(
                        eta, pole, residue, LevelIntegral.nearestBranchPoint(eta, eta.place(pole)), bits);
        return new PoleDisc(
                ElementaryFunctions.exp(logarithm, work)
                        .re()
                        .shift(setting.frame().exponent()),
                residue.re().shift(setting.amplitude()));
    }

    /** The disc round infinity for R = 0, in the coordinate 1/z: its radius is exp(ℓ/t_0). */
    public PoleDisc discAtInfinity(Ball robin) {
        return new PoleDisc(capacity(robin.negate()), eta.lead().re().shift(setting.amplitude()));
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
