package org.boutroux.internal.sweep;

import java.util.List;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.flow.search.SolutionCatalogue;
import org.boutroux.problem.Problem;

/** Looks for solutions that no followed branch has. */
public final class FreshSolutions {
    private FreshSolutions() {}

    /** What a search finds beyond the {@code known} solutions of the problem, in the search's order. */
    public static List<Approximation> solutions(Problem problem, List<Approximation> known, long seed) {
        return among(problem, known, Flow.solveAll(problem, seed, Progress.NONE).solutions());
    }

    /** Each of the {@code offered} solutions that is neither known nor offered before. */
    static List<Approximation> among(Problem problem, List<Approximation> known, List<Approximation> offered) {
        SolutionCatalogue catalogue = new SolutionCatalogue(FramedProblem.of(problem));
        known.forEach(solution -> catalogue.add(FlowSolution.of(solution)));
        return offered.stream()
                .filter(solution -> catalogue.add(FlowSolution.of(solution)))
                .toList();
    }
}
