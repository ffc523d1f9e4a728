package org.boutroux.internal.refine.newton;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apfloat.Apfloat;
import org.boutroux.certificate.Refinement;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.claims.CertificateVerifier;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.Decimals;

/**
 * Refines an iterate with its shape held. While a correction is comparable to a gap it follows the flow, stepping in
 * the coefficients. After that it takes Newton steps, doubling the precision each time. A {@link PairStep} starts them early.
 */
public final class Newton {
    /** The flow's step while some zero would move further than {@link #LONG_STRIDE} of its gap (empirical). */
    private static final double DAMPING = 0.6;

    private static final Mag LONG_STRIDE = Mag.of(0.3);

    /** Below this stride a step in the roots is as good as one in the coefficients. */
    static final Mag SHORT_STRIDE = Mag.twoTo(-10);

    /** A step that is a small move is not damped, until this many have failed to lower the residual (empirical). */
    private static final int MOST_SETBACKS = 3;

    private static final Mag SMALL_MOVE = Mag.twoTo(-20);

    private static final int MOST_STEPS = 250;

    /** Points this many bits apart are a cluster: the precision and the printed digits must then tell them apart. */
    private static final int TIGHT = 46;

    /** A {@link Watcher} sees no iterate that is worse than doubles. */
    private static final int LEAST_WATCHED = 53;

    /** The bits by which a gap must shrink before it first counts as closing (empirical). */
    public static final int PATIENCE = 14;

    /** How a run ended. */
    public sealed interface Ending {}

    /** The iterate is as accurate as the budget asks. */
    public record Converged(Iterate iterate, Conditioning conditioning) implements Ending {}

    /** Roots kept closing in on each other, and have been merged. */
    public record Merged(Iterate iterate) implements Ending {}

    /** The overdetermined shape has no solution here: this defect remains. */
    public record Inconsistent(Iterate iterate, Conditioning conditioning, Mag defect) implements Ending {}

    /** The caller has given the shape up. */
    public record GivenUp() implements Ending {}

    /** Sees the iterate after each Newton step that leaves it short of the budget. */
    public interface Watcher {
        /** Whether to refine it no further. About {@code goodBits} of it are right. */
        boolean givesUp(Iterate iterate, Conditioning conditioning, int goodBits);
    }

    private final ProofSetting setting;

    /** log₂ of 1 over the least distance between two points or poles, if that is beyond doubles; otherwise 0. */
    private final int clusterBits;

    private final BiConsumer<Refinement.Step, List<Ball>> log;

    /** The log hears of each step, with the values of the equations before it. */
    public Newton(ProofSetting setting, BiConsumer<Refinement.Step, List<Ball>> log) {
        this.setting = setting;
        this.log = log;
        this.clusterBits = clusterBits(setting);
    }

    /** A lower bound of the least distance between two of these, or 1 if that is less. */
    private static Mag closest(List<Ball> places) {
        Mag least = Mag.ONE;
        for (int j = 0; j < places.size(); j++) {
            for (int k = 0; k < j; k++) {
                least = least.min(places.get(j).distanceBelow(places.get(k)));
            }
        }
        return least;
    }

    private static int clusterBits(ProofSetting setting) {
        for (int bits = 96; ; bits *= 4) {
            Mag least = closest(setting.framedPlaces(bits));
            if (!least.isZero()) {
                return -least.bits() > TIGHT ? 1 - least.bits() : 0;
            }
            if (bits > CertificateVerifier.MOST_BITS) {
                throw new IndeterminateException("two points or poles could not be told apart");
            }
        }
    }

    /**
     * Refines until the iterate converges or its shape proves wrong.
     *
     * @param accuracy about how many bits of the start are good
     * @param patience a gap that shrinks by this many bits is taken to be closing
     */
    public Ending run(Iterate start, int accuracy, PrecisionBudget budget, int patience, Watcher watcher) {
        boolean regular = start.shape().isRegular(setting.points().size());
        Iterate iterate = start;
        Conditioning conditioning = firstGuess(start);
        List<Mag> firstGaps = null;
        Convergence convergence = Convergence.atStart(accuracy, conditioning.gapBits() + 4);
        Mag least = Mag.ZERO;
        int setbacks = 0;
        boolean plain = regular && clusterBits == 0;
        for (int count = 0; count < MOST_STEPS; count++) {
            int target = regular ? budget.half(conditioning) : budget.overdetermined(conditioning);
            int good = convergence.good();
            if (good >= target && firstGaps != null) {
                return new Converged(iterate, conditioning);
            }
            if (!convergence.lastStep().isZero()
                    && good >= LEAST_WATCHED
                    && watcher.givesUp(iterate, conditioning, good)) {
                return new GivenUp();
            }
            int bits = convergence.nextLevel(target, conditioning.curvature())
                    + conditioning.lossBits()
                    + 4
                    + budget.caution();
            NewtonStep step = NewtonStep.at(setting, iterate, bits, clusterBits);
            conditioning = Conditioning.of(step, bits, clusterBits);
            int curvature = conditioning.curvature();
            if (step.noise().bits() > -curvature - 16) {
                convergence = convergence.bending(curvature);
                continue;
            }
            firstGaps = firstGaps == null ? step.gaps() : firstGaps;
            Optional<PairStep> paired = plain ? PairStep.of(step, bits) : Optional.empty();
            boolean newton = paired.isPresent() || step.stride().atMost(SHORT_STRIDE);
            log.accept(step(newton, bits, step.residual()), step.values());
            if (newton) {
                iterate = paired.isPresent() ? iterate.plus(paired.get().delta()) : corrected(iterate, step, bits);
                convergence = convergence.after(step, paired, conditioning, plain, target);
                if (convergence.error().shift(8).lessThan(step.defect())) {
                    return new Inconsistent(iterate, conditioning, step.defect());
                }
            } else {
                Optional<Iterate> merged =
                        ClusterMerging.closing(iterate.shape(), step, firstGaps, patience, bits + clusterBits);
                if (merged.isPresent()) {
                    return new Merged(merged.get());
                }
                // The periods are nearly linear in the coefficients of very close roots, whatever the stride.
                setbacks += step.residual().lessThan(least) || least.isZero() ? 0 : 1;
                least = least.isZero() ? step.residual() : least.min(step.residual());
                iterate = flowed(
                        iterate,
                        step,
                        bits,
                        setbacks < MOST_SETBACKS && step.size().atMost(SMALL_MOVE));
                convergence = Convergence.atStart(0, curvature);
            }
        }
        throw new IndeterminateException("the refinement did not converge in " + MOST_STEPS + " steps");
    }

