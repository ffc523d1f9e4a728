package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;

/**
 * How much u depends on the path when the periods are only nearly imaginary.
 *
 * <p>No bound holds for all paths, since each turn round a cycle adds its period's real part. This one holds for all
 * straight paths from a branch point that meet no other: segments for a level, and rays for the Robin constant.
 *
 * <p>Let there be n branch points, and let τ = 2π|Im T_0| and σ = Σ|Re P_j| over a plane tree through all but one of
 * them. The last is joined to the tree by a segment that crosses no edge, as in any triangulation. A loop that hugs the
 * whole tree passes that edge's cycle once and each other at most once, so the sum over all n − 1 edges is
 * Σ ≤ 2σ + τ. Cut the plane along the tree, and along a half-line from an outermost branch point. On what is left
 * U = Re ∫ η has one value. A walk round the tree passes each edge twice, so |U| ≤ Σ at every branch point if U is 0 at
 * one. Across an edge U continues as c − U with |c| ≤ 2Σ, and across the half-line as U ± τ. A straight path crosses
 * each at most once, so along it u = ±(U + k) with |k| ≤ (2n − 1)Σ + τ. At infinity U has the term −Im T_0 arg ζ, which
 * varies by τ. So two paths differ by at most 2(2n − 1)Σ + 3τ ≤ 8n(σ + τ).
 */
public final class PathDefect {
    private PathDefect() {}

    /**
     * An upper bound of that difference in the frame's units, which is 0 if there is no branch point.
     *
     * @param edges a tree through all but one of the branch points
     * @param periods η's periods on them
     * @throws IndeterminateException unless the tree is proved not to cross itself
     */
    public static Mag of(BallDifferential eta, List<Edge> edges, List<Ball> periods, int bits) {
        for (int j = 0; j < edges.size(); j++) {
            for (int k = 0; k < j; k++) {
                if (!apart(eta, edges.get(j), edges.get(k), bits)) {
                    throw new IndeterminateException("two of the periods' segments could not be proved not to cross");
                }
            }
        }
        // With R = 0, T_0 is t_0, which is real.
        Mag loop = eta.order() == 0
                ? Mag.ZERO
                : eta.polar(bits).get(eta.order()).im().above().times(6.2832);
        Mag sum = periods.stream().map(period -> period.re().above()).reduce(loop, Mag::plus);
        return sum.times(8.0 * eta.branchPoints().size());
    }

    // No edge passes through a branch point, or it would have no period; so two that share an end meet only there.
    private static boolean apart(BallDifferential eta, Edge one, Edge other, int bits) {
        if (one.from() == other.from()
                || one.from() == other.to()
                || one.to() == other.from()
                || one.to() == other.to()) {
            return true;
        }
        List<Ball> angles = List.of(
                angle(eta, other.from(), one, bits), angle(eta, other.to(), one, bits),
                angle(eta, one.from(), other, bits), angle(eta, one.to(), other, bits));
        // Segments that cross are the diagonals of a convex quadrilateral, whose angles cannot all be acute.
        return angles.stream().allMatch(angle -> angle.signOfRe() > 0)
                || sameSide(angles.get(0), angles.get(1))
                || sameSide(angles.get(2), angles.get(3));
    }

    /** A number whose argument is the angle under which the edge is seen from a place. */
    private static Ball angle(BallDifferential eta, int place, Edge edge, int bits) {
        Ball seenFrom = eta.place(place);
        return eta.place(edge.to())
                .minus(seenFrom, bits)
                .times(eta.place(edge.from()).minus(seenFrom, bits).conjugate(), bits);
    }

    private static boolean sameSide(Ball angle, Ball other) {
        return angle.im().signOfRe() * other.im().signOfRe() > 0;
    }
}
