package org.boutroux.flow;

import java.util.Optional;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.flow.search.Continuation;
import org.boutroux.internal.flow.search.MultiStart;
import org.boutroux.problem.Problem;

/**
 * Finds Boutroux differentials in doubles by Bertola's gradient flow.
 *
 * <pre>{@code
 * Flow.solve(Problem.of("[-1, 1, 2i]", "[1]", 0), 0, Progress.NONE).deltaRoots()   // the Chebotarev point
 * }</pre>
 *
 * <p>The same problem and seed give the same bits on every machine and with any number of threads. Calls from several
 * threads are safe. An interrupted call throws {@link java.util.concurrent.CancellationException}.
 */
public final class Flow {
    private Flow() {}

    /**
     * One solution, with its roots ordered by real and then imaginary part. Where there are several, the seed decides
     * which.
     *
     * @throws NoSolutionException if no start converges, or doubles cannot tell two points of E apart
     */
    public static Approximation solve(Problem problem, long seed, Progress progress) {
        return MultiStart.first(FramedProblem.of(problem), seed, progress);
    }

    /**
     * Runs the flow from many starts in parallel, until new solutions stop turning up.
     *
     * @throws NoSolutionException as {@link #solve} does
     */
    public static Search solveAll(Problem problem, long seed, Progress progress) {
        return MultiStart.all(FramedProblem.of(problem), seed, progress);
    }

    /**
     * Continues a solution to a nearby problem with the same N, R and L. Each root of {@link Approximation#unmerged()}
     * keeps its index. A branch is carried into, along, across and out of a genus drop.
     *
     * @return empty if the step is too long to be sure of the branch and of each root: halve it. Where a root of S
     *     leaves a root of Δ the branch forks, and no step is short enough.
     */
    public static Optional<Approximation> follow(Approximation from, Problem to) {
        return Continuation.step(FlowSolution.of(from), to);
    }
}
