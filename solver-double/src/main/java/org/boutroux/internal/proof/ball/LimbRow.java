package org.boutroux.internal.proof.ball;

import java.util.Arrays;

/**
 * Real numbers in fixed point that are changed in place: the j-th is Σ planes[k][j] · B^(low + k). Each plane has its own
 * length, beyond which it is 0, so the small last coefficients of a series cost only the limbs that they have.
 */
final class LimbRow {
    /** A long can hold this many products' low parts, and twice as many high parts, of limbs up to 3B/2. */
    private static final int RUN = 512;

    private final int low;
    private final int capacity;
    private long[][] planes = {};
    private int[] lengths = {};

    /** Since the last carry, each limb has gained at most this many low parts, and twice as many high parts. */
    private int uncarried;

    /** Zeros. No plane will be longer than the capacity. */
    LimbRow(int low, int capacity) {
        this.low = low;
        this.capacity = capacity;
    }

    /** Exactly these numbers, for a place {@code low} that is at most theirs. */
    static LimbRow of(LimbVector x, int low, int capacity) {
        LimbRow row = new LimbRow(low, capacity);
        for (int k = 0; k < x.end() - low; k++) {
            long[] plane = row.plane(k, x.size());
            for (int j = 0; j < x.size(); j++) {
                plane[j] = x.limb(low + k, j);
            }
        }
        row.carry();
        return row;
    }

    /** Exactly the first numbers. */
    LimbVector toVector(int size) {
        long[][] copy = new long[planes.length][];
        Arrays.setAll(copy, k -> Arrays.copyOf(planes[k], size));
        return new LimbVector(copy, low, size);
    }

    /** A copy that will not be changed. */
    LimbRow copy() {
        LimbRow copy = new LimbRow(low, 0);
        copy.lengths = lengths.clone();
        copy.planes = new long[planes.length][];
        for (int k = 0; k < planes.length; k++) {
            copy.planes[k] = Arrays.copyOf(planes[k], lengths[k]);
        }
        return copy;
    }

    /** All numbers from this index on are 0. */
    int length() {
        int longest = 0;
        for (int length : lengths) {
            longest = Math.max(longest, length);
        }
        return longest;
    }

    /** Plane k, lengthened as needed. Two zeros follow the longest. */
    private long[] plane(int k, int length) {
        while (planes.length <= k) {
            planes = Arrays.copyOf(planes, planes.length + 1);
            lengths = Arrays.copyOf(lengths, planes.length);
            planes[planes.length - 1] = new long[capacity + 2];
        }
        lengths[k] = Math.max(lengths[k], length);
        return planes[k];
    }

    /** Sets the numbers from this index on to 0. */
    void truncate(int length) {
        for (int k = 0; k < planes.length; k++) {
            if (lengths[k] > length) {
                Arrays.fill(planes[k], length, lengths[k], 0);
                lengths[k] = length;
            }
        }
    }

    /**
     * Becomes y_j = x_(j−1) + x_(j+1), with y_0 = x_1, and with the term that links x_doubled to the other of x_0 and x_1
     * counted twice. There is no carry, so a limb may reach 3B/2.
     */
    void setToNeighbours(LimbRow x, int doubled) {
        truncate(0);
        for (int k = 0; k < x.planes.length; k++) {
            if (x.lengths[k] > 0) {
                long[] from = x.planes[k];
                long[] to = plane(k, x.lengths[k] + 1);
                to[0] = from[1];
                for (int j = 1; j < lengths[k]; j++) {
                    to[j] = from[j - 1] + from[j + 1];
                }
                to[1 - doubled] += from[doubled];
            }
        }
    }

    /**
     * Adds sign · c · x, for c = Σ limbs[p] · B^(place + p), leaving the limbs out of range. In units of the last limb, each
     * of c's limbs adds an error of at most 1/2 from the column that is rounded, and 0.76 from those that are skipped.
     */
    void addProduct(LimbRow x, long[] limbs, int place, int sign) {
        Limbs.requireShort(limbs.length);
        for (int p = 0; p < limbs.length; p++) {
            int shift = x.low + place + p - low;
            for (int q = Math.max(0, -1 - shift); limbs[p] != 0 && q < x.planes.length; q++) {
                int count = x.lengths[q];
                if (count > 0 && q + shift < 0) {
                    addRounded(plane(0, count), x.planes[q], sign * limbs[p], count);
                } else if (count > 0) {
                    add(plane(q + shift, count), plane(q + shift + 1, count), x.planes[q], sign * limbs[p], count);
                }
            }
            if (++uncarried == RUN) {
                carry();
            }
        }
    }

    private static void add(long[] plane, long[] next, long[] x, long c, int count) {
        for (int j = 0; j < count; j++) {
            long limb = x[j];
            plane[j] += Limbs.low(limb, c);
            next[j] += Limbs.high(limb, c);
        }
    }

    private static void addRounded(long[] plane, long[] x, long c, int count) {
        for (int j = 0; j < count; j++) {
            plane[j] += Limbs.high(x[j], c) + (Limbs.low(x[j], c) >> (Limbs.BITS - 1));
        }
    }

    /** Brings every limb into range, and leaves off the zeros at the end of each plane. */
    void carry() {
        uncarried = 0;
        for (int k = 0; k < planes.length; k++) {
            long[] plane = planes[k];
            int count = lengths[k];
            while (count > 0 && Limbs.excess(plane[count - 1]) == 0) {
                count--;
            }
            if (count > 0) {
                Limbs.carry(plane, plane(k + 1, count), count);
            }
            while (lengths[k] > 0 && plane[lengths[k] - 1] == 0) {
                lengths[k]--;
            }
        }
    }

    /**
     * Adds sign · Σ x_j · y_j to the limbs of one number, whose lowest is at {@code place}, skipping the columns below that.
     * The sum must have room.
     */
    static void addDot(long[] sum, int place, LimbRow x, LimbRow y, int sign) {
        Limbs.requireShort(x.planes.length);
        for (int p = 0; p < x.planes.length; p++) {
            int shift = x.low + p + y.low - place;
            for (int q = Math.max(0, -shift); q < y.planes.length; q++) {
                int count = Math.min(x.lengths[p], y.lengths[q]);
                for (int from = 0; from < count; from += RUN) {
                    addDot(sum, shift + q, x.planes[p], y.planes[q], from, Math.min(count, from + RUN), sign);
                }
            }
        }
    }

    // Each entry that is touched is brought into range, and the one above them gains under 2^10.
    private static void addDot(long[] sum, int k, long[] x, long[] y, int from, int to, int sign) {
        long low = 0;
        long high = 0;
        for (int j = from; j < to; j++) {
            low += Limbs.low(x[j], y[j]);
            high += Limbs.high(x[j], y[j]);
        }
        low = sum[k] + sign * low;
        high = sum[k + 1] + sign * high + Limbs.excess(low);
        sum[k] = low - (Limbs.excess(low) << Limbs.BITS);
        sum[k + 1] = high - (Limbs.excess(high) << Limbs.BITS);
        sum[k + 2] += Limbs.excess(high);
    }

    /** The place just above the highest plane. */
    int end() {
        return low + planes.length;
    }
}
