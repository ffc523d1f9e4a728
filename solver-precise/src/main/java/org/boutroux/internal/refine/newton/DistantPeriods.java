package org.boutroux.internal.refine.newton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;

/**
 * Carries periods over a step of the flow near a genus drop, without quadrature. Such a step moves close zeros by as
 * much as their gap s, but moves the coefficients of Q by only s². On an edge that ends at no close zero the period is
 * linear in those, so it and its gradient follow from the last step's, to about s³.
 *
 * <p>If the zeros α_k of a group move by δ_k, their polynomial is multiplied by 1 − Σ w_k/(ζ − α_k), with
 * w_k = δ_k Π (1 − δ_j/(α_k − α_j)) over the others. So P changes by Σ w_k ∂P/∂α_k. And ∂P/∂α_k is one holomorphic
 * function of α_k for the whole group, which is interpolated.
 */
final class DistantPeriods {
    /** Places this close, in the frame, are a group, and no zero may have moved so far (empirical). */
    private static final Mag CLOSE = Mag.twoTo(-20);

    /** With fewer zeros most edges end at a group. */
    private static final int FEWEST_ZEROS = 24;

    private final BallDifferential before;
    private final int bits;
    private final Map<List<Integer>, Equation> known = new HashMap<>();

    /** For each zero: the zeros of its group, their Lagrange weights at its new place, and its w. */
    private final List<List<Integer>> groups = new ArrayList<>();

    private final List<List<Ball>> lagrange = new ArrayList<>();
    private final List<Ball> residues = new ArrayList<>();

    private DistantPeriods(BallDifferential before, int bits) {
        this.before = before;
        this.bits = bits;
    }

    /** From a step to the differential that it led to; empty if that is too far, or there is little to save. */
    static Optional<DistantPeriods> of(NewtonStep last, BallDifferential after, int bits) {
        BallDifferential before = last.eta();
        List<Ball> moves = IntStream.range(0, before.zeroCount())
                .mapToObj(k -> after.place(k).minus(before.place(k), bits))
                .toList();
        if (moves.size() < FEWEST_ZEROS || moves.stream().anyMatch(move -> CLOSE.lessThan(move.above()))) {
            return Optional.empty();
        }
        DistantPeriods distant = new DistantPeriods(before, bits);
        for (int k = 0; k < moves.size(); k++) {
            int order = before.orders().get(k);
            List<Integer> group =
                    distant.near(k).stream().filter(j -> j < moves.size()).toList();
            if (group.stream().anyMatch(j -> before.orders().get(j) != order)) {
                return Optional.empty();
            }
            distant.addZero(k, group, after.place(k), moves);
        }
        for (int j = 0; j < last.edges().size(); j++) {
            Edge edge = last.edges().get(j);
            if (edge.corner().isEmpty()
                    && distant.near(edge.from()).size() == 1
                    && distant.near(edge.to()).size() == 1) {
                distant.known.put(
                        List.of(edge.from(), edge.to()), last.equations().get(j));
            }
        }
        return Optional.of(distant);
    }

    /** The places close to this one, itself included. */
    private List<Integer> near(int k) {
        return IntStream.range(0, before.places().size())
                .filter(j -> before.place(k).distanceAbove(before.place(j)).lessThan(CLOSE))
                .boxed()
                .toList();
    }

    private void addZero(int k, List<Integer> group, Ball moved, List<Ball> moves) {
        Ball residue = moves.get(k);
        List<Ball> weights = new ArrayList<>();
        for (int j : group) {
            if (j != k) {
                Ball share = moves.get(j).over(before.place(k).minus(before.place(j), bits), bits);
                residue = residue.times(Ball.ONE.minus(share, bits), bits);
            }
            Ball weight = Ball.ONE;
            for (int i : group) {
                if (i != j) {
                    weight = weight.times(moved.minus(before.place(i), bits), bits)
                            .over(before.place(j).minus(before.place(i), bits), bits);
                }
            }
            weights.add(weight);
        }
        groups.add(group);
        lagrange.add(weights);
        residues.add(residue);
    }

    /** An estimate of the edge's period and gradient after the step, if it is a distant one. Its radii bound nothing. */
    Optional<Equation> period(Edge edge) {
        return Optional.ofNullable(known.get(List.of(edge.from(), edge.to()))).map(this::carried);
    }

    private Equation carried(Equation old) {
        List<Ball> gradient = new ArrayList<>();
        for (int k = 0; k < groups.size(); k++) {
            Ball sum = Ball.ZERO;
            for (int j = 0; j < groups.get(k).size(); j++) {
                sum = sum.plus(
                        lagrange.get(k)
                                .get(j)
                                .times(old.gradient().get(groups.get(k).get(j)), bits),
                        bits);
            }
            gradient.add(sum);
        }
        return new Equation(old.moved(residues, bits), gradient);
    }
}
