package org.boutroux.internal.proof.ball;

import org.boutroux.internal.threads.Cancellation;

/**
 * The leading columns of many products at once, exactly. With the planes of x and y listed from the highest, column i is
 * Σ x_p · y_(i−p). It is held as low + B · high.
 *
 * <p>Long factors are split into even and odd planes. Then E = x_even · y_even and O = x_odd · y_odd give column 2i as
 * E_i + O_(i−1), and column 2i + 1 is that of (x_even + x_odd)(y_even + y_odd) less E_i and O_i: three products of half the
 * length. docs/bounds.md, "Fixed point", shows that nothing overflows.
 */
@SuppressWarnings("ArrayRecordComponent") // Working storage, never compared.
record ShortProduct(long[][] low, long[][] high) {
    /** Each split doubles the limbs, which {@link Limbs#high} needs below 2^57. */
    private static final int MOST_SPLITS = 5;

    /** Shorter factors are faster without a split (empirical). */
    private static final int SHORTEST_SPLIT = 20;

    /** The first {@code columns}, for planes of {@code size} limbs in range. No factor is longer than {@link Limbs#MOST}. */
    static ShortProduct of(long[][] x, long[][] y, int columns, int size) {
        return of(x, y, columns, size, MOST_SPLITS);
    }

    private static ShortProduct of(long[][] x, long[][] y, int columns, int size, int splits) {
        if (splits == 0 || Math.min(columns, Math.min(x.length, y.length)) < SHORTEST_SPLIT) {
            return schoolbook(x, y, columns, size);
        }
        Cancellation.check();
        int pairs = columns / 2;
        ShortProduct even = of(half(x, 0), half(y, 0), columns - pairs, size, splits - 1);
        ShortProduct odd = of(half(x, 1), half(y, 1), pairs, size, splits - 1);
        ShortProduct both = of(sums(x, pairs), sums(y, pairs), pairs, size, splits - 1);
        return new ShortProduct(join(even.low, odd.low, both.low), join(even.high, odd.high, both.high));
    }

    private static long[][] half(long[][] x, int parity) {
        long[][] half = new long[(x.length + 1 - parity) / 2][];
        for (int p = 0; p < half.length; p++) {
            half[p] = x[2 * p + parity];
        }
        return half;
    }

    private static long[][] sums(long[][] x, int most) {
        long[][] sums = new long[Math.min(most, (x.length + 1) / 2)][];
        for (int p = 0; p < sums.length; p++) {
            sums[p] = x[2 * p].clone();
            if (2 * p + 1 < x.length) {
                Limbs.add(sums[p], x[2 * p + 1], 1);
            }
        }
        return sums;
    }

    private static long[][] join(long[][] even, long[][] odd, long[][] both) {
        long[][] columns = new long[even.length + both.length][];
        for (int i = 0; i < even.length; i++) {
            if (i < both.length) {
                Limbs.add(both[i], even[i], -1);
                Limbs.add(both[i], odd[i], -1);
                columns[2 * i + 1] = both[i];
            }
            if (i > 0) {
                Limbs.add(even[i], odd[i - 1], 1);
            }
            columns[2 * i] = even[i];
        }
        return columns;
    }

    private static ShortProduct schoolbook(long[][] x, long[][] y, int columns, int size) {
        long[][] low = new long[columns][];
        long[][] high = new long[columns][];
        for (int i = 0; i < columns; i++) {
            low[i] = new long[size];
            high[i] = new long[size];
            for (int p = Math.max(0, i + 1 - y.length); p <= Math.min(i, x.length - 1); p++) {
                addProducts(low[i], high[i], x[p], y[i - p]);
            }
            Limbs.carry(low[i], high[i], size);
        }
        return new ShortProduct(low, high);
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
