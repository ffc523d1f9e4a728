package org.boutroux.table.internal;

import java.util.List;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.flow.internal.Catalogue;
import org.boutroux.flow.internal.FramedProblem;
import org.boutroux.flow.internal.Solution;
import org.boutroux.problem.Problem;

/** Looks for solutions that no followed branch has. */
final class Fresh {
    private Fresh() {}

    /** What a search finds beyond the {@code known} solutions of the problem, in the search's order. */
    static List<Approximation> solutions(Problem problem, List<Approximation> known, long seed) {
        return among(problem, known, Flow.solveAll(problem, seed, Progress.NONE).solutions());
    }

    /** Each of the {@code offered} solutions that is neither known nor offered before. */
    static List<Approximation> among(Problem problem, List<Approximation> known, List<Approximation> offered) {
        Catalogue catalogue = new Catalogue(FramedProblem.of(problem));
        known.forEach(solution -> catalogue.add(Solution.of(solution)));
        return offered.stream()
                .filter(solution -> catalogue.add(Solution.of(solution)))
                .toList();
    }
}
