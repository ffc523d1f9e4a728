package org.boutroux.internal.refine.drops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Refinement;
import org.boutroux.certificate.Residuals;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Progress;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.claims.DigitCount;
import org.boutroux.internal.proof.claims.PeriodTree;
import org.boutroux.internal.proof.claims.StatusConditions;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.refine.newton.Conditioning;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.internal.refine.newton.Newton;
import org.boutroux.internal.refine.newton.PrecisionBudget;
import org.boutroux.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Takes the double tier's form to a certificate: refine, prove, and enclose the level of each drop. A drop whose level
 * is not 0 is split again, and roots that then close in on each other are merged, until a shape holds.
 */
public final class DropResolver {
    /** How often the precision is raised, and the shape changed, before giving up. */
    private static final int MOST_RAISES = 3;

    private static final int MOST_RESHAPES = 12;

    /** From this many zeros on, a form's levels cost little beside its proof. */
    private static final int LARGE = 16;

    /** The good bits of a solution in doubles (empirical). */
    private static final int DOUBLE_BITS = 46;

    /** The most digits added for the sake of t_0 and the Robin constant. Symja expands only 3000 beyond those asked for. */
    private static final int MOST_ADDED_DIGITS = 2500;

    /**
     * A certificate whose conditions hold, and how it was reached.
     *
     * @param dropped the indices of the points of E that it drops
     * @param tree its periods, as the proof enclosed them
     */
    public record Resolution(
            Certificate certificate,
            List<Integer> dropped,
            PeriodTree tree,
            Refinement refinement,
            Optional<Certificate> apparentDrop) {}

    private final Problem problem;
    private final ProofSetting setting;
    private final int digits;
    private final Progress progress;
    private final List<Refinement.Step> steps = new ArrayList<>();
    private PrecisionBudget budget;
    private LongFunction<Iterate> start;
    private int startBits = DOUBLE_BITS;
    private int merges;
    private int addedDigits;
    private boolean sharpening;
    private boolean hasty = true;

    /** The last form that was given up unproved. It may hold to the digits asked for, should the full one fail. */
    private @Nullable Iterate unproved;

    private @Nullable Certificate apparentDrop;
    private @Nullable Resolution fallback;
    private @Nullable Residuals ofDoubles;

    public DropResolver(Problem problem, Frame frame, Iterate first, int digits, Progress progress) {
        this.problem = problem;
        this.setting = ProofSetting.of(problem, frame);
        this.digits = digits;
        this.progress = progress;
        this.budget = PrecisionBudget.of(digits, problem.order());
        this.start = seed -> first;
    }

    /** The result, or an {@link IndeterminateException} with what stopped the last attempt. */
    public Resolution resolve() {
        int raises = 0;
        String reason = "the roots kept merging and splitting";
        for (int round = 0; round - raises <= MOST_RESHAPES && raises <= MOST_RAISES; round++) {
            try {
                Resolution resolution = advance(start.apply(round));
                if (resolution != null) {
                    return resolution;
                }
            } catch (IndeterminateException e) {
                reason = String.valueOf(e.getMessage());
                budget = budget.raised();
                raises++;
            }
        }
        if (fallback != null) {
            return fallback;
        }
        Iterate reduced = unproved;
        if (hasty && reduced != null) {
            hasty = false;
            budget = new PrecisionBudget(budget.wanted(), 0);
            restart(seed -> reduced, 0);
            return resolve();
        }
        throw new IndeterminateException(reason);
    }

    /** One round. Null if it changed the shape or the precision. */
    private @Nullable Resolution advance(Iterate from) {
        Newton.Ending ending = new Newton(setting, this::record)
                .run(from, startBits, budget, Newton.PATIENCE * (1 + merges), this::splitEarly);
        if (ending instanceof Newton.Converged converged) {
            return conclude(converged.iterate(), converged.conditioning());
        }
        if (ending instanceof Newton.Merged merged) {
            merges++;
            restart(seed -> merged.iterate(), 0);
        } else if (ending instanceof Newton.Inconsistent inconsistent) {
            splitOverdetermined(inconsistent);
        }
        return null;
    }

    private @Nullable Resolution conclude(Iterate iterate, Conditioning conditioning) {
        Shape shape = iterate.shape();
        boolean regular = shape.isRegular(problem.points().size());
        restart(seed -> iterate, budget.half(conditioning));
        if (splitUnproved(iterate, conditioning, budget.half(conditioning))) {
            return null;
        }
        progress.report(regular ? "Krawczyk test" : "bounding the residuals");
        ProofAttempt attempt = regular
                ? ProofAttempt.proving(problem, setting, iterate, conditioning, budget, digits)
                : ProofAttempt.bounding(setting, iterate, conditioning, budget, digits);
        steps.add(Newton.step(true, attempt.bits(), attempt.residual()));
        List<String> unmet = StatusConditions.unmet(problem, attempt.certificate());
        Resolution resolution = new Resolution(
                attempt.certificate(),
                shape.dropped(),
                PeriodTree.of(setting, attempt.enclosures(), attempt.zeros(), attempt.bits()),
                new Refinement(
                        steps,
                        (int) (attempt.bits() / Decimals.BITS_PER_DIGIT),
                        Decimals.above(conditioning.condition()),
                        Optional.ofNullable(ofDoubles),
                        TierResiduals.of(problem, attempt.certificate())),
                Optional.ofNullable(apparentDrop));
        DropDefects defects =
                DropDefects.proved(setting, shape, attempt.enclosures().drops());
        // Digits that are added for the sake of a radius do not reopen a drop that holds to those asked for.
        if (defects.isEmpty() || (sharpening && unmet.isEmpty())) {
            if (!unmet.isEmpty()) {
                throw new IndeterminateException(unmet.get(0));
            }
            return sharpen(resolution);
        }
        // The levels are not 0, but if they are below the digits asked for, this certificate is true all the same.
        fallback = unmet.isEmpty() ? resolution : fallback;
        split(attempt, merges == 0 ? defects : defects.withMultipleRoots(shape));
        return null;
    }

