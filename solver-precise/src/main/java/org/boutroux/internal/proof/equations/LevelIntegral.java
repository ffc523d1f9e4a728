package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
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
 * When every period is imaginary, |u| does not depend on a or on the path.
 */
public final class LevelIntegral {
    private LevelIntegral() {}

    /** |u| at the target, from the nearest branch point. The target's ball may contain that point. */
    public static Ball at(BallDifferential eta, Ball target, int bits) {
        int from = nearestBranchPoint(eta, target);
        int work = bits + SegmentFactors.GUARD;
        return SquareRoot.upToSign(square(eta, from, target, work), work)
                .times(integral(eta, from, target, bits), work)
                .absRe();
    }

    /** A start and a sheet on which {@link #signed} is one continuous function near this differential and target. */
    public record Path(int from, Ball sheet) {
        public static Path of(BallDifferential eta, Ball target) {
            int from = nearestBranchPoint(eta, target);
            return new Path(
                    from,
                    SquareRoot.inverseOnSomeBranch(square(eta, from, target, 64), 64)
                            .midpoint());
        }
    }

    /** u at the target along a fixed path. */
    public static Ball signed(BallDifferential eta, Path path, Ball target, int bits) {
        int work = bits + SegmentFactors.GUARD;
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

    private static int nearestBranchPoint(BallDifferential eta, Ball target) {
        int nearest = -1;
        for (int k : eta.branchPoints()) {
            if (nearest < 0 || nearer(eta.place(k), eta.place(nearest), target)) {
                nearest = k;
            }
        }
        return nearest;
    }

    // |z − b|² − |z − a|² = Re (a − b) conj(2z − a − b), which keeps its digits however far away z is.
    private static boolean nearer(Ball a, Ball b, Ball z) {
        Ball sum = z.minus(a, 64).plus(z.minus(b, 64), 64);
        return a.minus(b, 64).times(sum.conjugate(), 64).midpoint().signOfRe() > 0;
    }

    private static Ball square(BallDifferential eta, int from, Ball target, int bits) {
        Ball h = target.minus(eta.place(from), bits);
        return h.over(SegmentFactors.atStart(SegmentFactors.radicand(eta, from, from, h, bits), bits), bits);
    }

    // The factors ζ − a = hσ leave their h outside, so that h may be as good as zero.
    private static Ball integral(BallDifferential eta, int from, Ball target, int bits) {
        int work = bits + SegmentFactors.GUARD;
        Ball h = target.minus(eta.place(from), work);
        List<LinearFactor> numerator = new ArrayList<>();
        for (int k = 0; k < eta.zeroCount(); k++) {
            for (int copy = 0; copy < eta.power(k); copy++) {
                numerator.add(new LinearFactor(SegmentFactors.offset(eta, from, k, work), k == from ? Ball.ONE : h));
            }
        }
        Integrand integrand = new Integrand(1, 0, numerator, SegmentFactors.radicand(eta, from, from, h, work));
        return BallQuadrature.integral(integrand, QuadratureAccuracy.of(bits))
                .times(h.power(eta.power(from), work), work)
                .times(eta.lead(), work);
    }
}
