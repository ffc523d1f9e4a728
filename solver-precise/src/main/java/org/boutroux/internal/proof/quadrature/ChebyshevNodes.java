package org.boutroux.internal.proof.quadrature;

import java.util.Arrays;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.FixedPoint;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.threads.Cancellation;

/**
 * The n Chebyshev nodes cos(aπ/2n), a odd, with fast sums over them in fixed point.
 *
 * <p>The nodes fall into groups of 2^k that share the value of T_(2^k). Where T_m = c, a Chebyshev series of length 2m
 * folds to one of length m, by T_(m+j) = 2c T_j − T_(m−j), and the two halves of a group, where T_m = ±c, share the
 * products. So a series of length ℓ costs about (log₂ ℓ)/2 real × complex products a node, in place of ℓ.
 *
 * <p>Angles are integers, in units of π/2n. Group g has G nodes, where G is a power of two that divides n. Its node i
 * has the angle 2g + 1 + Σ 2n/m, over the powers of two m that make up i. The invariant of {@link #descend} and {@link
 * #ascend}: a call (m, angle, offset) stands for the group's nodes from {@code offset} on, min(2m, G) of them, or one if
 * m = 0. The first has this angle, and all share its T_2m. If m ≥ G they share its T_m too. Otherwise the first m do, and
 * the other m have its negative.
 *
 * <p>Error bounds are in units u of the last place, and the cosines are within u. The bounds and the invariant are
 * derived in docs/bounds.md, "Nodes".
 */
final class ChebyshevNodes {
    private final int count;
    private final int groupSize;
    private final int fraction;
    private final FixedPoint[] cosines;

    private ChebyshevNodes(int count, int fraction, FixedPoint[] cosines) {
        this.count = count;
        this.groupSize = groupSize(count);
        this.fraction = fraction;
        this.cosines = cosines;
    }

    // c_(j+1) = 2 c_1 c_j − c_(j−1). With c_1 within 2 units each step errs by at most 5, and an error grows as a
    // Chebyshev polynomial of the second kind, at most linearly: under 5n² units in all, which one more limb absorbs.
    static ChebyshevNodes of(int count, int fraction) {
        if (count > 1 << 26) {
            throw new IndeterminateException("a quadrature rule has too many nodes");
        }
        int work = FixedPoint.BITS * (fraction + 1);
        Ball first = ElementaryFunctions.exp(
                ElementaryFunctions.pi(work + 16).over(2 * count, work + 16).timesI(), work + 16);
        FixedPoint step = withinTwoUnits(first.re(), work);
        FixedPoint twice = step.plus(step);
        FixedPoint[] cosines = new FixedPoint[count + 1];
        FixedPoint previous = step;
        FixedPoint current = FixedPoint.ONE;
        for (int j = 0; j <= count; j++) {
            Cancellation.check();
            cosines[j] = current.cut(fraction);
            FixedPoint next = twice.times(current, fraction + 1).minus(previous);
            previous = current;
            current = next;
        }
        return new ChebyshevNodes(count, fraction, cosines);
    }

    /** A real number in fixed point: one unit for its radius, and one for the cut. */
    static FixedPoint withinTwoUnits(Ball x, int bits) {
        if (!x.radius().atMost(Mag.twoTo(-bits))) {
            throw new IndeterminateException("a quadrature node was not accurate enough");
        }
        return FixedPoint.of(x.fixed(bits), -bits);
    }

    /** The same nodes cut to fewer limbs, still within a unit. */
    ChebyshevNodes cutTo(int fewer) {
        FixedPoint[] cut = new FixedPoint[cosines.length];
        Arrays.setAll(cut, j -> cosines[j].cut(fewer));
        return new ChebyshevNodes(count, fewer, cut);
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

    private FixedPoint cosine(long angle) {
        int a = reduce(angle);
        return a <= count ? cosines[a] : FixedPoint.ZERO.minus(cosines[2 * count - a]);
    }

    /** Σ c_k T_k at the nodes of a group, each within (2ℓ² (‖c‖₁ + ℓu) + ℓ) u, for ℓ terms. */
    FixedPoint[] evaluate(FixedPoint[] series, int group) {
        FixedPoint[] values = new FixedPoint[groupSize];
        descend(series, topFold(series.length), 2L * group + 1, values, 0);
        return values;
    }

    private int topFold(int length) {
        return Math.max(groupSize / 2, Integer.highestOneBit(length - 1));
    }

    private void descend(FixedPoint[] c, int m, long angle, FixedPoint[] values, int offset) {
        Cancellation.check();
        if (c.length == 1) {
            Arrays.fill(values, offset, offset + Math.min(groupSize, Math.max(1, 2 * m)), c[0]);
            return;
        }
        boolean splits = m < groupSize;
        FixedPoint[] plus = Arrays.copyOf(c, Math.min(m, c.length));
        for (int j = 1; m + j < c.length; j++) {
            plus[m - j] = plus[m - j].minus(c[m + j]);
        }
        FixedPoint[] minus = plus.clone();
        FixedPoint t = m < c.length ? cosine(m * angle) : FixedPoint.ZERO;
        FixedPoint twice = m + 1 < c.length ? t.plus(t) : FixedPoint.ZERO;
        for (int j = 0; m + j < c.length; j++) {
            FixedPoint product = c[m + j].times(j == 0 ? t : twice, fraction);
            plus[j] = plus[j].plus(product);
            minus[j] = splits ? minus[j].minus(product) : minus[j];
        }
        descend(plus, m / 2, angle, values, offset);
        if (splits) {
            descend(minus, m / 2, angle + turn(m), values, offset + m);
        }
    }

    /**
     * Σ value · T_k(node) over a group of G nodes, for k below ℓ = length, each within ℓ² (2 Σ|value| + G) u. This is
     * the transpose of {@link #evaluate}.
     */
    FixedPoint[] moments(FixedPoint[] values, int group, int length) {
        return ascend(values, 0, topFold(length), 2L * group + 1, length);
    }

    private FixedPoint[] ascend(FixedPoint[] values, int offset, int m, long angle, int length) {
        if (m == 0) {
            return new FixedPoint[] {values[offset]};
        }
        FixedPoint[] plus = ascend(values, offset, m / 2, angle, length);
        FixedPoint[] minus = m < groupSize ? ascend(values, offset + m, m / 2, angle + turn(m), length) : null;
        FixedPoint[] moments = new FixedPoint[Math.min(2 * m, length)];
        for (int j = 0; j < plus.length; j++) {
            moments[j] = minus == null ? plus[j] : plus[j].plus(minus[j]);
        }
        FixedPoint t = m < length ? cosine(m * angle) : FixedPoint.ZERO;
        FixedPoint twice = m + 1 < moments.length ? t.plus(t) : FixedPoint.ZERO;
        for (int j = 0; m + j < moments.length; j++) {
            FixedPoint odd = minus == null ? plus[j] : plus[j].minus(minus[j]);
            moments[m + j] =
                    j == 0 ? odd.times(t, fraction) : odd.times(twice, fraction).minus(moments[m - j]);
        }
        return moments;
    }
}
