package org.boutroux.internal.proof.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.boutroux.internal.threads.ParallelPieces;

/** Exact real numbers: the j-th is Σ planes[k][j] · B^(low + k). No plane is ever changed, and the highest is not all 0. */
final class LimbVector {
    /** A product of more limbs than this is taken a slice at a time, to keep its working storage small (empirical). */
    private static final int LARGE = 1 << 16;

    private static final int SLICE = 64;

    private final long[][] planes;
    private final int low;
    private final int size;

    /** From planes whose limbs are in range. */
    LimbVector(long[][] planes, int low, int size) {
        int used = planes.length;
        while (used > 0 && isZero(planes[used - 1])) {
            used--;
        }
        this.planes = used == planes.length ? planes : Arrays.copyOf(planes, used);
        this.low = low;
        this.size = size;
    }

    private static boolean isZero(long[] plane) {
        for (long limb : plane) {
            if (limb != 0) {
                return false;
            }
        }
        return true;
    }

    static LimbVector zero(int size) {
        return new LimbVector(new long[0][], 0, size);
    }

    /** The numbers mantissa · 2^exponent. */
    static LimbVector of(BigInteger[] mantissas, int[] exponents) {
        int low = Integer.MAX_VALUE;
        for (int exponent : exponents) {
            low = Math.min(low, Math.floorDiv(exponent, Limbs.BITS));
        }
        List<long[]> planes = new ArrayList<>();
        for (int j = 0; j < mantissas.length; j++) {
            long[] limbs = Limbs.of(mantissas[j], exponents[j] - Limbs.BITS * low);
            for (int k = 0; k < limbs.length; k++) {
                if (k == planes.size()) {
                    planes.add(new long[mantissas.length]);
                }
                planes.get(k)[j] = limbs[k];
            }
        }
        return new LimbVector(planes.toArray(new long[0][]), low, mantissas.length);
    }

    /** The same for mantissas below B. */
    static LimbVector of(long[] mantissas, int[] exponents) {
        IntSummaryStatistics range = Arrays.stream(exponents).summaryStatistics();
        int low = Math.floorDiv(range.getMin(), Limbs.BITS);
        long[][] planes = zeros(Math.floorDiv(range.getMax(), Limbs.BITS) + 3 - low, mantissas.length);
        for (int j = 0; j < mantissas.length; j++) {
            int k = Math.floorDiv(exponents[j], Limbs.BITS) - low;
            long power = 1L << Math.floorMod(exponents[j], Limbs.BITS);
            planes[k][j] = Limbs.low(mantissas[j], power);
            planes[k + 1][j] = Limbs.high(mantissas[j], power);
        }
        return new LimbVector(carried(planes, mantissas.length), low, mantissas.length);
    }

    /** From planes out of range. The last must have room for the carry. */
    private static long[][] carried(long[][] planes, int size) {
        for (int k = 0; k + 1 < planes.length; k++) {
            Limbs.carry(planes[k], planes[k + 1], size);
        }
        return planes;
    }

    private static long[][] zeros(int count, int size) {
        long[][] planes = new long[count][];
        for (int k = 0; k < count; k++) {
            planes[k] = new long[size];
        }
        return planes;
    }

    int size() {
        return size;
    }

    boolean isZero() {
        return planes.length == 0;
    }

    /** The place of the lowest plane. */
    int low() {
        return low;
    }

    /** The place just above the highest plane. */
    int end() {
        return low + planes.length;
    }

    /** The j-th number's limb at any place. */
    long limb(int place, int j) {
        return place < low || place >= end() ? 0 : planes[place - low][j];
    }

    /** Exactly the j-th number over B^from, for a place that is at most {@link #low}. */
    BigInteger integer(int j, int from) {
        long[] limbs = new long[Math.max(0, end() - from)];
        for (int k = 0; k < limbs.length; k++) {
            limbs[k] = limb(from + k, j);
        }
        return Limbs.integer(limbs);
    }

