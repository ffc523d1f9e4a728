package org.boutroux.internal.refine.newton;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apfloat.Apfloat;
import org.boutroux.certificate.Refinement;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.Decimals;

/**
 * Refines an iterate with its shape held. While a correction is comparable to a gap it follows the flow, stepping in
 * the coefficients. After that it takes Newton steps, doubling the precision each time.
 */
public final class Newton {
    /** The flow's step while some zero would move further than {@link #LONG_STRIDE} of its gap (empirical). */
    private static final double DAMPING = 0.6;

    private static final Mag LONG_STRIDE = Mag.of(0.3);

    /** Below this stride a step in the roots is as good as one in the coefficients. */
    private static final Mag SHORT_STRIDE = Mag.twoTo(-10);

    private static final int MOST_STEPS = 250;

    /** How a run ended. */
    public sealed interface Ending {}

    /** The iterate is as accurate as the budget asks. */
    public record Converged(Iterate iterate, Conditioning conditioning) implements Ending {}

    /** Roots kept closing in on each other, and have been merged. */
    public record Merged(Iterate iterate) implements Ending {}

    /** The overdetermined shape has no solution here: this defect remains. */
    public record Inconsistent(Iterate iterate, Conditioning conditioning, Mag defect) implements Ending {}

    private final ProofSetting setting;
    private final BiConsumer<Refinement.Step, List<Ball>> log;

    /** The log hears of each step, with the values of the equations before it. */
    public Newton(ProofSetting setting, BiConsumer<Refinement.Step, List<Ball>> log) {
        this.setting = setting;
        this.log = log;
    }

    /**
     * Refines until the iterate converges or its shape proves wrong.
     *
     * @param accuracy about how many bits of the start are good
     * @param patience a gap that shrinks by this many bits is taken to be closing
     */
    public Ending run(Iterate start, int accuracy, PrecisionBudget budget, int patience) {
        boolean regular = start.shape().isRegular(setting.points().size());
        Iterate iterate = start;
        Conditioning conditioning = firstGuess(start);
        List<Mag> firstGaps = null;
        int good = accuracy;
        for (int count = 0; count < MOST_STEPS; count++) {
            int target = regular ? budget.half(conditioning) : budget.overdetermined(conditioning);
            if (good >= target && firstGaps != null) {
                return new Converged(iterate, conditioning);
            }
            int bits =
                    nextLevel(good, target, conditioning.curvature()) + conditioning.lossBits() + 4 + budget.caution();
            NewtonStep step = NewtonStep.at(setting, iterate, bits);
            conditioning = Conditioning.of(step, bits);
            int curvature = conditioning.curvature();
            if (step.noise().bits() > -curvature - 16) {
                continue;
            }
            firstGaps = firstGaps == null ? step.gaps() : firstGaps;
            boolean newton = step.stride().atMost(SHORT_STRIDE);
            log.accept(step(newton, bits, step.residual()), step.values());
            if (newton) {
                iterate = iterate.plus(step.delta());
                Mag error = step.size().power(2).shift(curvature).plus(step.noise());
                if (error.shift(8).lessThan(step.defect())) {
                    return new Inconsistent(iterate, conditioning, step.defect());
                }
                good = -error.bits();
            } else {
                Optional<Iterate> merged = ClusterMerging.closing(iterate.shape(), step, firstGaps, patience, bits);
                if (merged.isPresent()) {
                    return new Merged(merged.get());
                }
                iterate =
                        iterate.plus(CoefficientStep.step(step, step.stride().atMost(LONG_STRIDE) ? 1 : DAMPING, bits));
                good = 0;
            }
        }
        throw new IndeterminateException("the refinement did not converge in " + MOST_STEPS + " steps");
    }

    /** The record of a step at this precision. */
    public static Refinement.Step step(boolean newton, int bits, Mag residual) {
        return new Refinement.Step(
                newton,
                (int) (bits / Decimals.BITS_PER_DIGIT),
                residual.max(Mag.twoTo(-bits)).log2() / Decimals.BITS_PER_DIGIT);
    }

    private Conditioning firstGuess(Iterate start) {
        int bits = 128;
        for (var zero : start.zeros()) {
            bits = Math.max(bits, Decimals.bits((int) Math.max(0, Math.max(places(zero.real()), places(zero.imag())))));
        }
        Mag gap = Iterate.gaps(BallDifferential.of(setting, start.shape(), start.balls(bits), bits)).stream()
                .reduce(Mag.ONE, Mag::min);
        if (gap.isZero()) {
            throw new IndeterminateException("two roots coincide");
        }
        int gapBits = 1 - gap.bits();
        return new Conditioning(Mag.twoTo(gapBits + 4L), gapBits, gapBits + 8);
    }

    private static long places(Apfloat x) {
        return x.signum() == 0 ? 0 : x.size() - x.scale();
    }

    /** The accuracy to aim for next: the highest in reach from which halvings lead exactly to the target. */
    private static int nextLevel(int good, int target, int curvature) {
        int lowest = curvature + 40;
        int reach = Math.max(lowest, 2 * good - curvature);
        int level = target;
        while (level > reach) {
            level = (level + curvature) / 2 + 3;
        }
        return Math.max(lowest, level > good + 8 ? level : Math.min(reach, target));
    }
}
