package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;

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
 *
 * <p>With finite poles, a branch point at infinity or a bent edge, edges and paths may have two segments, and a path may run into a
 * pole. The half-line then starts from an outermost branch point or corner.
 * Let τ also count 2π|Im c| for each residue c, and take U from η − Σ i·Im c dζ/(ζ − p), whose finite residues are real.
 * Along any one segment the two integrals differ by at most τ/2. The last branch point is joined by at most three segments,
 * so |U| ≤ B = 2σ + (3n + 1)τ at the branch points, and across an edge U continues as c − U with |c| ≤ 2B + 3τ. If infinity is
 * a branch point the half-line is one more such edge, and the constant term of u there is at most this large. A path crosses
 * each of at most 3n segments twice, so |k| ≤ B + 6n(2B + 3τ) + 3τ ≤ 73n²(σ + τ). With 2τ for the argument at a pole, two
 * paths differ by less than 160(n + 1)²(σ + τ); for n = 0, where all start from one place, by at most 4τ.
 */
public final class PathDefect {
    private PathDefect() {}

    /**
     * An upper bound of that difference in the frame's units, which is 0 if there is no branch point or pole.
     *
     * @param edges a tree through all but one of the branch points
     * @param periods η's periods on them
     * @throws IndeterminateException unless the tree is proved not to cross itself
     */
    public static Mag of(BallDifferential eta, List<Edge> edges, List<Ball> periods, int bits) {
        PlanePaths.require(eta, edges, bits);
        // With R = 0, T_0 is t_0, which is real.
        Mag residues = eta.order() == 0
                ? Mag.ZERO
                : eta.polar(bits).get(eta.order()).im().above();
        for (int pole : eta.poles()) {
            PoleExpansion expansion = PoleExpansion.of(eta, pole, bits);
            Ball last = expansion.series().get(expansion.series().size() - 1);
            residues = residues.plus(SquareRoot.upToSign(expansion.square(), bits)
                    .times(last, bits)
                    .im()
                    .above());
        }
        Mag sum = periods.stream().map(period -> period.re().above()).reduce(residues.times(6.2832), Mag::plus);
        int n = eta.branchPoints().size();
        boolean straight = eta.poles().isEmpty()
                && !eta.branchesAtInfinity()
                && edges.stream().allMatch(edge -> edge.corner().isEmpty());
        return sum.times(straight ? 8.0 * n : 160.0 * (n + 1) * (n + 1));
    }
}
