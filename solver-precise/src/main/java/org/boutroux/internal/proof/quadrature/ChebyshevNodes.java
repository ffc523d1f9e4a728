package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.FixedPointVector;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.LinearTerms;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.threads.Cancellation;

/**
 * The n Chebyshev nodes cos(aπ/2n), a odd, with fast sums over them in fixed point.
 *
 * <p>The nodes fall into groups of G = 2^k that share the value of T_G. Where T_m = t, a Chebyshev series of length 2m folds
 * to one of length m, by T_(m+j) = 2t T_j − T_(m−j), and the two halves of a group, where T_m = ±t, share the products. So a
 * series of length ℓ costs about (log₂ ℓ)/2 real × complex products a node, in place of ℓ.
 *
 * <p>Angles are integers, in units of π/2n. A <b>lane</b> is a set of nodes that share T_2m at the fold m; with L lanes, entry
 * jL + b of a vector is coefficient j of lane b. If m &lt; G, lane b splits into the lanes b and L + b.
 *
 * <p>Error bounds are in units u = 2^−bits, and the cosines are within u. The bounds and the order of the nodes are derived in
 * docs/bounds.md, "Nodes".
 */
final class ChebyshevNodes {
    private final int count;
    private final int bits;

    /** Those of the angles 0 … n. */
    private final FixedPointVector cosines;

    /** The groups from {@code first} on, of G = {@code groupSize} nodes each. G is a power of two that divides n. */
    record Batch(int groupSize, int first, int groups) {}

    private ChebyshevNodes(int count, int bits, FixedPointVector cosines) {
        this.count = count;
        this.bits = bits;
        this.cosines = cosines;
    }

    // c_(m+j) = 2 c_m c_j − c_(m−j) doubles the table. With c_1 within 2 units, each of D doublings multiplies the
    // error by under 6, which 3D + 3 more bits absorb.
    static ChebyshevNodes of(int count, int bits) {
        if (count > 1 << 26) {
            throw new IndeterminateException("a quadrature rule has too many nodes");
        }
        int work = bits + guardBits(count);
        Ball first = ElementaryFunctions.exp(
                ElementaryFunctions.pi(work + 16).over(2 * count, work + 16).timesI(), work + 16);
        FixedPointVector c = FixedPointVector.of(List.of(Ball.ONE, withinTwoUnits(first.re(), work)));
        for (int m = 1; m < count; m *= 2) {
            int more = Math.min(m, count - m);
            LinearTerms twice = new LinearTerms(c);
            LinearTerms known = new LinearTerms(c).add(0, 0, m + 1, 1);
            for (int j = 1; j <= more; j++) {
                twice.add(j - 1, m, 1, 2);
                known.add(m + j, m - j, 1, -1);
            }
            FixedPointVector products = c.slice(1, more).times(FixedPointVector.combination(more, twice), work);
            c = FixedPointVector.combination(m + 1 + more, known, new LinearTerms(products).add(m + 1, 0, more, 1));
        }
        return new ChebyshevNodes(count, bits, c);
    }

    static int guardBits(int count) {
        return 3 * (32 - Integer.numberOfLeadingZeros(count - 1)) + 3;
    }

    /** A real number in fixed point: one unit for its radius, and one for the cut. */
    static Ball withinTwoUnits(Ball x, int bits) {
        if (!x.radius().atMost(Mag.twoTo(-bits))) {
            throw new IndeterminateException("a quadrature node was not accurate enough");
        }
        return Ball.exact(x.fixed(bits), -bits);
    }

    /** The same nodes, for sums to a coarser unit. */
    ChebyshevNodes coarser(int fewerBits) {
        return new ChebyshevNodes(count, Math.min(bits, fewerBits), cosines);
    }

    int count() {
        return count;
    }

    /** Batches that hold each node once, with groups no larger than a power of two, and at most this many groups in each. */
    List<Batch> batches(int largestGroup, int mostGroups) {
        int size = Math.min(Integer.lowestOneBit(count), Integer.highestOneBit(largestGroup));
        List<Batch> batches = new ArrayList<>();
        for (int first = 0; first < count / size; first += mostGroups) {
            batches.add(new Batch(size, first, Math.min(mostGroups, count / size - first)));
        }
        return batches;
    }

    /** For each lane after the last fold, the index j of its node cos((2j + 1)π/2n). */
    int[] indices(Batch batch) {
        return Arrays.stream(angles(batch, 0)).map(angle -> reduce(angle) / 2).toArray();
    }

    /** One node of each lane before the fold m. Adding π/m to an angle negates T_m, and keeps T_2m, T_4m, …. */
    private int[] angles(Batch batch, int m) {
        int[] angles = new int[batch.groups * Math.max(1, batch.groupSize / Math.max(1, 2 * m))];
        Arrays.setAll(angles, b -> 2 * (batch.first + b) + 1);
        for (int split = batch.groupSize / 2, lanes = batch.groups; split > m; split /= 2, lanes *= 2) {
            for (int b = 0; b < lanes; b++) {
                angles[lanes + b] = angles[b] + 2 * count / split;
            }
        }
        return angles;
    }

