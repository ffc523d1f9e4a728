package org.boutroux.internal.flow.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Progress;
import org.boutroux.flow.Search;
import org.boutroux.internal.flow.descent.Descent;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.flow.descent.GradedFlow;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.threads.ParallelPieces;

/**
 * Runs the flow from one seeded start after another: first the plain flow from {@link StartingGuesses}, and if that finds
 * nothing, the {@link GradedFlow} from {@link FittedStarts}. Starts are numbered, so threads change nothing.
 */
public final class MultiStart {
    private static final int BATCH = 32;

    /** Empirical: a search makes this many starts, and {@link #QUIET} times as many as its last find took. */
    private static final int MIN_STARTS = 256;

    private static final int QUIET = 4;

    /** Empirical: the most fitted starts for one solution, and the cost of one in plain starts. */
    private static final int FITTED_STARTS = 24;

    private static final int GRADED_COST = 10;

    /** Empirical: at a finite pole of this order plain starts begin to fail, so the fitted ones go first. */
    private static final int STEEP_POLE = 5;

    private MultiStart() {}

    /**
     * The first solution.
     *
     * @param raw where its run ended
     * @param graded whether it took a fitted start and the graded flow
     */
    private record First(FlowSolution solution, FlowSolution raw, boolean graded) {}

    /** The solution from the first start that converges. */
    public static FlowSolution first(FramedProblem problem, long seed, Progress progress) {
        return GradedFlow.reframed(find(problem, seed, progress).solution());
    }

    private static First find(FramedProblem problem, long seed, Progress progress) {
        int limit = Math.min(200, Math.max(4, budget(problem) / 50));
        int made = 0;
        for (boolean graded : routes(problem)) {
            int from = made;
            int count = graded ? Math.min(limit, FITTED_STARTS) : limit;
            Optional<FlowSolution> raw = earliest(
                    from,
                    count,
                    progress,
                    graded
                            ? fittedRuns(problem, seed, from)
                            : (number, heard) ->
                                    run(problem, StartingGuesses.of(problem, seed, number), number, heard));
            Optional<FlowSolution> solution = graded || raw.isEmpty() ? raw : corrected(raw.get(), progress);
            if (solution.isPresent()) {
                return new First(solution.get(), raw.orElseThrow(), graded);
            }
            made = raw.isPresent() ? raw.get().restarts() + 1 : from + count;
        }
        throw new NoSolutionException("the flow did not converge from any of " + made
                + " starts; try another seed, or another number of stagnation points");
    }

    /** Whether each route, in turn, is the graded one. The order decides which solution a seed gives. */
    private static List<Boolean> routes(FramedProblem problem) {
        if (problem.scaleFree() || (problem.order() == 0 && problem.polar().isEmpty())) {
            return List.of(false);
        }
        boolean steep = problem.polar().stream().anyMatch(part -> part.size() >= STEEP_POLE);
        return List.of(steep, !steep);
    }

    private static BiFunction<Integer, Progress, Optional<FlowSolution>> fittedRuns(
            FramedProblem problem, long seed, int from) {
        GradedFlow flow = new GradedFlow(problem);
        FittedStarts starts = new FittedStarts(problem);
        return (number, heard) ->
                flow.run(starts.start(seed, number - from), number, heard).map(FlowSolution::inCanonicalOrder);
    }

    /** The solution of the least number among {@code count} starts. The first runs alone, and the rest on all cores. */
    private static Optional<FlowSolution> earliest(
            int from, int count, Progress progress, BiFunction<Integer, Progress, Optional<FlowSolution>> run) {
        progress.report(from == 0 ? "flow in doubles" : "flow in doubles, start " + (from + 1));
        Optional<FlowSolution> found = run.apply(from, progress);
        for (int done = 1; done < count && found.isEmpty(); done += BATCH) {
            int base = from + done;
            progress.report("flow in doubles, start " + (base + 1));
            AtomicInteger least = new AtomicInteger(BATCH);
            List<Optional<FlowSolution>> batch = ParallelPieces.map(Math.min(BATCH, count - done), k -> {
                Optional<FlowSolution> solution =
                        k < least.get() ? run.apply(base + k, Progress.NONE) : Optional.empty();
                solution.ifPresent(any -> least.accumulateAndGet(k, Math::min));
                return solution;
            });
            found = least.get() < BATCH ? batch.get(least.get()) : found;
        }
        return found;
    }

    private static Optional<FlowSolution> corrected(FlowSolution raw, Progress progress) {
        return GradedFlow.highOrder(raw.framed())
                ? new GradedFlow(raw.framed()).corrected(raw, progress).map(FlowSolution::inCanonicalOrder)
                : Optional.of(raw);
    }

    /** Every solution that turns up. */
    public static Search all(FramedProblem problem, long seed, Progress progress) {
        First first = find(problem, seed, progress);
        int starts = first.solution().restarts() + 1;
        if (problem.unique()) {
            return new Search(List.of(GradedFlow.reframed(first.solution())), starts, true, true);
        }
        SolutionCatalogue found = new SolutionCatalogue(problem);
        found.add(first.raw());
        IntFunction<Optional<FlowSolution>> run = first.graded()
                ? gradedRuns(problem, found, seed)
                : number -> run(problem, start(problem, found, seed, number), 0, Progress.NONE);
        int budget = first.graded() ? starts + budget(problem) / GRADED_COST : budget(problem);
        int needed = MIN_STARTS + (first.graded() ? starts : 0);
        while (starts < Math.min(needed, budget)) {
            progress.report("search: " + found.size() + " found in " + starts + " starts");
            int made = starts;
            for (Optional<FlowSolution> solution : ParallelPieces.map(BATCH, k -> run.apply(made + k))) {
                starts++;
                if (solution.isPresent() && found.add(solution.get())) {
                    needed = Math.max(needed, QUIET * starts);
                }
            }
        }
        List<Approximation> solutions = new ArrayList<>();
        for (FlowSolution solution : (first.graded() ? found : corrected(problem, found)).sorted()) {
            solutions.add(GradedFlow.reframed(solution));
        }
        return new Search(solutions, starts, false, starts >= needed);
    }

    /** Runs that ended apart may prove to be one solution once they are corrected. */
    private static SolutionCatalogue corrected(FramedProblem problem, SolutionCatalogue found) {
        if (!GradedFlow.highOrder(problem)) {
            return found;
        }
        SolutionCatalogue corrected = new SolutionCatalogue(problem);
        ParallelPieces.map(found.size(), k -> corrected(found.get(k), Progress.NONE))
                .forEach(solution -> solution.ifPresent(corrected::add));
        return corrected;
    }

    private static IntFunction<Optional<FlowSolution>> gradedRuns(
            FramedProblem problem, SolutionCatalogue found, long seed) {
        GradedFlow flow = new GradedFlow(problem);
        FittedStarts fitted = new FittedStarts(problem);
        return number -> flow.run(
                        number % 2 == 0 || problem.stagnation() == 0
                                ? fitted.start(seed, number)
                                : start(problem, found, seed, number),
                        0,
                        Progress.NONE)
                .map(FlowSolution::inCanonicalOrder);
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