    /** Exactly this + sign · y. */
    LimbVector plus(LimbVector y, int sign) {
        if (y.isZero() || (isZero() && sign > 0)) {
            return y.isZero() ? this : y;
        }
        int from = isZero() ? y.low : Math.min(low, y.low);
        long[][] sum = new long[(isZero() ? y.end() : Math.max(end(), y.end())) + 1 - from][];
        long[] zero = new long[size];
        long[] carry = new long[size];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = Limbs.add(plane(from + k, zero), y.plane(from + k, zero), sign, carry, new long[size]);
        }
        return new LimbVector(sum, from, size);
    }

    private long[] plane(int place, long[] zero) {
        return place < low || place >= end() ? zero : planes[place - low];
    }

    /** Exactly the sums of these terms, each taken from its own source. Their weights have been checked. */
    static LimbVector combination(int size, LinearTerms[] terms, LimbVector[] sources) {
        int from = Integer.MAX_VALUE;
        int end = Integer.MIN_VALUE;
        for (LimbVector source : sources) {
            from = source.isZero() ? from : Math.min(from, source.low);
            end = source.isZero() ? end : Math.max(end, source.end());
        }
        if (end < from) {
            return zero(size);
        }
        long[][] sum = zeros(end + 1 - from, size);
        for (int t = 0; t < terms.length; t++) {
            for (int k = 0; k < sources[t].planes.length; k++) {
                terms[t].addTo(sum[sources[t].low + k - from], sources[t].planes[k]);
            }
        }
        return new LimbVector(carried(sum, size), from, size);
    }

    /**
     * The products, entry by entry, each within 2^−bits/15. The column just below the last limb is summed and dropped, which
     * errs by half a unit of that limb. Each lower one holds at most 4096 products of B²/4, or 1024 units for the first.
     */
    LimbVector times(LimbVector y, int bits) {
        int fraction = Limbs.fraction(bits);
        int top = end() + y.end() - 2;
        int columns = Math.min(planes.length + y.planes.length - 1, top + fraction + 2);
        if (isZero() || y.isZero() || columns <= 0) {
            return zero(size);
        }
        Limbs.requireShort(Math.max(planes.length, y.planes.length));
        if (size > 2 * SLICE && (long) size * columns > LARGE) {
            return inSlices(y, bits);
        }
        ShortProduct.Columns product = ShortProduct.of(fromTheTop(), y.fromTheTop(), columns, size);
        long[][] sum = new long[columns + 2][];
        long[] zero = new long[size];
        long[] carry = new long[size];
        for (int k = 0; k <= columns; k++) {
            long[] own = k < columns ? product.low()[columns - 1 - k] : new long[size];
            sum[k] = Limbs.add(own, k > 0 ? product.high()[columns - k] : zero, 1, carry, own);
        }
        sum[columns + 1] = carry;
        int from = top + 1 - columns;
        int dropped = from < -fraction ? 1 : 0;
        return new LimbVector(Arrays.copyOfRange(sum, dropped, sum.length), from + dropped, size);
    }

    private LimbVector inSlices(LimbVector y, int bits) {
        int from = Math.max(-Limbs.fraction(bits), low + y.low);
        long[][] all = zeros(end() + y.end() + 1 - from, size);
        ParallelPieces.map((size + SLICE - 1) / SLICE, piece -> {
            int start = piece * SLICE;
            int count = Math.min(SLICE, size - start);
            LimbVector part = slice(start, count).times(y.slice(start, count), bits);
            for (int k = 0; k < part.planes.length; k++) {
                System.arraycopy(part.planes[k], 0, all[part.low + k - from], start, count);
            }
            return piece;
        });
        return new LimbVector(all, from, size);
    }

    /** Exactly the numbers from this index on. */
    LimbVector slice(int start, int count) {
        Objects.checkFromIndexSize(start, count, size);
        long[][] part = new long[planes.length][];
        for (int k = 0; k < part.length; k++) {
            part[k] = Arrays.copyOfRange(planes[k], start, start + count);
        }
        return new LimbVector(part, low, count);
    }

    private long[][] fromTheTop() {
        long[][] reversed = new long[planes.length][];
        for (int k = 0; k < planes.length; k++) {
            reversed[k] = planes[planes.length - 1 - k];
        }
        return reversed;
    }
}
