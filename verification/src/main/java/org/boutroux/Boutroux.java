package org.boutroux;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.MeasureValue;
import org.boutroux.certificate.PointValue;
import org.boutroux.certificate.UnprovedException;
import org.boutroux.flow.Progress;
import org.boutroux.internal.files.AtomicFile;
import org.boutroux.internal.json.ResultJson;
import org.boutroux.internal.json.ResultReader;
import org.boutroux.internal.pipeline.ResultAudit;
import org.boutroux.internal.pipeline.TierRun;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/**
 * Finds Boutroux quadratic differentials and proves the answer.
 *
 * <pre>{@code
 * Result result = new Boutroux().certify(Problem.of("[-1, 1]", "[1]", 0), 50);
 * result.solution().certificate().capacity();  // 0.5, with a proved radius
 * }</pre>
 *
 * <p>Finding no solution, or no proof, is not an exception: the result then has a failed solution that gives the
 * reason. Instances are immutable, and calls from several threads are safe. Apart from timings, the same problem and
 * seed give the same result.
 */
public final class Boutroux {
    private final long seed;
    private final Progress progress;

    /** Uses the seed 1, as the command line does, and reports no progress. */
    public Boutroux() {
        this(1, Progress.NONE);
    }

    private Boutroux(long seed, Progress progress) {
        this.seed = seed;
        this.progress = progress;
    }

    /** With other random starts. Where a problem has several solutions, they may lead to another. */
    public Boutroux withSeed(long seed) {
        return new Boutroux(seed, progress);
    }

    /** With someone to hear what long work is doing. */
    public Boutroux withProgress(Progress progress) {
        return new Boutroux(seed, progress);
    }

    /** One solution in doubles. Nothing is proved. */
    public Result solve(Problem problem) {
        return run(problem, 0, false);
    }

    /** Every solution that a search from many starts finds, in doubles. Nothing is proved. */
    public Result solveAll(Problem problem) {
        return run(problem, 0, true);
    }

    /**
     * One solution, to {@code digits} digits. Its status says what is proved, and {@link Certifier#shownDigits} counts the
     * digits that its radii give.
     *
     * @throws InvalidInputException if {@code digits} is not from 1 to {@link Limits#DIGITS}
     */
    public Result certify(Problem problem, int digits) {
        return run(problem, Limits.checkDigits(digits), false);
    }

    /**
     * Every solution that a search from many starts finds, each proved, and all proved to be different
     * differentials. Others may exist, unless {@link Result#complete()}.
     *
     * @throws InvalidInputException as {@link #certify} does
     */
    public Result certifyAll(Problem problem, int digits) {
        return run(problem, Limits.checkDigits(digits), true);
    }

    /**
     * The equilibrium measure, to {@code digits} digits. Unless the solution failed, it has a {@link Solution#measure()}, and
     * {@link Measure#proved()} says whether that is proved to be the minimiser.
     *
     * <pre>{@code
     * Result result = new Boutroux().equilibrium(EquilibriumProblem.of("x^4/4 - 2*x^2"), 50);
     * result.solution().measure().orElseThrow().provedValues().support();  // two cuts
     * }</pre>
     *
     * @throws InvalidInputException as {@link #certify} does
     */
    public Result equilibrium(EquilibriumProblem problem, int digits) {
        return new TierRun(seed, progress, false).of(problem, Limits.checkDigits(digits));
    }

    /**
     * Encloses an equilibrium measure's g-function at each point, and at a real point its density and distribution function.
     * The solution and the variational conditions are proved again first.
     *
     * @throws UnprovedException if that fails
     * @throws IllegalStateException if the solution is only approximate, or failed
     */
    public List<MeasureValue> measureAt(Problem problem, Solution solution, List<Expression> at) {
        values(problem, solution, List.of());
        return Certifier.measureAt(problem, solution.certificate(), at);
    }

    /**
     * Proves every claim of a result again from its problem and its discs, without the flow.
     *
     * @return each claim that could not be proved and each solution that proves nothing; empty only if all is proved
     */
    public List<String> verify(Result result) {
        Certifier.warmUp();
        return ResultAudit.of(result, progress).failures();
    }

    /**
     * Encloses the level |u| at each point, for the Q that the solution's status speaks of. For R = 0 and t_0 = ±1 that is
     * Green's function of {u = 0}. The solution is proved again first.
     *
     * @throws UnprovedException if that fails, or a level cannot be enclosed
     * @throws IllegalStateException if the solution is only approximate, or failed
     */
    public List<Interval> eval(Problem problem, Solution solution, List<Expression> at) {
        Certifier.warmUp();
        progress.report("proving the solution again, then its levels");
        return Certifier.levels(problem, solution.certificate(), at);
    }

    /**
     * As {@link #eval}, but a point whose level cannot be enclosed gets a reason, and the others keep their values.
     *
     * @throws UnprovedException if the solution cannot be proved again
     * @throws IllegalStateException if the solution is only approximate, or failed
     */
    public List<PointValue> values(Problem problem, Solution solution, List<Expression> at) {
        Certifier.warmUp();
        progress.report("proving the solution again, then its levels");
        return Certifier.values(problem, solution.certificate(), at);
    }

    /**
     * Writes a result in the format boutroux-result/1. The file is replaced whole or not at all.
     *
     * @throws InvalidInputException if a result of {@code certify} is beyond the limits of {@link #read}
     */
    public static void write(Result result, Path file) throws IOException {
        AtomicFile.write(file, ResultJson.write(result));
    }

    /**
     * Reads a result. Reading proves nothing: {@link #verify} does.
     *
     * @throws InvalidInputException if the file cannot be read or is not one result
     */
    public static Result read(Path file) {
        return ResultReader.open(file).only();
    }

    private Result run(Problem problem, int digits, boolean all) {
        return new TierRun(seed, progress, false).of(problem, digits, all);
    }
}
