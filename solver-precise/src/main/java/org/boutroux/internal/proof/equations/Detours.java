package org.boutroux.internal.proof.equations;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;

/**
 * Suggests paths that keep away from the poles. Nothing rests on the choice: the quadrature proves each path clear, and
 * real residues make either side of a pole as good.
 */
final class Detours {
    /** A pole is in the way if the segment subtends an angle there whose cosine is below this (empirical). */
    private static final double BLOCKED = -0.9;

    /** The heights of the corners tried, over the segment's length. */
    private static final double[] HEIGHTS = {0.25, -0.25, 0.5, -0.5, 0.125, -0.125, 0.875, -0.875, 0};

    /**
     * Those for an edge of the tree. Rhombi with angles of 60° at the ends of the edges of a shortest tree do not overlap
     * (Gilbert and Pollak), and these corners lie inside them, so that tree, bent, does not cross itself.
     */
    private static final double[] EDGE_HEIGHTS = {0.25, -0.25, 0.125, -0.125, 0.19, -0.19, 0.07, -0.07, 0};

    private static final int DIRECTIONS = 24;

    private Detours() {}

    /** A corner for the path from a to b, if a pole is in the way of the straight one. */
    static Optional<Corner> ifBlocked(BallDifferential eta, Ball a, Ball b) {
        return isBlocked(eta, a, b) ? Optional.of(between(eta, a, b)) : Optional.empty();
    }

    /** The same for an edge of the tree, which also keeps away from these places. */
    static Optional<Corner> ofEdge(BallDifferential eta, Ball a, Ball b, List<Integer> obstacles) {
        return isBlocked(eta, a, b) || obstacles.stream().anyMatch(k -> cosine(a, b, eta.place(k)) < BLOCKED)
                ? Optional.of(between(eta, a, b, EDGE_HEIGHTS))
                : Optional.empty();
    }

    private static boolean isBlocked(BallDifferential eta, Ball a, Ball b) {
        return eta.poles().stream().anyMatch(k -> cosine(a, b, eta.place(k)) < BLOCKED);
    }

    /** The corner whose two legs are seen under the smallest angles from the poles and branch points. */
    static Corner between(BallDifferential eta, Ball a, Ball b) {
        return between(eta, a, b, HEIGHTS);
    }

    private static Corner between(BallDifferential eta, Ball a, Ball b, double[] heights) {
        Ball best = a;
        double widest = -2;
        for (double height : heights) {
            Ball offset = b.minus(a, 32)
                    .times(Ball.near(new RoughComplex(0.5, height)), 32)
                    .midpoint();
            int bits = 24
                    + Math.min(
                            1 << 16,
                            Math.max(0, a.above().bits() - offset.above().bits()));
            Ball corner = a.plus(offset, bits).midpoint();
            double least = 1;
            for (int k = 0; k < eta.places().size(); k++) {
                if (eta.radicandPower(k) > 0) {
                    Ball x = eta.place(k);
                    boolean atCorner = x.distanceBelow(corner).shift(8).atMost(offset.above());
                    least = Math.min(least, atCorner ? -1 : Math.min(cosine(a, corner, x), cosine(corner, b, x)));
                }
            }
            // An earlier height wins a near tie, so that rounding does not choose the side.
            if (least > widest + 1e-6) {
                widest = least;
                best = corner;
            }
        }
        return new Corner(best);
    }

    /** The same from a point where η is holomorphic, but never so near it that a leg's length is lost in the balls' radii. */
    static Corner leaving(BallDifferential eta, Ball a, Ball b) {
        Mag room = eta.poles().stream()
                .map(k -> eta.place(k).distanceBelow(a))
                .reduce(Mag.ONE, Mag::min)
                .shift(-2);
        return between(
                eta,
                a,
                a.distanceAbove(b).lessThan(room.shift(-2))
                        ? a.plus(room.toBall(), 64 + Math.max(0, a.above().bits() - room.bits()))
                        : b);
    }

    /** The ray from one of the starts that makes the widest angle with the way to any pole or branch point. */
    static RayToInfinity ray(BallDifferential eta, List<Integer> starts) {
        int from = starts.get(0);
        RoughComplex heading = RoughComplex.ONE;
        double narrowest = 2;
        for (int start : starts) {
            List<RoughComplex> others = IntStream.range(0, eta.places().size())
                    .filter(k -> k != start && eta.radicandPower(k) > 0)
                    .mapToObj(k -> eta.place(k).minus(eta.place(start), 32).direction())
                    .toList();
            for (int j = 0; j < DIRECTIONS; j++) {
                double angle = 2 * Math.PI * j / DIRECTIONS;
                RoughComplex direction = new RoughComplex(StrictMath.cos(angle), StrictMath.sin(angle));
                double nearest = others.stream()
                        .mapToDouble(other -> cosine(direction, other))
                        .max()
                        .orElse(-1);
                if (nearest < narrowest) {
                    narrowest = nearest;
                    from = start;
                    heading = direction;
                }
            }
        }
        Ball start = eta.place(from);
        Mag reach = eta.places().stream().map(start::distanceAbove).reduce(Mag.ZERO, Mag::max);
        Ball arm = Ball.near(heading).shift(reach.bits() - 1);
        return new RayToInfinity(
                from,
                start.minus(arm, 64 + Math.max(0, start.above().bits() - reach.bits()))
                        .midpoint());
    }

    /** The cosine of the angle that the segment subtends at x; 1 if x is one of its ends. */
    private static double cosine(Ball a, Ball b, Ball x) {
        Ball toA = a.minus(x, 32);
        Ball toB = b.minus(x, 32);
        return toA.excludesZero() && toB.excludesZero() ? cosine(toA.direction(), toB.direction()) : 1;
    }

    private static double cosine(RoughComplex u, RoughComplex v) {
        return (u.re() * v.re() + u.im() * v.im())
                / Math.sqrt((u.re() * u.re() + u.im() * u.im()) * (v.re() * v.re() + v.im() * v.im()));
    }
}
