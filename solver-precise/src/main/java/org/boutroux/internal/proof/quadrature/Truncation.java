package org.boutroux.internal.proof.quadrature;

import java.util.List;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;

/**
 * A number of nodes for a panel, and the error that it leaves.
 *
 * @param nodes n
 * @param error an upper bound of |Λf − rule(f)| for every true integrand f = Π numerator / Π √radicand. Divided by
 *     {@link PanelFactor#PAD}, it bounds the error with one factor of the numerator left out.
 */
record Truncation(int nodes, Mag error) {
    /** Ellipses tried, as shares of the way from the least ρ to the nearest singularity (empirical). */
    private static final double[] SHARES = {0.001, 0.03, 0.3, 0.6, 0.8, 0.92, 0.98, 0.997};

    /** The choice of ρ and n is a heuristic. The error is a bound whatever is chosen. */
    static Truncation of(
            PanelWeight weight, List<PanelFactor> numerator, List<PanelFactor> radicand, QuadratureAccuracy accuracy) {
        double widest = widestRho(radicand);
        double target = -accuracy.bits();
        for (PanelFactor f : numerator) {
            target += Mag.of(PanelFactor.modulus(f.re(0), f.im(0)) + 0.25).log2();
        }
        double bestRho = 0;
        double fewest = Double.POSITIVE_INFINITY;
        for (double share : SHARES) {
            double rho = weight.leastRho() + (widest - weight.leastRho()) * share;
            if (rho > weight.leastRho() && clear(radicand, major(rho))) {
                double excess = bound(numerator, radicand, major(rho)).log2() - target;
                double needed = needed(weight, rho, excess);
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
        int nodes = ChebyshevNodes.roundUp(wanted, weight.gaussian() ? 4 : 3);
        return new Truncation(
                nodes, weight.truncation(bestRho, nodes).times(bound(numerator, radicand, major(bestRho))));
    }

    /** An estimate of the ρ of the nearest singularity, capped so that doubles serve. */
    static double widestRho(List<PanelFactor> radicand) {
        double major = 0x1p28;
        for (PanelFactor w : radicand) {
            major = Math.min(major, w.clearance());
        }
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

    /** An upper bound of (ρ + 1/ρ)/2. */
    private static double major(double rho) {
        return (rho + 1 / rho) / 2 * (1 + 0x1p-50);
    }

    /** Whether no radicand vanishes on the ellipse, so that the integrand is holomorphic there. */
    private static boolean clear(List<PanelFactor> radicand, double major) {
        for (PanelFactor w : radicand) {
            if (!(w.below(major) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** K: an upper bound of the integrand on a clear ellipse. */
    private static Mag bound(List<PanelFactor> numerator, List<PanelFactor> radicand, double major) {
        Mag square = Mag.ONE;
        for (PanelFactor w : radicand) {
            square = square.over(Mag.of(w.below(major)));
        }
        Mag bound = square.sqrt();
        for (PanelFactor f : numerator) {
            bound = bound.times(Math.max(PanelFactor.PAD, f.above(major)));
        }
        return bound;
    }
}
