package org.boutroux.certificate;

import java.math.BigDecimal;
import java.util.Optional;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Progress;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.refine.linear.ApfloatSettings;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.internal.refine.widening.ClusterShrinking;
import org.boutroux.internal.refine.widening.ClusterWidening;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;

/**
 * A stand-in for a problem whose points or poles are closer than doubles can resolve: the same with each cluster
 * enlarged. The double tier solves it, and the precise tier shrinks the clusters back, carrying the roots along. What
 * is then proved is proved of the problem as posed. Immutable.
 *
 * <pre>{@code
 * WidenedProblem wide = WidenedProblem.of(Problem.of("[0, 1e-40i, 1]", "[1]", 0)).orElseThrow();
 * wide.certify(Flow.solve(wide.problem(), 1, Progress.NONE), 50, Progress.NONE);
 * }</pre>
 */
public final class WidenedProblem {
    private final Problem posed;
    private final ClusterWidening widening;
    private final Problem problem;

    private WidenedProblem(Problem posed, ClusterWidening widening) {
        this.posed = posed;
        this.widening = widening;
        this.problem = widening.widened();
    }

    /**
     * The stand-in for a problem's {@link Problem#chart()}; empty if that has no tight cluster.
     *
     * @throws NoSolutionException if two points or poles are closer than about 1e-200 of the problem's size
     */
    public static Optional<WidenedProblem> of(Problem posed) {
        return ClusterWidening.of(posed.chart()).map(widening -> new WidenedProblem(posed, widening));
    }

    /** The problem for the double tier. */
    public Problem problem() {
        return problem;
    }

    /** An estimate of the least distance between two points or poles as posed, over the problem's size. */
    public BigDecimal closest() {
        return widening.closest(posed.chart());
    }

    /** The same in the stand-in. */
    public BigDecimal widenedTo() {
        return widening.closest(problem);
    }

    /** As {@link Certifier#certify}, for the problem as posed, from a solution of {@link #problem()}. */
    public Outcome certify(Approximation approximation, int digits, Progress progress) {
        if (!problem.equals(approximation.problem())) {
            throw new IllegalArgumentException("the approximation is not of the widened problem");
        }
        Limits.checkDigits(digits);
        return ApfloatSettings.during(() -> {
            Iterate start;
            try {
                start = new ClusterShrinking(widening, approximation.frame(), progress).from(approximation.form());
            } catch (IndeterminateException e) {
                return new Outcome.Failed(e.getMessage() + "; try another seed, or move the closest points apart");
            }
            return withoutStart(Certifier.outcome(posed, approximation.frame(), start, digits, progress));
        });
    }

    /** The refinement did not start from the double tier's solution, so it has not measured that. */
    private static Outcome withoutStart(Outcome outcome) {
        if (!(outcome instanceof Outcome.Proved proved)) {
            return outcome;
        }
        Refinement run = proved.refinement();
        return new Outcome.Proved(
                proved.certificate(),
                proved.symbolic(),
                new Refinement(run.steps(), run.workingDigits(), run.condition(), Optional.empty(), run.end()),
                proved.apparentDrop());
    }
}
