package org.boutroux.internal.proof.quadrature;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;

/**
 * Where to split a path, and which ellipse and how many nodes to take. All of this only suggests: another choice would
 * change the time and the width of a result, never its truth.
 */
final class PanelHeuristics {
    /** Below these ρ it is cheaper to split a panel (empirical). */
    private static final double GAUSSIAN_RHO = 1.06;

    private static final double INTERPOLATORY_RHO = 2.2;

    /** Ellipses tried, as shares of the way from the least ρ to the nearest singularity (empirical). */
    private static final double[] SHARES = {0.001, 0.03, 0.3, 0.6, 0.8, 0.92, 0.98, 0.997};

    /** A batch of nodes with this many bits in all stays in the cache (empirical). */
    private static final int BATCH_BITS = 1 << 18;

    /** The semi-major axis of the widest ellipse, so that doubles serve. */
    private static final double WIDEST = 0x1p28;

    /** A panel that is spared bits keeps its error this many below the largest panel's. */
    private static final int FAR_BELOW = 8;

    private PanelHeuristics() {}

    /** A Bernstein ellipse and a number of nodes, for {@link Truncation#of} to check. */
    record Choice(double rho, int nodes) {}

    /**
     * The k for which graded panels should shrink by 4^k. Each panel pays for every factor, so with many factors and few
     * bits it is cheaper to take fewer panels with more nodes. The costs are in microseconds (empirical).
     */
    static int grading(int factors, int bits) {
        double ofNode = 1 + 0.015 * factors + bits / 100.0 + bits * (double) bits / 60_000;
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 1; k <= 4; k++) {
            double cost =
                    (100 + 30.0 * factors + ofNode * bits / Mag.of(gradedRho(k)).log2()) / k;
            best = cost < least ? k : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    /** The ρ of the singularity 0 for the panel [1, 4^k]. */
    private static double gradedRho(int k) {
        return ((1 << k) + 1.0) / ((1 << k) - 1);
    }

    /**
     * Where to split a panel with these factors under the root, in 256ths of its length: nearer to the end that has the
     * closest singularity. Empty if it is cheaper whole.
     */
    static OptionalInt cut(PanelWeight weight, List<LinearFactor> radicand, int grading) {
        double major = WIDEST;
        double closest = 0;
        for (LinearFactor w : radicand) {
            RoughComplex zero = zero(w);
            double clearance =
                    (PanelFactor.modulus(zero.re() - 1, zero.im()) + PanelFactor.modulus(zero.re() + 1, zero.im())) / 2;
            closest = clearance < major ? zero.re() : closest;
            major = Math.min(major, clearance);
        }
        double least = weight.gaussian() ? GAUSSIAN_RHO : INTERPOLATORY_RHO;
        if (rho(major) >= (weight.pole() > 0 ? least : 1 + (least - 1) / ((1 << grading) - 1))) {
            return OptionalInt.empty();
        }
        double fromEnd = (1 - Math.abs(closest)) / 2;
        int halvings = 1;
        for (int k = 1; k <= grading && fromEnd < 0.5 / (1 << (2 * k)); k++) {
            halvings = 2 * k;
        }
        return OptionalInt.of(closest < 0 ? 256 >> halvings : 256 - (256 >> halvings));
    }

    /** −constant/slope, or some point as good as infinitely far away. */
    private static RoughComplex zero(LinearFactor w) {
        int scale = w.slope().exponent() + w.slope().mantissa().bitLength();
        Ball constant = w.constant().shift(-scale);
        boolean far = !constant.mantissa().isZero()
                && constant.exponent() + constant.mantissa().bitLength() > 32;
        if (far || w.slope().mantissa().isZero()) {
            return new RoughComplex(WIDEST, 0);
        }
        RoughComplex slope = w.slope().direction();
        double square = slope.re() * slope.re() + slope.im() * slope.im();
        return constant.toComplex().times(new RoughComplex(-slope.re() / square, slope.im() / square));
    }

    /**
     * For each panel of a path, the accuracy at which its error is far below the largest panel's. Graded panels near a
     * zero of the integrand add little to its integral.
     */
    static List<QuadratureAccuracy> accuracies(
            List<ScaledPanel> panels, boolean omitting, QuadratureAccuracy accuracy) {
        if (panels.size() == 1) {
            return List.of(accuracy);
        }
        List<Mag> sizes = panels.stream()
                .map(panel -> panel.constant().above().times(atCentre(panel.numerator())))
                .toList();
        int[] spared = sparedBits(sizes);
        int[] inOmissions = omitting && accuracy.ofOmissions()
                ? sparedBits(IntStream.range(0, spared.length)
                        .mapToObj(i -> sizes.get(i).times(largestInverse(panels.get(i))))
                        .toList())
                : spared;
        return IntStream.range(0, spared.length)
                .mapToObj(i -> accuracy.less(Math.min(spared[i], inOmissions[i])))
                .toList();
    }

    // In steps of a few bits, so that panels share their rules.
    private static int[] sparedBits(List<Mag> sizes) {
        Mag largest = sizes.stream().reduce(Mag.ZERO, Mag::max);
        return sizes.stream()
                .mapToInt(own ->
                        own.isZero() ? 0 : Math.max(0, largest.over(own).bits() - FAR_BELOW) / 8 * 8)
                .toArray();
    }

    private static Mag largestInverse(ScaledPanel panel) {
        return panel.inverses().stream().map(Ball::above).reduce(Mag.ZERO, Mag::max);
    }

    /** The size of a numerator at the panel's centre. A factor that vanishes at or near the centre counts as 1/4 there. */
    private static Mag atCentre(List<PanelFactor> numerator) {
        Mag product = Mag.ONE;
        for (PanelFactor f : numerator) {
            product = product.times(Math.max(0.25, PanelFactor.modulus(f.re(0), f.im(0))));
        }
        return product;
    }

    /** The cheapest choice whose error is about 2^−bits of the integrand {@link #atCentre}. */
    static Choice choose(
            PanelWeight weight, List<PanelFactor> numerator, List<PanelFactor> radicand, QuadratureAccuracy accuracy) {
        double widest = widestRho(radicand);
        double target = atCentre(numerator).log2() - accuracy.bits();
        double bestRho = 0;
        double fewest = Double.POSITIVE_INFINITY;
        for (double share : SHARES) {
            double rho = weight.leastRho() + (widest - weight.leastRho()) * share;
            if (rho > weight.leastRho() && Truncation.clear(radicand, rho)) {
                double needed = needed(
                        weight, rho, Truncation.bound(numerator, radicand, rho).log2() - target);
                if (needed < fewest) {
                    fewest = needed;
                    bestRho = rho;
                }
            }
        }
        if (bestRho == 0) {
            throw new IndeterminateException("a branch point could not be told from a path of integration");
        }
        int wanted = Math.max(weight.fewestNodes(), (int) Math.min(accuracy.maxNodes(), Math.ceil(fewest)));
        return new Choice(bestRho, roundUp(wanted, weight.gaussian() ? 4 : 3));
    }

    /** The ρ of the nearest singularity. */
    private static double widestRho(List<PanelFactor> radicand) {
        double major = WIDEST;
        for (PanelFactor w : radicand) {
            major = Math.min(major, w.clearance());
        }
        return rho(major);
    }

    private static double rho(double major) {
        return major > 1 ? major + Math.sqrt(major * major - 1) : 1;
    }

    private static double needed(PanelWeight weight, double rho, double excess) {
        double perNode = Mag.of(rho).log2();
        if (weight.gaussian()) {
            return (excess + 4) / (2 * perNode);
        }
        double constant = excess + 3 - Mag.of(1 - weight.leastRho() / rho).log2();
        int first = (int) Math.max(2, Math.min(1e7, 2 * constant / perNode));
        return (constant + weight.growth(first).log2()) / perNode;
    }

    /** Nodes that fold together: enough for a series of this length, and otherwise few, so that batches are small. */
    static int groupSize(int nodes, int length) {
        return Math.min(Integer.lowestOneBit(nodes), Math.max(Integer.highestOneBit(length - 1) * 2, 16));
    }

    /** How many such groups are summed at once. */
    static int groupsInABatch(int groupSize, int bits) {
        return Math.max(1, Math.max(64, Math.min(256, BATCH_BITS / bits)) / groupSize);
    }

    /** The least count of the form m · 2^k, m ≤ 2^significantBits, that is at least n. Its sums fold k times. */
    private static int roundUp(int n, int significantBits) {
        int unit = Math.max(1, Integer.highestOneBit(n) >> (significantBits - 1));
        return (n + unit - 1) / unit * unit;
    }
}
