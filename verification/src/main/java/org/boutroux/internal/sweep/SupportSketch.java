package org.boutroux.internal.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.internal.flow.balayage.SupportSearch;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.hipparchus.complex.Complex;

/**
 * The support of an equilibrium measure, in doubles. Nothing is proved.
 *
 * @param solution the measure's differential, whose E is the hard edges
 * @param edges the ends of the cuts, ascending, two for each
 */
public record SupportSketch(Approximation solution, List<CutEnd> edges) {
    /**
     * An end of a cut.
     *
     * @param at its place in the solution's frame
     * @param wall for a hard edge, its index among the {@link #walls}; −1 for a soft one
     */
    public record CutEnd(double at, int wall) {}

    /** Empty if the member with these values is not valid, or doubles do not find its support. */
    public static Optional<SupportSketch> of(EquilibriumFamily family, Map<String, Expression> values) {
        try {
            return Optional.of(of(family.at(values)));
        } catch (InvalidInputException | NoSolutionException none) {
            return Optional.empty();
        }
    }

    /**
     * The sketch of a problem's measure.
     *
     * @throws NoSolutionException if doubles do not find it
     */
    public static SupportSketch of(EquilibriumProblem problem) {
        Approximation solution = SupportSearch.solve(problem);
        List<CutEnd> edges = new ArrayList<>();
        solution.form().zeros().stream()
                .filter(zero -> zero.order() % 2 == 1)
                .forEach(zero -> edges.add(new CutEnd(zero.at().getReal(), -1)));
        List<Expression> hard = solution.problem().points();
        List<Expression> walls = walls(problem);
        for (int k = 0; k < hard.size(); k++) {
            if (!solution.form().droppedPoints().contains(k)) {
                edges.add(
                        new CutEnd(FlowSolution.of(solution).framed().point(k).getReal(), walls.indexOf(hard.get(k))));
            }
        }
        edges.sort(Comparator.comparingDouble(CutEnd::at));
        return new SupportSketch(solution, List.copyOf(edges));
    }

    /** The finite ends of the set, ascending. */
    public static List<Expression> walls(EquilibriumProblem problem) {
        return problem.set().stream()
                .flatMap(ends -> Stream.concat(ends.from().stream(), ends.to().stream()))
                .toList();
    }

    public int cuts() {
        return edges.size() / 2;
    }

    /** The wall of each edge. It changes at a transition. */
    public List<Integer> phase() {
        return edges.stream().map(CutEnd::wall).toList();
    }

    /** The k-th edge, in the user's coordinate. */
    public BigDecimal edge(int k) {
        return solution.frame().toUser(new Complex(edges.get(k).at())).re();
    }

    /** Whether a place of the frame is on a cut. */
    public boolean holds(double x) {
        return edges.stream().filter(edge -> edge.at() < x).count() % 2 == 1;
    }
}
