package org.boutroux.internal.proof.ball;

import java.util.Arrays;

/** Terms of a {@link FixedPointVector#combination}: small whole multiples of one vector's entries, each with its target. */
public final class LinearTerms {
    private final FixedPointVector source;

    private int[] targets = new int[64];
    private int[] indices = new int[64];
    private int[] weights = new int[64];
    private int terms;

    /** No terms yet. */
    public LinearTerms(FixedPointVector source) {
        this.source = source;
    }

    /** Adds weight · source[index + i] to entry target + i of the result, for each i below the count. */
    public LinearTerms add(int target, int index, int count, int weight) {
        if (terms + count > targets.length) {
            targets = Arrays.copyOf(targets, 2 * (terms + count));
            indices = Arrays.copyOf(indices, targets.length);
            weights = Arrays.copyOf(weights, targets.length);
        }
        for (int i = 0; i < count; i++) {
            targets[terms] = target + i;
            indices[terms] = index + i;
            weights[terms++] = weight;
        }
        return this;
    }

    FixedPointVector source() {
        return source;
    }

    void addTo(long[] sum, long[] plane) {
        for (int k = 0; k < terms; k++) {
            sum[targets[k]] += weights[k] * plane[indices[k]];
        }
    }

    void addWeightsTo(long[] totals) {
        for (int k = 0; k < terms; k++) {
            totals[targets[k]] += Math.abs((long) weights[k]);
        }
    }
}