    /**
     * Corrects a guess at the least precision that will do, until each zero is known to a small share of its gap. An
     * overdetermined shape keeps whatever defect it has.
     *
     * @throws IndeterminateException if that takes more steps than these
     */
    public Ending approach(Iterate start, int mostSteps) {
        Iterate iterate = start;
        Conditioning conditioning = firstGuess(start);
        List<Mag> firstGaps = null;
        for (int count = 0; count < mostSteps; count++) {
            int bits = conditioning.curvature() + conditioning.lossBits() + 44;
            NewtonStep step = NewtonStep.at(setting, iterate, bits, clusterBits);
            conditioning = Conditioning.of(step, bits, clusterBits);
            if (step.noise().bits() > -conditioning.curvature() - 16) {
                continue;
            }
            firstGaps = firstGaps == null ? step.gaps() : firstGaps;
            log.accept(step(false, bits, step.residual()), step.values());
            if (step.stride().atMost(SHORT_STRIDE)) {
                return new Converged(corrected(iterate, step, bits), conditioning);
            }
            Optional<Iterate> merged =
                    ClusterMerging.closing(iterate.shape(), step, firstGaps, PATIENCE, bits + clusterBits);
            if (merged.isPresent()) {
                return new Merged(merged.get());
            }
            iterate = flowed(iterate, step, bits, false);
        }
        throw new IndeterminateException("the flow did not settle in " + mostSteps + " steps");
    }

    /**
     * A short step. Zeros at a scale between two clusters can be so weakly held that the square of a stride, which a step in
     * the roots leaves in their product, would throw them far off. So with clusters it too is taken in the coefficients.
     */
    private Iterate corrected(Iterate iterate, NewtonStep step, int bits) {
        return iterate.plus(clusterBits == 0 ? step.delta() : CoefficientStep.step(step, 1, bits, bits + clusterBits));
    }

    private Iterate flowed(Iterate iterate, NewtonStep step, int bits, boolean bold) {

        return iterate.plus(CoefficientStep.step(
                step,
                bold || step.stride().atMost(LONG_STRIDE) ? 1 : DAMPING,
                CoefficientStep.ROUGH,
                bits + clusterBits));
    }

    /** The record of a step at this precision. */
    public static Refinement.Step step(boolean newton, int bits, Mag residual) {
        return new Refinement.Step(
                newton,
                (int) (bits / Decimals.BITS_PER_DIGIT),
                residual.max(Mag.twoTo(-bits)).log2() / Decimals.BITS_PER_DIGIT);
    }

    private Conditioning firstGuess(Iterate start) {
        int bits = 128 + clusterBits;
        for (var zero : start.zeros()) {
            bits = Math.max(bits, Decimals.bits((int) Math.max(0, Math.max(places(zero.real()), places(zero.imag())))));
        }
        List<Ball> zeros = start.balls(bits);
        Mag gap = Iterate.gaps(BallDifferential.of(setting, start.shape(), zeros, bits)).stream()
                .reduce(Mag.ONE, Mag::min);
        if (gap.isZero()) {
            throw new IndeterminateException("two roots coincide");
        }
        int gapBits = Math.max(clusterBits, 1 - gap.bits());
        // Only a gap between two zeros costs digits, and only so far as it is narrower than the clusters.
        int lossBits = Math.max(0, 1 - closest(zeros).max(gap).bits() - clusterBits) + 8;
        return new Conditioning(Mag.twoTo(gapBits + 4L), gapBits, lossBits);
    }

    private static long places(Apfloat x) {
        return x.signum() == 0 ? 0 : x.size() - x.scale();
    }
}
