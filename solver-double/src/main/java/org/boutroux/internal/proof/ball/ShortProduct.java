package org.boutroux.internal.proof.ball;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.boutroux.internal.threads.Cancellation;

/**
 * The leading columns of many products at once, exactly. With the planes of x and y listed from the highest, column i is
 * Σ x_p · y_(i−p). It is held as low + B · high.
 *
 * <p>Long factors are split into even and odd planes. Then E = x_even · y_even and O = x_odd · y_odd give column 2i as
 * E_i + O_(i−1), and column 2i + 1 is that of (x_even + x_odd)(y_even + y_odd) less E_i and O_i: three products of half the
 * length. docs/bounds.md, "Fixed point", shows that nothing overflows.
 */
final class ShortProduct {
    /** Each split doubles the limbs, which {@link Limbs#high} needs below 2^57. */
    private static final int MOST_SPLITS = 5;

    /** Shorter factors are faster without a split (empirical). */
    private static final int SHORTEST_SPLIT = 20;

    private final int size;

    /** Planes that are no longer needed. Using them again keeps the work in the cache. */
    private final Deque<long[]> spare = new ArrayDeque<>();

    /** Planes that belong to the caller. */
    @SuppressWarnings("ArrayRecordComponent") // Working storage, never compared.
    record Columns(long[][] low, long[][] high) {}

    private ShortProduct(int size) {
        this.size = size;
    }

    /** The first {@code columns}, for planes of {@code size} limbs in range. No factor is longer than {@link Limbs#MOST}. */
    static Columns of(long[][] x, long[][] y, int columns, int size) {
        return new ShortProduct(size).product(x, y, columns, MOST_SPLITS);
    }

    private Columns product(long[][] x, long[][] y, int columns, int splits) {
        if (splits == 0 || Math.min(columns, Math.min(x.length, y.length)) < SHORTEST_SPLIT) {
            return schoolbook(x, y, columns);
        }
        Cancellation.check();
        int pairs = columns / 2;
        long[][] xSums = sums(x, pairs);
        long[][] ySums = sums(y, pairs);
        Columns both = product(xSums, ySums, pairs, splits - 1);
        release(xSums);
        release(ySums);
        Columns even = product(half(x, 0), half(y, 0), columns - pairs, splits - 1);
        Columns odd = product(half(x, 1), half(y, 1), pairs, splits - 1);
        return new Columns(join(even.low, odd.low, both.low), join(even.high, odd.high, both.high));
    }

    /** A plane that may hold anything. */
    private long[] take() {
        return spare.isEmpty() ? new long[size] : spare.pop();
    }

    private void release(long[][] planes) {
        for (long[] plane : planes) {
            spare.push(plane);
        }
    }

    private static long[][] half(long[][] x, int parity) {
        long[][] half = new long[(x.length + 1 - parity) / 2][];
        for (int p = 0; p < half.length; p++) {
            half[p] = x[2 * p + parity];
        }
        return half;
    }

    private long[][] sums(long[][] x, int most) {
        long[][] sums = new long[Math.min(most, (x.length + 1) / 2)][];
        for (int p = 0; p < sums.length; p++) {
            sums[p] = take();
            if (2 * p + 1 < x.length) {
                add(x[2 * p], x[2 * p + 1], sums[p]);
            } else {
                System.arraycopy(x[2 * p], 0, sums[p], 0, size);
            }
        }
        return sums;
    }

    private long[][] join(long[][] even, long[][] odd, long[][] both) {
        long[][] columns = new long[even.length + both.length][];
        for (int i = 0; i < even.length; i++) {
            if (i < both.length) {
                subtract(both[i], even[i], odd[i]);
                columns[2 * i + 1] = both[i];
            }
            if (i > 0) {
                add(even[i], odd[i - 1], even[i]);
            }
            columns[2 * i] = even[i];
        }
        release(odd);
        return columns;
    }

    private static void add(long[] x, long[] y, long[] sum) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] = x[j] + y[j];
        }
    }

    private static void subtract(long[] total, long[] x, long[] y) {
        for (int j = 0; j < total.length; j++) {
            total[j] -= x[j] + y[j];
        }
    }

    private Columns schoolbook(long[][] x, long[][] y, int columns) {
        long[][] low = new long[columns][];
        long[][] high = new long[columns][];
        for (int i = 0; i < columns; i++) {
            low[i] = take();
            high[i] = take();
            Arrays.fill(low[i], 0);
            Arrays.fill(high[i], 0);
            for (int p = Math.max(0, i + 1 - y.length); p <= Math.min(i, x.length - 1); p++) {
                addProducts(low[i], high[i], x[p], y[i - p]);
            }
            Limbs.carry(low[i], high[i], size);
        }
        return new Columns(low, high);
    }

    private static void addProducts(long[] low, long[] high, long[] x, long[] y) {
        for (int j = 0; j < low.length; j++) {
            long a = x[j];
            long b = y[j];
            low[j] += Limbs.low(a, b);
            high[j] += Limbs.high(a, b);
        }
    }
}
