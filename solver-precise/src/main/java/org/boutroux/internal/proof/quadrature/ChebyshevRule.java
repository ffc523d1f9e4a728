package org.boutroux.internal.proof.quadrature;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.FixedPoint;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.Mag;

/**
 * The rule Λf ≈ factor · Σ w_j f(x_j) on the Chebyshev nodes. See docs/bounds.md, "Weights".
 *
 * @param nodes the x_j
 * @param weights for each group, its w_j in fixed point, within a unit; empty for Gauss–Chebyshev, where all are 1
 * @param mass Ω, an upper bound of n and of Σ|w_j|, exact or as stored
 * @param factor π/n or 1/n
 */
record ChebyshevRule(ChebyshevNodes nodes, List<FixedPoint[]> weights, Mag mass, Ball factor) {
    /** Rules are remembered up to this many bits in all. A rule depends on its key alone, so no result can tell. */
    private static final long CACHE_BITS = 1L << 27;

    private static final Map<Key, ChebyshevRule> CACHE = new LinkedHashMap<>(64, 0.75f, true);
    private static long cachedBits;

    private record Key(PanelWeight weight, int count, int fraction) {
        long size() {
            return (long) count * (FixedPoint.BITS * fraction + 1024) * (weight.gaussian() ? 1 : 2);
        }
    }

    static ChebyshevRule of(PanelWeight weight, int count, int fraction) {
        Key key = new Key(weight, count, fraction);
        synchronized (CACHE) {
            ChebyshevRule known = CACHE.get(key);
            if (known != null) {
                return known;
            }
        }
        ChebyshevRule rule =
                weight.gaussian() ? gaussChebyshev(count, fraction) : interpolatory(weight, count, fraction);
        synchronized (CACHE) {
            cachedBits += CACHE.put(key, rule) == null ? key.size() : 0;
            while (cachedBits > CACHE_BITS) {
                Key eldest = CACHE.keySet().iterator().next();
                CACHE.remove(eldest);
                cachedBits -= eldest.size();
            }
        }
        return rule;
    }

    /** For tests, which must meet the code that builds a rule and not what an earlier test left. */
    static void forgetAll() {
        synchronized (CACHE) {
            CACHE.clear();
            cachedBits = 0;
        }
    }

    private static ChebyshevRule gaussChebyshev(int count, int fraction) {
        int bits = FixedPoint.BITS * fraction;
        return new ChebyshevRule(
                ChebyshevNodes.of(count, fraction),
                List.of(),
                Mag.of(count),
                ElementaryFunctions.pi(bits).over(count, bits));
    }

    /** Limbs that hold 64 n³ (2n²)^r. Before they are cut off, a weight errs by under a quarter as many units. */
    static int guardLimbs(PanelWeight weight, int count) {
        return FixedPoint.limbs(
                Mag.of(count).power(3).times(weight.growth(count)).shift(6).bits());
    }

    // w_j = ΛT_0 + 2 Σ ΛT_k T_k(x_j).
    private static ChebyshevRule interpolatory(PanelWeight weight, int count, int fraction) {
        int finer = fraction + guardLimbs(weight, count);
        int bits = FixedPoint.BITS * fraction;
        ChebyshevNodes fine = ChebyshevNodes.of(count, finer);
        BigInteger[] moments = weight.moments(count, FixedPoint.BITS * finer);
        FixedPoint[] series = new FixedPoint[count];
        for (int k = 0; k < count; k++) {
            series[k] = FixedPoint.of(
                    GaussianInteger.of(k == 0 ? moments[k] : moments[k].shiftLeft(1)), -FixedPoint.BITS * finer);
        }
        List<FixedPoint[]> weights =
                ParallelWork.map(fine.groups(), (long) count * bits, group -> fine.evaluate(series, group));
        Mag mass = Mag.of(count).shift(1L - bits);
        for (FixedPoint[] group : weights) {
            for (int i = 0; i < group.length; i++) {
                group[i] = group[i].cut(fraction);
                mass = mass.plus(group[i].above());
            }
        }
        return new ChebyshevRule(fine.cutTo(fraction), weights, mass.max(Mag.of(count)), Ball.ONE.over(count, bits));
    }
}
