package org.boutroux.result;

import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Status;
import org.boutroux.problem.Problem;

/**
 * A problem and what was found of it. Where there are several solutions, the proved ones are different differentials,
 * and of two whose enclosures of the capacity (of the Robin constant when R &gt; 0) are disjoint, the lower comes first.
 * Others are tied, and their order means nothing. Failed ones
 * come last.
 *
 * @param problem the problem as it was understood
 * @param digits the digits asked for, or 0 if only the double tier ran
 * @param solutions at least one, which may have failed
 * @param search present if every solution was sought
 */
public record Result(Problem problem, int digits, List<Solution> solutions, Optional<Search> search) {
    public Result {
        solutions = List.copyOf(solutions);
        if (solutions.isEmpty()) {
            throw new IllegalArgumentException("a result needs a solution, if only a failed one");
        }
    }

    /** A result that came from no search. */
    public Result(Problem problem, int digits, List<Solution> solutions) {
        this(problem, digits, solutions, Optional.empty());
    }

    /** The first solution: the only one, unless every solution was sought. */
    public Solution solution() {
        return solutions.get(0);
    }

    /** Whether any solution has the status {@code failed}. */
    public boolean anyFailed() {
        for (Solution solution : solutions) {
            if (solution.status() == Status.FAILED) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a theorem gives the problem at most one solution: Strebel's for R = 0 and L = 0, and linearity in S when
     * Δ is constant.
     */
    public boolean unique() {
        return problem.uniqueByTheorem();
    }

    /** Whether the list is proved to hold every solution. False means "not proved". */
    public boolean complete() {
        return unique()
                && solutions.size() == 1
                && solution().proved()
                && solution().certificate().existenceProved();
    }
}