    /**
     * The resolution, if it shows the digits asked for in every quantity or they are out of reach. Otherwise null,
     * with the precision raised by what is missing.
     */
    private @Nullable Resolution sharpen(Resolution resolution) {
        int missing = digits
                - Math.min(
                        digits, DigitCount.of(problem, resolution.certificate()).least());
        if (missing == 0 || addedDigits + missing > MOST_ADDED_DIGITS) {
            return resolution;
        }
        fallback = resolution;
        sharpening = true;
        addedDigits += missing + 4;
        budget = new PrecisionBudget(budget.wanted() + Decimals.bits(missing + 4), budget.caution());
        return null;
    }

    // The defect is laid to the multiple roots or, if there are none and so no branch point is left, to every drop.
    private void splitOverdetermined(Newton.Inconsistent ending) {
        Shape shape = ending.iterate().shape();
        boolean multiple = shape.zeros().stream().anyMatch(zero -> zero.order() > 2);
        Map<Integer, Mag> zeros = new HashMap<>();
        for (int k = 0; k < shape.zeros().size(); k++) {
            if (multiple ? shape.order(k) > 2 : shape.zeros().get(k).isDrop()) {
                // After a merge, start about where the flow had got to.
                zeros.put(k, ending.defect().shift(-(shape.order(k) + 2L) * merges * Newton.PATIENCE / 2));
            }
        }
        Map<Integer, Mag> points = new HashMap<>();
        if (!multiple) {
            shape.dropped().forEach(point -> points.put(point, ending.defect()));
        }
        split(showing(ending.defect(), ending.iterate(), ending.conditioning()), new DropDefects(zeros, points));
    }

    /** A form that is given up, to enough digits to show a defect of this size. */
    private ProofAttempt showing(Mag defect, Iterate iterate, Conditioning conditioning) {
        int shown = Decimals.places(defect) + 6;
        PrecisionBudget enough =
                new PrecisionBudget(PrecisionBudget.of(shown, problem.order()).wanted(), budget.caution());
        return ProofAttempt.bounding(setting, iterate, conditioning, enough, shown);
    }

    private boolean splitEarly(Iterate iterate, Conditioning conditioning, int goodBits) {
        try {
            return splitUnproved(iterate, conditioning, goodBits);
        } catch (IndeterminateException tooRough) {
            // So few bits may not tell the points of a cluster apart. Refining the form mends that.
            return false;
        }
    }

    /**
     * Splits the drops of a large form whose levels are plainly above the iterate's error, without the cost of proving
     * the form first. False if there are none, or if refining it further may show more.
     */
    private boolean splitUnproved(Iterate iterate, Conditioning conditioning, int goodBits) {
        Shape shape = iterate.shape();
        if (!hasty
                || sharpening
                || !shape.hasDrops()
                || shape.zeros().size() < LARGE
                || !shape.isRegular(problem.points().size())) {
            return false;
        }
        DropDefects open = DropDefects.plain(setting, iterate, goodBits);
        Mag highest = open.highest();
        // The form is kept for comparison, and must show some digits of its level.
        boolean settled = open.coverAll(shape) && highest.bits() > 2 * DropDefects.PLAIN - goodBits;
        if (highest.isZero() || (!settled && goodBits < budget.half(conditioning))) {
            return false;
        }
        unproved = iterate;
        apparentDrop =
                apparentDrop == null ? showing(highest, iterate, conditioning).forComparison() : apparentDrop;
        split(new DropSplitting(setting, shape, iterate.balls(goodBits), open, goodBits + 32));
        return true;
    }

    private void split(ProofAttempt attempt, DropDefects defects) {
        sharpening = false;
        apparentDrop = apparentDrop == null ? attempt.forComparison() : apparentDrop;
        split(new DropSplitting(setting, attempt.enclosures().shape(), attempt.zeros(), defects, attempt.bits()));
    }

    private void split(DropSplitting splitting) {
        progress.report("splitting an apparent genus drop");
        // Once a start has failed or merged, the next must differ from it.
        restart(seed -> splitting.start(seed, merges == 0 && budget.caution() == 0), 0);
    }

    private void restart(LongFunction<Iterate> from, int goodBits) {
        start = from;
        startBits = goodBits;
    }

    private void record(Refinement.Step step, List<Ball> values) {
        // The first step starts from the double tier's own solution.
        ofDoubles = steps.isEmpty() ? TierResiduals.of(setting, values) : ofDoubles;
        steps.add(step);
        progress.report((step.newton() ? "Newton step at " : "flow step at ") + step.digits() + " digits");
    }
}
