package org.boutroux.internal.flow.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Progress;
import org.boutroux.flow.Search;
import org.boutroux.internal.flow.descent.Descent;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.threads.ParallelPieces;

/** Runs the flow from one seeded start after another. Starts are numbered, so threads change nothing. */
public final class MultiStart {
    private static final int BATCH = 32;

    /** Empirical: a search makes this many starts, and {@link #QUIET} times as many as its last find took. */
    private static final int MIN_STARTS = 256;

    private static final int QUIET = 4;

    private MultiStart() {}

    /** The solution from the first start that converges. */
    public static FlowSolution first(FramedProblem problem, long seed, Progress progress) {
        int limit = Math.min(200, Math.max(4, budget(problem) / 50));
        for (int number = 0; number < limit; number++) {
            progress.report(number == 0 ? "flow in doubles" : "flow in doubles, start " + (number + 1));
            Optional<FlowSolution> solution = run(problem, StartingGuesses.of(problem, seed, number), number, progress);
            if (solution.isPresent()) {
                return solution.get();
            }
        }
        throw new NoSolutionException("the flow did not converge from any of " + limit
                + " starts; try another seed, or another number of stagnation points"
                + (problem.order() > 4 ? ". With R this large, roots of very different sizes are beyond doubles" : ""));
    }

    /** Every solution that turns up. */
    public static Search all(FramedProblem problem, long seed, Progress progress) {
        FlowSolution first = first(problem, seed, progress);
        int starts = first.restarts() + 1;
        if (problem.unique()) {
            return new Search(List.of(first), starts, true, true);
        }
        SolutionCatalogue found = new SolutionCatalogue(problem);
        found.add(first);
        int needed = MIN_STARTS;
        while (starts < Math.min(needed, budget(problem))) {
            progress.report("search: " + found.size() + " found in " + starts + " starts");
            int made = starts;
            List<Optional<FlowSolution>> batch = ParallelPieces.map(
                    BATCH, k -> run(problem, start(problem, found, seed, made + k), 0, Progress.NONE));
            for (Optional<FlowSolution> solution : batch) {
                starts++;
                if (solution.isPresent() && found.add(solution.get())) {
                    needed = Math.max(needed, QUIET * starts);
                }
            }
        }
        List<Approximation> solutions = new ArrayList<>(found.sorted());
        return new Search(solutions, starts, false, starts >= needed);
    }

    /** Every other start is beside a known solution, which reaches those whose basins are small. */
    private static DoubleDifferential start(FramedProblem problem, SolutionCatalogue found, long seed, int number) {
        return number % 2 == 0 || problem.stagnation() == 0
                ? StartingGuesses.of(problem, seed, number)
                : StartingGuesses.beside(found.get(number / 2 % found.size()), seed, number);
    }

    /** The most starts that a search makes: about a minute's work on one core. */
    private static int budget(FramedProblem problem) {
        double size =
                problem.stagnation() + problem.deltaDegree() + problem.fixed().size() + 10;
        return (int) Math.max(BATCH, 4e7 / (size * size * (1 + size / 100)));
    }

    private static Optional<FlowSolution> run(
            FramedProblem problem, DoubleDifferential start, int restarts, Progress progress) {
        Optional<FlowSolution> solution =
                FlowSolution.of(problem, Descent.run(problem, start, 200 + start.size(), progress), restarts);
        return solution.isPresent() ? Optional.of(solution.get().inCanonicalOrder()) : solution;
    }
}
