package org.boutroux.internal.refine.newton;

import org.boutroux.internal.proof.ball.Mag;

/**
 * Estimates of how hard a solution is to pin down.
 *
 * @param condition the Jacobian's condition number
 * @param gapBits log₂ of 1 over the smallest gap, or over the width of a cluster of points or poles
 * @param lossBits log₂ of the rounding of a Newton step over the working precision
 */
public record Conditioning(Mag condition, int gapBits, int lossBits) {
    static Conditioning of(NewtonStep step, int bits, int clusterBits) {
        return new Conditioning(
                step.condition(),
                Math.max(step.gapBits(), clusterBits),
                Math.max(0, step.noise().bits() + bits));
    }

    int conditionBits() {
        return Math.max(0, condition.bits());
    }

    /** μ: a Newton step of size δ leaves an error of about 2^μ δ². */
    int curvature() {
        return Math.max(conditionBits(), gapBits) + 4;
    }
}
