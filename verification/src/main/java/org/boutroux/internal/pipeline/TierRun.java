package org.boutroux.internal.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.MeasureOutcome;
import org.boutroux.certificate.WidenedProblem;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Progress;
import org.boutroux.internal.flow.balayage.SupportSearch;
import org.boutroux.internal.json.ResultSize;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Search;
import org.boutroux.result.Solution;
import org.boutroux.result.Tiers;

/**
 * Takes a problem through the tiers.
 *
 * @param seed of the flow's random starts
 * @param progress hears the stages
 * @param saved whether the result is to be saved, so that one too large for that is refused before it is proved
 */
public record TierRun(long seed, Progress progress, boolean saved) {
    /** The equilibrium measure. With 0 digits, only the double tier runs. */
    public Result of(EquilibriumProblem equilibrium, int digits) {
        if (digits > 0) {
            Certifier.warmUp();
        }
        long start = System.nanoTime();
        Approximation found;
        try {
            progress.report("finding the support");
            found = SupportSearch.solve(equilibrium);
        } catch (NoSolutionException e) {
            return failed(equilibrium.problem(), digits, e);
        }
        double flowSeconds = since(start);
        if (digits == 0) {
            return new Result(
                    found.problem(),
                    0,
                    List.of(finish(found.problem(), Optional.empty(), found, 0, flowSeconds, progress)));
        }
        checkSize(found.problem(), digits, 1);
        long proofStart = System.nanoTime();
        MeasureOutcome outcome = Certifier.certifyMeasure(found, digits, progress);
        Solution solution = TierComparison.timed(
                TierComparison.withMinimalPolynomials(outcome.problem(), TierComparison.of(found, outcome)),
                new Tiers.Seconds(flowSeconds, since(proofStart)));
        return new Result(solution.proved() ? outcome.problem() : found.problem(), digits, List.of(solution));
    }

    /** With 0 digits, only the double tier runs. An equilibrium problem has one answer, which is found afresh. */
    public Result of(Problem problem, int digits, boolean all) {
        if (problem.equilibrium().isPresent()) {
            return of(problem.equilibrium().get(), digits);
        }
        if (digits > 0) {
            checkSize(problem, digits, 1);
            Certifier.warmUp();
        }
        Result direct = attempt(problem, Optional.empty(), digits, all);
        if (digits == 0 || direct.solution().proved()) {
            return direct;
        }
        try {
            Optional<WidenedProblem> wide = WidenedProblem.of(problem);
            return wide.isPresent() ? attempt(problem, wide, digits, all) : direct;
        } catch (NoSolutionException tooClose) {
            return failed(problem, digits, tooClose);
        }
    }

    /** The double tier solves the problem as posed, or else the one with its clusters widened. */
    private Result attempt(Problem problem, Optional<WidenedProblem> wide, int digits, boolean all) {
        Problem forDoubles = wide.map(WidenedProblem::problem).orElse(problem);
        long start = System.nanoTime();
        try {
            if (!all) {
                Approximation found = Flow.solve(forDoubles, seed, progress);
                return new Result(
                        problem, digits, List.of(finish(problem, wide, found, digits, since(start), progress)));
            }
            org.boutroux.flow.Search search = Flow.solveAll(forDoubles, seed, progress);
            checkSize(problem, digits, search.solutions().size());
            List<Solution> candidates = finishAll(problem, wide, search.solutions(), digits, since(start));
            List<Solution> solutions = SolutionRanking.ordered(problem, SolutionRanking.distinct(problem, candidates));
            Search summary = new Search(search.starts(), search.saturated(), candidates.size() - solutions.size());
            return new Result(problem, digits, solutions, Optional.of(summary));
        } catch (NoSolutionException e) {
            return failed(problem, digits, e);
        }
    }

    private static Result failed(Problem problem, int digits, NoSolutionException cause) {
        return new Result(problem, digits, List.of(Solution.failed(String.valueOf(cause.getMessage()))));
    }

    private void checkSize(Problem problem, int digits, int solutions) {
        if (saved && digits > 0) {
            ResultSize.checkPlanned(problem, digits, solutions);
        }
    }

    private List<Solution> finishAll(
            Problem problem, Optional<WidenedProblem> wide, List<Approximation> found, int digits, double flowSeconds) {
        AtomicInteger done = new AtomicInteger();
        Progress each = stage -> progress.report(done.get() + " of " + found.size() + " solutions done; " + stage);
        return ParallelJobs.map(found, approximation -> {
            Solution solution = finish(problem, wide, approximation, digits, flowSeconds, each);
            done.incrementAndGet();
            return solution;
        });
    }

    private static Solution finish(
            Problem problem,
            Optional<WidenedProblem> wide,
            Approximation found,
            int digits,
            double flowSeconds,
            Progress progress) {
        if (digits == 0) {
            return TierComparison.timed(TierComparison.approximate(problem, found), new Tiers.Seconds(flowSeconds, 0));
        }
        long start = System.nanoTime();
        Solution solution = TierComparison.withMinimalPolynomials(
                problem,
                wide.isPresent()
                        ? TierComparison.certify(problem, wide.get(), found, digits, progress)
                        : TierComparison.certify(problem, found, digits, progress));
        return TierComparison.timed(solution, new Tiers.Seconds(flowSeconds, since(start)));
    }

    private static double since(long start) {
        return Math.round((System.nanoTime() - start) / 1e6) / 1e3;
    }
}
