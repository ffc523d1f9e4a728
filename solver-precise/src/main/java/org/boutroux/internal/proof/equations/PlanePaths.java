package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.quadrature.ParallelWork;

/** Proves that the paths of some edges meet only at common ends. */
final class PlanePaths {
    private PlanePaths() {}

    /** Throws an {@link IndeterminateException} unless that is proved. */
    static void require(BallDifferential eta, List<Edge> edges, int bits) {
        List<Stretch> stretches = new ArrayList<>();
        for (Edge edge : edges) {
            End from = new End(edge.from(), eta.place(edge.from()));
            End to = new End(edge.to(), eta.place(edge.to()));
            Optional<End> corner = edge.corner().map(v -> new End(-1 - stretches.size(), v.at()));
            stretches.add(new Stretch(from, corner.orElse(to)));
            corner.ifPresent(v -> stretches.add(new Stretch(v, to)));
        }
        int count = stretches.size();
        List<Boolean> clear = ParallelWork.map(
                count,
                (long) count * count * bits,
                j -> stretches.subList(0, j).stream().allMatch(earlier -> apart(stretches.get(j), earlier, bits)));
        if (clear.contains(false)) {
            throw new IndeterminateException("two of the periods' segments could not be proved not to cross");
        }
    }

    /** A branch point by its index, or a corner by a negative number of its own. */
    private record End(int name, Ball at) {}

    private record Stretch(End from, End to) {
        boolean endsAt(End end) {
            return from.name == end.name || to.name == end.name;
        }

        /** A number whose argument is the angle under which this is seen from a point. */
        Ball angleAt(End point, int bits) {
            return to.at.minus(point.at, bits)
                    .times(from.at.minus(point.at, bits).conjugate(), bits);
        }

        /** Whether the point is proved to be one of the ends, or not to lie between them. */
        boolean passesBy(End point, int bits) {
            // No edge passes through a branch point, or it would have no period.
            return endsAt(point)
                    || point.name >= 0
                    || angleAt(point, bits).signOfRe() > 0
                    || angleAt(point, bits).im().excludesZero();
        }
    }

    // Two segments that share an end meet only there, unless one holds the other's far end.
    private static boolean apart(Stretch one, Stretch other, int bits) {
        if (one.endsAt(other.from) || one.endsAt(other.to)) {
            return one.passesBy(other.from, bits)
                    && one.passesBy(other.to, bits)
                    && other.passesBy(one.from, bits)
                    && other.passesBy(one.to, bits);
        }
        List<Ball> angles = List.of(
                one.angleAt(other.from, bits),
                one.angleAt(other.to, bits),
                other.angleAt(one.from, bits),
                other.angleAt(one.to, bits));
        // Segments that cross are the diagonals of a convex quadrilateral, whose angles cannot all be acute.
        return angles.stream().allMatch(angle -> angle.signOfRe() > 0)
                || sameSide(angles.get(0), angles.get(1))
                || sameSide(angles.get(2), angles.get(3));
    }

    private static boolean sameSide(Ball angle, Ball other) {
        return angle.im().signOfRe() * other.im().signOfRe() > 0;
    }
}
