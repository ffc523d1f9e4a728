package org.boutroux.internal.refine.newton;

import java.util.Optional;
import org.boutroux.internal.proof.ball.Mag;

/**
 * Estimates of how far Newton's method has got, and of how far its next step can get.
 *
 * @param good the good bits of the iterate
 * @param bend the bits by which a step falls short of doubling them, which are at most the curvature
 * @param lastStep the size of the Newton step that gave the iterate, or 0 if none did
 * @param error an estimate of what that step left
 */
record Convergence(int good, int bend, Mag lastStep, Mag error) {
    /** The bits that a {@link PairStep} loses to the well-conditioned part of the problem (empirical). */
    private static final int LOST_BESIDE_PAIRS = 24;

    /** Of an iterate that no Newton step gave. */
    static Convergence atStart(int good, int bend) {
        return new Convergence(good, bend, Mag.ZERO, Mag.ZERO);
    }

    /** The same iterate, on which a step was tried with too few bits. */
    Convergence bending(int bits) {
        return new Convergence(good, bits, lastStep, error);
    }

    /**
     * After a Newton step.
     *
     * @param plain whether the shape is regular and there is no cluster, so that one step is a guide to the next
     */
    Convergence after(
            NewtonStep step, Optional<PairStep> paired, Conditioning conditioning, boolean plain, int target) {
        int curvature = conditioning.curvature();
        Mag square = step.size().power(2);
        // A zero in a cluster moves in proportion to its width, which the largest move does not show.
        Mag cautious = step.remainder().isZero() ? square.shift(curvature) : step.remainder();
        Mag remainder = plain ? cautious.min(step.likelyRemainder(lastStep)) : cautious;
        int next = square.isZero()
                ? curvature
                : Math.min(curvature, Math.max(8, remainder.over(square).bits()));
        // A step that is longer than the last one foretold shows that the pairs' model is wrong.
        if (paired.isPresent()
                && paired.get().remainder().lessThan(remainder)
                && (lastStep.isZero() || step.size().atMost(error.shift(8)))) {
            remainder = paired.get().remainder();
            next = Math.min(next, LOST_BESIDE_PAIRS - conditioning.conditionBits());
        }
        Mag left = remainder.plus(step.noise());
        // One step alone shows nothing of how the errors shrink, so it ends the run only by the cautious estimate.
        boolean sure = !lastStep.isZero() || -cautious.plus(step.noise()).bits() >= target;
        return new Convergence(sure ? -left.bits() : Math.min(-left.bits(), target - 1), next, step.size(), left);
    }

    /** The accuracy to aim for next: the highest in reach from which halvings lead exactly to the target. */
    int nextLevel(int target, int curvature) {
        int lowest = curvature + 40;
        int reach = Math.max(lowest, 2 * good - bend);
        int level = target;
        while (level > reach) {
            level = (level + bend) / 2 + 3;
        }
        return Math.max(lowest, level > good + 8 ? level : Math.min(reach, target));
    }
}
