package org.boutroux.internal.proof.ball;

import java.util.Arrays;

/** Terms of a {@link FixedPointVector#combination}: small whole multiples of one vector's entries, each with its target. */
public final class LinearTerms {
    private final FixedPointVector source;
    private int[] terms = new int[96];
    private int end;

    /** No terms yet. */
    public LinearTerms(FixedPointVector source) {
        this.source = source;
    }

    /** Adds weight · source[index + i] to entry target + i of the result, for each i below the count. */
    public LinearTerms add(int target, int index, int count, int weight) {
        if (end + 3 * count > terms.length) {
            terms = Arrays.copyOf(terms, 2 * (end + 3 * count));
        }
        for (int i = 0; i < count; i++) {
            terms[end++] = target + i;
            terms[end++] = index + i;
            terms[end++] = weight;
        }
        return this;
    }

    FixedPointVector source() {
        return source;
    }

    void addTo(long[] sum, long[] plane) {
        for (int k = 0; k < end; k += 3) {
            sum[terms[k]] += terms[k + 2] * plane[terms[k + 1]];
        }
    }

    void addWeightsTo(long[] totals) {
        for (int k = 0; k < end; k += 3) {
            totals[terms[k]] += Math.abs((long) terms[k + 2]);
        }
    }
}
