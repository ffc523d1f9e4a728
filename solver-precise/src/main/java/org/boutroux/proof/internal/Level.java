package org.boutroux.proof.internal;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.ball.internal.Ball;
import org.boutroux.ball.internal.Mag;
import org.boutroux.ball.internal.SquareRoot;
import org.boutroux.quadrature.internal.Accuracy;
import org.boutroux.quadrature.internal.Integrand;
import org.boutroux.quadrature.internal.Linear;
import org.boutroux.quadrature.internal.Quadrature;

/**
 * u = Re ∫ η from a branch point a to a target, along the segment ζ = a + σh:
 *
 * <pre>u = Re lead · √(h / Π(a − b_k)) ∫₀¹ F dσ / (√σ Π √((ζ − b_k)/(a − b_k))).</pre>
 *
 * When every period is imaginary, |u| does not depend on a or on the path.
 */
public final class Level {
    private Level() {}

    /** |u| at the target, from the nearest branch point. The target's ball may contain that point. */
    public static Ball at(Differential eta, Ball target, int bits) {
        int from = nearestBranchPoint(eta, target);
        int work = bits + Segment.GUARD;
        return SquareRoot.upToSign(square(eta, from, target, work), work)
                .times(integral(eta, from, target, bits), work)
                .absRe();
    }

    /** A start and a sheet on which {@link #signed} is one continuous function near this differential and target. */
    public record Path(int from, Ball sheet) {
        public static Path of(Differential eta, Ball target) {
            int from = nearestBranchPoint(eta, target);
            return new Path(
                    from,
                    SquareRoot.inverseOnSomeBranch(square(eta, from, target, 64), 64)
                            .midpoint());
        }
    }

    /** u at the target along a fixed path. */
    public static Ball signed(Differential eta, Path path, Ball target, int bits) {
        int work = bits + Segment.GUARD;
        Ball square = square(eta, path.from(), target, work);
        return SquareRoot.inverseNear(square, path.sheet(), work)
                .times(square, work)
                .times(integral(eta, path.from(), target, bits), work)
                .re();
    }

    /** Re ∫ η from start to end, when there is no branch point and η is a polynomial. */
    static Ball ofPolynomial(Differential eta, Ball start, Ball end, int bits) {
        List<Ball> roots = new ArrayList<>();
        for (int k = 0; k < eta.zeroCount(); k++) {
            for (int copy = 0; copy < eta.power(k); copy++) {
                roots.add(eta.place(k));
            }
        }
        List<Ball> coefficients = Polynomials.fromRoots(eta.lead(), roots, bits);
        return Polynomials.antiderivative(coefficients, end, bits)
                .minus(Polynomials.antiderivative(coefficients, start, bits), bits)
                .re();
    }

    private static int nearestBranchPoint(Differential eta, Ball target) {
        int nearest = -1;
        Mag least = Mag.ZERO;
        for (int k : eta.branchPoints()) {
            Mag distance = eta.place(k).distanceAbove(target);
            if (nearest < 0 || distance.lessThan(least)) {
                nearest = k;
                least = distance;
            }
        }
        return nearest;
    }

    private static Ball square(Differential eta, int from, Ball target, int bits) {
        Ball h = target.minus(eta.place(from), bits);
        return h.over(Segment.atStart(Segment.radicand(eta, from, from, h, bits), bits), bits);
    }

    // The factors ζ − a = hσ leave their h outside, so that h may be as good as zero.
    private static Ball integral(Differential eta, int from, Ball target, int bits) {
        int work = bits + Segment.GUARD;
        Ball h = target.minus(eta.place(from), work);
        List<Linear> numerator = new ArrayList<>();
        for (int k = 0; k < eta.zeroCount(); k++) {
            for (int copy = 0; copy < eta.power(k); copy++) {
                numerator.add(new Linear(Segment.offset(eta, from, k, work), k == from ? Ball.ONE : h));
            }
        }
        Integrand integrand = new Integrand(1, 0, numerator, Segment.radicand(eta, from, from, h, work));
        return Quadrature.integral(integrand, Accuracy.of(bits))
                .times(h.power(eta.power(from), work), work)
                .times(eta.lead(), work);
    }
}
