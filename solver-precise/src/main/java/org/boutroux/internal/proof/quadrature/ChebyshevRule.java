package org.boutroux.internal.proof.quadrature;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.FixedPointVector;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.LinearTerms;
import org.boutroux.internal.proof.ball.Mag;

/**
 * The rule Λf ≈ factor · Σ w_j f(x_j) on the Chebyshev nodes. See docs/bounds.md, "Weights".
 *
 * @param nodes the x_j
 * @param weights the w_j in fixed point, each within 2^−bits; empty for Gauss–Chebyshev, where all are 1
 * @param mass Ω, an upper bound of n and of Σ|w_j|, exact or as stored
 * @param factor π/n or 1/n
 */
record ChebyshevRule(ChebyshevNodes nodes, Optional<FixedPointVector> weights, Mag mass, Ball factor) {
    /** Rules are remembered up to this many bits in all. A rule depends on its key alone, so no result can tell. */
    private static final long CACHE_BITS = 1L << 27;

    private static final Map<Key, ChebyshevRule> CACHE = new LinkedHashMap<>(64, 0.75f, true);
    private static long cachedBits;

    /** The rules that are being built. A second thread that needs one waits for it, as it may be too large to remember. */
    private static final Map<Key, AtomicReference<ChebyshevRule>> BUILDING = new ConcurrentHashMap<>();

    private record Key(PanelWeight weight, int count, int bits) {
        long size() {
            return (long) count * (bits + 256) * (weight.gaussian() ? 1 : 2);
        }
    }

    static ChebyshevRule of(PanelWeight weight, int count, int bits) {
        Key key = new Key(weight, count, bits);
        AtomicReference<ChebyshevRule> shared = BUILDING.computeIfAbsent(key, absent -> new AtomicReference<>());
        synchronized (shared) {
            try {
                return shared.updateAndGet(built -> built == null ? remembered(key) : built);
            } finally {
                BUILDING.remove(key, shared);
            }
        }
    }

    private static ChebyshevRule remembered(Key key) {
        synchronized (CACHE) {
            ChebyshevRule known = CACHE.get(key);
            if (known != null) {
                return known;
            }
        }
        ChebyshevRule rule = key.weight.gaussian()
                ? gaussChebyshev(key.count, key.bits)
                : interpolatory(key.weight, key.count, key.bits);
        if (key.size() > CACHE_BITS) {
            return rule;
        }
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

    private static ChebyshevRule gaussChebyshev(int count, int bits) {
        return new ChebyshevRule(
                ChebyshevNodes.of(count, bits),
                Optional.empty(),
                Mag.of(count),
                ElementaryFunctions.pi(bits).over(count, bits));
    }

    /** Bits that hold 64 n³ (2n²)^r. A weight errs by under a quarter as many of the finer units. */
    static int guardBits(PanelWeight weight, int count) {
        return Mag.of(count).power(3).times(weight.growth(count)).shift(6).bits();
    }

    // w_j = ΛT_0 + 2 Σ ΛT_k T_k(x_j).
    private static ChebyshevRule interpolatory(PanelWeight weight, int count, int bits) {
        int finer = bits + guardBits(weight, count);
        ChebyshevNodes fine = ChebyshevNodes.of(count, finer);
        FixedPointVector series = series(weight.moments(count, finer), finer);
        List<ChebyshevNodes.Batch> batches = fine.batches(count, PanelHeuristics.groupsInABatch(count, bits));
        LinearTerms[] parts = ParallelWork.map(batches.size(), (long) count * bits, b -> {
                    LinearTerms part = new LinearTerms(fine.evaluate(series, batches.get(b)));
                    int[] indices = fine.indices(batches.get(b));
                    for (int i = 0; i < indices.length; i++) {
                        part.add(indices[i], i, 1, 1);
                    }
                    return part;
                })
                .toArray(new LinearTerms[0]);
        FixedPointVector weights = FixedPointVector.combination(count, parts);
        Mag mass = Mag.of(count).shift(1L - bits);
        for (int j = 0; j < count; j++) {
            mass = mass.plus(weights.head(j).above());
        }
        return new ChebyshevRule(
                fine.coarser(bits), Optional.of(weights), mass.max(Mag.of(count)), Ball.ONE.over(count, bits));
    }

    private static FixedPointVector series(BigInteger[] moments, int bits) {
        return FixedPointVector.of(IntStream.range(0, moments.length)
                .mapToObj(k -> Ball.exact(GaussianInteger.of(k == 0 ? moments[k] : moments[k].shiftLeft(1)), -bits))
                .toList());
    }

    /** The values at the nodes of these indices, times their weights. */
    FixedPointVector weighted(FixedPointVector values, int[] indices, int bits) {
        if (weights.isEmpty()) {
            return values;
        }
        LinearTerms chosen = new LinearTerms(weights.get());
        for (int i = 0; i < indices.length; i++) {
            chosen.add(i, indices[i], 1, 1);
        }
        return values.times(FixedPointVector.combination(indices.length, chosen), bits);
    }
}
