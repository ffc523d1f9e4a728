package org.boutroux.internal.proof.equations;

import java.util.Comparator;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.RoughComplex;

/**
 * The ray from a branch point directly away from an exact centre. The choice affects only the cost: the quadrature
 * proves that the ray is clear.
 */
record RayToInfinity(int from, Ball centre) {
    /** The outermost branch points tried, and the places of the centre as shares of the way in (empirical). */
    private static final int CANDIDATES = 6;

    private static final double[] SHARES = {0.125, 0.25, 0.5, 0.75, 1, 1.5, 2};

    /** The ray whose integrand, in σ = A/(ζ − c), has the widest clear ellipse. */
    static RayToInfinity outward(BallDifferential eta) {
        List<Integer> branch = eta.branchPoints();
        Ball sum = Ball.ZERO;
        // Differences from one branch point keep their digits however tightly the branch points huddle.
        Ball base = eta.place(branch.get(0));
        for (int k : branch) {
            sum = sum.plus(eta.place(k).minus(base, 64), 64);
        }
        Ball mean = sum.over(branch.size(), 64);
        List<Ball> offsets = eta.places().stream()
                .map(place -> place.minus(base, 64).minus(mean, 64).midpoint())
                .toList();
        List<Integer> outermost = branch.stream()
                .sorted(Comparator.comparing((Integer k) -> offsets.get(k).above())
                        .reversed())
                .limit(CANDIDATES)
                .toList();
        int best = outermost.get(0);
        double bestShare = 1;
        double widest = 1 + 0x1p-30;
        for (int from : outermost) {
            if (!offsets.get(from).excludesZero()) {
                continue;
            }
            Ball inward = offsets.get(from).inverse(64);
            List<RoughComplex> others = branch.stream()
                    .filter(k -> k != from)
                    .map(k -> offsets.get(k).times(inward, 64).toComplex())
                    .toList();
            for (double share : SHARES) {
                double clearance = clearance(others, share);
                if (clearance > widest) {
                    best = from;
                    bestShare = share;
                    widest = clearance;
                }
            }
        }
        Ball arm = offsets.get(best).times(Ball.near(new RoughComplex(bestShare, 0)), 64);
        int bits = 64 + Math.max(0, eta.place(best).above().bits() - arm.above().bits());
        return new RayToInfinity(best, eta.place(best).minus(arm, bits).midpoint());
    }

    // With the ray's start at 1 and its centre at 1 − share, a point p sits at σ = 1/w, w = 1 + (p − 1)/share, and the
    // ellipse through it with foci 0 and 1 has the major axis |σ| + |σ − 1|.
    private static double clearance(List<RoughComplex> others, double share) {
        double least = Double.MAX_VALUE;
        for (RoughComplex p : others) {
            double re = (p.re() - 1) / share;
            double im = p.im() / share;
            least = Math.min(least, (1 + Math.sqrt(re * re + im * im)) / Math.sqrt((1 + re) * (1 + re) + im * im));
        }
        return least;
    }
}
