package org.boutroux.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.flow.Approximation;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.problem.DecimalComplex;
import org.hipparchus.complex.Complex;

/**
 * A solution that is being followed in doubles.
 *
 * @param number its name, from 1
 * @param at where it is now
 * @param order for each root column, the index of its root in {@code at.unmerged()}
 */
public record Branch(int number, Approximation at, List<Integer> order) {
    /** A new branch, whose columns are in the flow's order. */
    static Branch start(int number, Approximation at) {
        return new Branch(
                number,
                at,
                IntStream.range(0, at.unmerged().zeros().size()).boxed().toList());
    }

    /** The branch after a continuation step, which keeps the order of the roots. */
    Branch followedTo(Approximation next) {
        return new Branch(number, next, order);
    }

    /** The branch at a solution that was found afresh: each column goes to the root nearest to where it was. */
    Branch matchedTo(Approximation next) {
        int stagnation = at.problem().stagnation();
        List<Complex> before = new ArrayList<>();
        for (Complex root : roots()) {
            DecimalComplex user = at.frame().toUser(root);
            before.add(next.frame().toFrame(user.re(), user.im()));
        }
        List<Complex> after = places(next);
        List<Integer> matched =
                new ArrayList<>(PointPairing.nearest(before.subList(0, stagnation), after.subList(0, stagnation)));
        PointPairing.nearest(before.subList(stagnation, before.size()), after.subList(stagnation, after.size()))
                .forEach(k -> matched.add(stagnation + k));
        return new Branch(number, next, matched);
    }

    /** The roots in the order of the columns, in the frame. */
    public List<Complex> roots() {
        return order.stream().map(places(at)::get).toList();
    }

    /** The L roots of S and the M of Δ. Those that have met are at the place of their meeting. */
    public static List<Complex> places(Approximation at) {
        FlowSolution solution = FlowSolution.of(at);
        return solution.merge().places(solution.framed().points());
    }
}