    private int reduce(long angle) {
        int a = (int) (angle % (4L * count));
        return a <= 2 * count ? a : 4 * count - a;
    }

    /** The entries times T_m of their lanes: once in the first row, and twice in the others. */
    private FixedPointVector timesCosines(FixedPointVector rows, int m, int[] angles) {
        LinearTerms factors = new LinearTerms(cosines);
        for (int b = 0; b < angles.length; b++) {
            int a = reduce((long) m * angles[b]);
            for (int i = b; i < rows.size(); i += angles.length) {
                factors.add(i, a <= count ? a : 2 * count - a, 1, (a <= count ? 1 : -1) * (i == b ? 1 : 2));
            }
        }
        Cancellation.check();
        return rows.times(FixedPointVector.combination(rows.size(), factors), bits);
    }

    private static int topFold(Batch batch, int length) {
        return Math.max(batch.groupSize / 2, Integer.highestOneBit(length - 1));
    }

    /** Σ c_k T_k at the nodes of a batch, each within (2ℓ² (‖c‖₁ + ℓu) + ℓ) u, for ℓ terms. */
    FixedPointVector evaluate(FixedPointVector series, Batch batch) {
        LinearTerms copies = new LinearTerms(series);
        for (int i = 0; i < series.size() * batch.groups; i++) {
            copies.add(i, i / batch.groups, 1, 1);
        }
        FixedPointVector c =
                batch.groups == 1 ? series : FixedPointVector.combination(series.size() * batch.groups, copies);
        for (int m = topFold(batch, series.size()); m > 0; m /= 2) {
            c = fold(c, m, angles(batch, m), m < batch.groupSize ? 2 : 1);
        }
        return c;
    }

    /** Coefficient j becomes c_j − c_(2m−j) ± 2t c_(m+j), with t for 2t at j = 0, on each of one or two sides. */
    private FixedPointVector fold(FixedPointVector c, int m, int[] angles, int sides) {
        int lanes = angles.length;
        int length = c.size() / lanes;
        int upper = Math.max(0, length - m);
        LinearTerms own = new LinearTerms(c);
        LinearTerms products =
                new LinearTerms(timesCosines(c.slice((length - upper) * lanes, upper * lanes), m, angles));
        for (int j = 0; j < length - upper; j++) {
            for (int side = 0; side < sides; side++) {
                int target = (j * sides + side) * lanes;
                own.add(target, j * lanes, lanes, 1);
                own.add(target, (2 * m - j) * lanes, 2 * m - j < length ? lanes : 0, -1);
                products.add(target, j * lanes, j < upper ? lanes : 0, 1 - 2 * side);
            }
        }
        return FixedPointVector.combination((length - upper) * sides * lanes, own, products);
    }

    /**
     * Σ value · T_k(node) over the N nodes of a batch, for k below ℓ = length, each within ℓ² (2 Σ|value| + N) u. This is the
     * transpose of {@link #evaluate}.
     */
    FixedPointVector moments(FixedPointVector values, Batch batch, int length) {
        FixedPointVector moments = values;
        for (int m = 1; m <= topFold(batch, length); m *= 2) {
            moments = unfold(moments, m, angles(batch, m), m < batch.groupSize ? 2 : 1, Math.min(2 * m, length));
        }
        LinearTerms sums = new LinearTerms(moments);
        for (int i = 0; i < moments.size(); i++) {
            sums.add(i / batch.groups, i, 1, 1);
        }
        return FixedPointVector.combination(length, sums);
    }

    /** From the moments P and Q of the sides: M_j = P_j + Q_j, and M_(m+j) = 2t (P_j − Q_j) − M_(m−j), or t (P_0 − Q_0). */
    private FixedPointVector unfold(FixedPointVector moments, int m, int[] angles, int sides, int length) {
        int lanes = angles.length;
        int upper = Math.max(0, length - m);
        LinearTerms own = new LinearTerms(moments);
        LinearTerms odd = new LinearTerms(moments);
        for (int j = 0; j < length - upper; j++) {
            for (int side = 0; side < sides; side++) {
                int index = (j * sides + side) * lanes;
                own.add(j * lanes, index, lanes, 1);
                own.add((2 * m - j) * lanes, index, 2 * m - j < length ? lanes : 0, -1);
                odd.add(j * lanes, index, j < upper ? lanes : 0, 1 - 2 * side);
            }
        }
        FixedPointVector products = timesCosines(FixedPointVector.combination(upper * lanes, odd), m, angles);
        return FixedPointVector.combination(
                length * lanes, own, new LinearTerms(products).add(m * lanes, 0, upper * lanes, 1));
    }
}
