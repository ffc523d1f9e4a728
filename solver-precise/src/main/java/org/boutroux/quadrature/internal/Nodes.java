package org.boutroux.quadrature.internal;

import java.util.Arrays;
import org.boutroux.ball.internal.Ball;
import org.boutroux.ball.internal.Elementary;
import org.boutroux.ball.internal.Fixed;
import org.boutroux.ball.internal.IndeterminateException;
import org.boutroux.ball.internal.Mag;

/**
 * The n Chebyshev nodes cos(aπ/2n), a odd, with fast sums over them in fixed point.
 *
 * <p>The nodes fall into groups of 2^k that share the value of T_(2^k). Where T_m = c, a Chebyshev series of length 2m
 * folds to one of length m, by T_(m+j) = 2c T_j − T_(m−j), and the two halves of a group, where T_m = ±c, share the
 * products. So a series of length ℓ costs about (log₂ ℓ)/2 real × complex products a node, in place of ℓ.
 *
 * <p>Error bounds are in units u of the last place. The cosines are within 2u, and a fold multiplies an ℓ¹ norm or an
 * error by less than 4, which over all folds is less than 4ℓ².
 */
final class Nodes {
    private final int count;
    private final int groupSize;
    private final int fraction;
    private final Fixed[] cosines;

    private Nodes(int count, int fraction, Fixed[] cosines) {
        this.count = count;
        this.groupSize = groupSize(count);
        this.fraction = fraction;
        this.cosines = cosines;
    }

    // c_(j+1) = 2 c_1 c_j − c_(j−1). With c_1 within 2 units each step errs by at most 6, and an error grows as a
    // Chebyshev polynomial of the second kind, at most linearly: under 5n² units in all, which one more limb absorbs.
    static Nodes of(int count, int fraction) {
        int work = Fixed.BITS * (fraction + 1);
        Ball first = Elementary.exp(
                Elementary.pi(work + 16).over(2 * count, work + 16).timesI(), work + 16);
        if (count > 1 << 26 || !first.radius().atMost(Mag.twoTo(-work))) {
            throw new IndeterminateException("a quadrature node was not accurate enough");
        }
        Fixed step = Fixed.of(first.re().fixed(work), -work);
        Fixed twice = step.plus(step);
        Fixed[] cosines = new Fixed[count + 1];
        Fixed previous = step;
        Fixed current = Fixed.ONE;
        for (int j = 0; j <= count; j++) {
            cosines[j] = current.cut(fraction);
            Fixed next = twice.times(current, fraction + 1).minus(previous);
            previous = current;
            current = next;
        }
        return new Nodes(count, fraction, cosines);
    }

    /** The same nodes cut to fewer limbs, still within 2 units. */
    Nodes cutTo(int fewer) {
        Fixed[] cut = new Fixed[cosines.length];
        Arrays.setAll(cut, j -> cosines[j].cut(fewer));
        return new Nodes(count, fewer, cut);
    }

    /** The least count of the form m · 2^k, m ≤ 2^significantBits, that is at least n. */
    static int roundUp(int n, int significantBits) {
        int unit = Math.max(1, Integer.highestOneBit(n) >> (significantBits - 1));
        return (n + unit - 1) / unit * unit;
    }

    // At least two groups, so that one panel can use two threads.
    private static int groupSize(int count) {
        int size = Integer.lowestOneBit(count);
        return size == count ? Math.max(1, size / 2) : size;
    }

    int count() {
        return count;
    }

    int groups() {
        return count / groupSize;
    }

    /** For each node of a group, in the order of the sums below, the index j of the node cos((2j + 1)π/2n). */
    int[] indices(int group) {
        int[] indices = new int[groupSize];
        for (int i = 0; i < groupSize; i++) {
            long angle = 2L * group + 1;
            for (int m = groupSize / 2; m > 0; m /= 2) {
                angle += (i & m) == 0 ? 0 : turn(m);
            }
            indices[i] = reduce(angle) / 2;
        }
        return indices;
    }

    /** The change of angle, π/m, that negates T_m and keeps T_2m, T_4m, …. */
    private int turn(int m) {
        return 2 * count / m;
    }

    private int reduce(long angle) {
        int a = (int) (angle % (4L * count));
        return a <= 2 * count ? a : 4 * count - a;
    }

    private Fixed cosine(long angle) {
        int a = reduce(angle);
        return a <= count ? cosines[a] : Fixed.ZERO.minus(cosines[2 * count - a]);
    }

    /** Σ c_k T_k at the nodes of a group, each within (8ℓ² (‖c‖₁ + ℓu) + 3ℓ) u. */
    Fixed[] evaluate(Fixed[] series, int group) {
        Fixed[] values = new Fixed[groupSize];
        descend(series, topFold(series.length), 2L * group + 1, values, 0);
        return values;
    }

    private int topFold(int length) {
        return Math.max(groupSize / 2, Integer.highestOneBit(length - 1));
    }

    private void descend(Fixed[] c, int m, long angle, Fixed[] values, int offset) {
        if (c.length == 1) {
            Arrays.fill(values, offset, offset + Math.min(groupSize, Math.max(1, 2 * m)), c[0]);
            return;
        }
        boolean splits = m < groupSize;
        Fixed[] plus = Arrays.copyOf(c, Math.min(m, c.length));
        for (int j = 1; m + j < c.length; j++) {
            plus[m - j] = plus[m - j].minus(c[m + j]);
        }
        Fixed[] minus = plus.clone();
        Fixed t = m < c.length ? cosine(m * angle) : Fixed.ZERO;
        Fixed twice = m + 1 < c.length ? t.plus(t) : Fixed.ZERO;
        for (int j = 0; m + j < c.length; j++) {
            Fixed product = c[m + j].times(j == 0 ? t : twice, fraction);
            plus[j] = plus[j].plus(product);
            minus[j] = splits ? minus[j].minus(product) : minus[j];
        }
        descend(plus, m / 2, angle, values, offset);
        if (splits) {
            descend(minus, m / 2, angle + turn(m), values, offset + m);
        }
    }

    /**
     * Σ value · T_k(node) over a group of G nodes, for k below ℓ = length, each within 4ℓ² (2 Σ|value| + G) u. This is
     * the transpose of {@link #evaluate}.
     */
    Fixed[] moments(Fixed[] values, int group, int length) {
        return ascend(values, 0, topFold(length), 2L * group + 1, length);
    }

    private Fixed[] ascend(Fixed[] values, int offset, int m, long angle, int length) {
        if (m == 0) {
            return new Fixed[] {values[offset]};
        }
        Fixed[] plus = ascend(values, offset, m / 2, angle, length);
        Fixed[] minus = m < groupSize ? ascend(values, offset + m, m / 2, angle + turn(m), length) : null;
        Fixed[] moments = new Fixed[Math.min(2 * m, length)];
        for (int j = 0; j < plus.length; j++) {
            moments[j] = minus == null ? plus[j] : plus[j].plus(minus[j]);
        }
        Fixed t = m < length ? cosine(m * angle) : Fixed.ZERO;
        Fixed twice = m + 1 < moments.length ? t.plus(t) : Fixed.ZERO;
        for (int j = 0; m + j < moments.length; j++) {
            Fixed odd = minus == null ? plus[j] : plus[j].minus(minus[j]);
            moments[m + j] =
                    j == 0 ? odd.times(t, fraction) : odd.times(twice, fraction).minus(moments[m - j]);
        }
        return moments;
    }
}
