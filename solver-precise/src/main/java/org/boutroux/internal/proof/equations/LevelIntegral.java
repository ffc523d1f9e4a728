package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.quadrature.BallQuadrature;
import org.boutroux.internal.proof.quadrature.Integrand;
import org.boutroux.internal.proof.quadrature.LinearFactor;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/**
 * u = Re ∫ η from a branch point a to a target, along the segment ζ = a + σh:
 *
 * <pre>u = Re lead · √(h / Π(a − b_k)) ∫₀¹ F dσ / (√σ Π √((ζ − b_k)/(a − b_k))).</pre>
 *
 * Here the b_k are the other roots of W. Where a pole is in the way, the path goes by a {@link Corner}. When every
 * period is imaginary, |u| does not depend on a or on the path.
 */
public final class LevelIntegral {
    private LevelIntegral() {}

    /** |u| at the target, from the nearest branch point. The target's ball may contain that point. */
    public static Ball at(BallDifferential eta, Ball target, int bits) {
        int from = nearestBranchPoint(eta, target);
        Optional<Corner> corner = Detours.ifBlocked(eta, eta.place(from), target);
        if (corner.isPresent()) {
            return signed(eta, Path.of(eta, from, corner, target), target, bits).absRe();
        }
        int work = bits + SegmentFactors.GUARD;
        return SquareRoot.upToSign(square(eta, from, target, work), work)
                .times(integral(eta, from, target, bits), work)
                .absRe();
    }

    /** |u| at the target, from a place that need be no branch point. */
    static Ball from(BallDifferential eta, int start, Ball target, int bits) {
        Optional<Corner> corner = Optional.of(Detours.leaving(eta, eta.place(start), target));
        return signed(eta, Path.of(eta, start, corner, target), target, bits).absRe();
    }

    /** A way and a sheet on which {@link #signed} is one continuous function near this differential and target. */
    public record Path(int from, Optional<Corner> corner, Ball sheet) {
        public static Path of(BallDifferential eta, Ball target) {
            int from = nearestBranchPoint(eta, target);
            return of(eta, from, Detours.ifBlocked(eta, eta.place(from), target), target);
        }

        private static Path of(BallDifferential eta, int from, Optional<Corner> corner, Ball target) {
            Ball square = corner.isPresent() ? corner.get().radicand(eta, 64) : square(eta, from, target, 64);
            return new Path(
                    from, corner, SquareRoot.inverseOnSomeBranch(square, 64).midpoint());
        }
    }

    /** u at the target along a fixed path. */
    public static Ball signed(BallDifferential eta, Path path, Ball target, int bits) {
        int work = bits + SegmentFactors.GUARD;
        if (path.corner().isPresent()) {
            Corner corner = path.corner().get();
            QuadratureAccuracy accuracy = QuadratureAccuracy.of(bits);
            return corner.leg(eta, target, accuracy)
                    .minus(corner.leg(eta, path.from(), false, accuracy).value(), work)
                    .times(SquareRoot.inverseNear(corner.radicand(eta, work), path.sheet(), work), work)
                    .times(eta.lead(), work)
                    .re();
        }
        Ball square = square(eta, path.from(), target, work);
        return SquareRoot.inverseNear(square, path.sheet(), work)
                .times(square, work)
                .times(integral(eta, path.from(), target, bits), work)
                .re();
    }

    /** Re ∫ η from start to end, when there is no branch point and η is a polynomial. */
    static Ball ofPolynomial(BallDifferential eta, Ball start, Ball end, int bits) {
        List<Ball> roots = new ArrayList<>();
        for (int k = 0; k < eta.zeroCount(); k++) {
            for (int copy = 0; copy < eta.power(k); copy++) {
                roots.add(eta.place(k));
            }
        }
        List<Ball> coefficients = BallPolynomials.fromRoots(eta.lead(), roots, bits);
        return BallPolynomials.antiderivative(coefficients, end, bits)
                .minus(BallPolynomials.antiderivative(coefficients, start, bits), bits)
                .re();
    }

    static int nearestBranchPoint(BallDifferential eta, Ball target) {
        int nearest = -1;
        for (int k : eta.branchPoints()) {
            if (nearest < 0 || nearer(eta.place(k), eta.place(nearest), target)) {
                nearest = k;
            }
        }
        return nearest;
    }

    // |z − b|² − |z − a|² = Re (a − b) conj(2z − a − b), which keeps its digits however far away z is.
    static boolean nearer(Ball a, Ball b, Ball z) {
        Ball sum = z.minus(a, 64).plus(z.minus(b, 64), 64);
        return a.minus(b, 64).times(sum.conjugate(), 64).midpoint().signOfRe() > 0;
    }

    private static Ball square(BallDifferential eta, int from, Ball target, int bits) {
        Ball h = target.minus(eta.place(from), bits);
        return h.over(
                SegmentFactors.atStart(
                        SegmentFactors.radicand(eta, SegmentFactors.offsets(eta, from, bits), h, from, from), bits),
                bits);
    }

    // The factors ζ − a = hσ leave their h outside, so that h may be as good as zero.
    private static Ball integral(BallDifferential eta, int from, Ball target, int bits) {
        int work = bits + SegmentFactors.GUARD;
        Ball h = target.minus(eta.place(from), work);
        List<Ball> offsets = SegmentFactors.offsets(eta, from, work);
        List<LinearFactor> numerator = new ArrayList<>();
        for (int k = 0; k < eta.zeroCount(); k++) {
            for (int copy = 0; copy < eta.power(k); copy++) {
                numerator.add(new LinearFactor(offsets.get(k), k == from ? Ball.ONE : h));
            }
        }
        Integrand integrand = new Integrand(1, 0, numerator, SegmentFactors.radicand(eta, offsets, h, from, from));
        return BallQuadrature.integral(integrand, QuadratureAccuracy.of(bits))
                .times(h.power(eta.power(from), work), work)
                .times(eta.lead(), work);
    }
}
