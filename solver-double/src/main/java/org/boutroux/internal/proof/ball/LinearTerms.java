package org.boutroux.internal.proof.ball;

import java.util.Arrays;

/** Terms of a {@link FixedPointVector#combination}: small whole multiples of one vector's entries, each with its target. */
public final class LinearTerms {
    private final FixedPointVector source;

    /** The arguments of each {@link #add}, in turn. */
    private int[] runs = new int[64];

    private int end;

    /** No terms yet. */
    public LinearTerms(FixedPointVector source) {
        this.source = source;
    }

    /** Adds weight · source[index + i] to entry target + i of the result, for each i below the count. */
    public LinearTerms add(int target, int index, int count, int weight) {
        if (end + 4 > runs.length) {
            runs = Arrays.copyOf(runs, 4 * end);
        }
        if (count > 0) {
            runs[end++] = target;
            runs[end++] = index;
            runs[end++] = count;
            runs[end++] = weight;
        }
        return this;
    }

    FixedPointVector source() {
        return source;
    }

    void addTo(long[] sum, long[] plane) {
        for (int k = 0; k < end; k += 4) {
            if (runs[k + 2] == 1) {
                sum[runs[k]] += runs[k + 3] * plane[runs[k + 1]];
            } else {
                add(sum, runs[k], plane, runs[k + 1], runs[k + 2], runs[k + 3]);
            }
        }
    }

    private static void add(long[] sum, int target, long[] plane, int index, int count, long weight) {
        for (int i = 0; i < count; i++) {
            sum[target + i] += weight * plane[index + i];
        }
    }

    void addWeightsTo(long[] totals) {
        for (int k = 0; k < end; k += 4) {
            for (int i = 0; i < runs[k + 2]; i++) {
                totals[runs[k] + i] += Math.abs((long) runs[k + 3]);
            }
        }
    }
}
