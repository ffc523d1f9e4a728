package org.boutroux.internal.proof.quadrature;

import java.util.List;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;

/**
 * A number of nodes for a panel, and the error that it leaves. See docs/bounds.md, "Truncation".
 *
 * @param nodes n
 * @param error an upper bound of |Λf − rule(f)| for every true integrand f = Π numerator / Π √radicand. Divided by
 *     {@link PanelFactor#PAD}, it bounds the error with one factor of the numerator left out.
 */
record Truncation(int nodes, Mag error) {
    /** The bound from the Bernstein ellipse ρ. Nothing is assumed of ρ or of the number of nodes. */
    static Truncation of(
            PanelWeight weight, List<PanelFactor> numerator, List<PanelFactor> radicand, double rho, int nodes) {
        if (!clear(radicand, rho)) {
            throw new IndeterminateException("a branch point could not be told from a path of integration");
        }
        return new Truncation(nodes, weight.truncation(rho, nodes).times(bound(numerator, radicand, rho)));
    }

    /** An upper bound of the semi-major axis (ρ + 1/ρ)/2. */
    static double major(double rho) {
        return (rho + 1 / rho) / 2 * (1 + 0x1p-50);
    }

    /** True if no radicand vanishes on the ellipse, so that the integrand is holomorphic there. */
    static boolean clear(List<PanelFactor> radicand, double rho) {
        double major = major(rho);
        for (PanelFactor w : radicand) {
            if (!(w.below(major) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** K: an upper bound of the integrand on a clear ellipse. */
    static Mag bound(List<PanelFactor> numerator, List<PanelFactor> radicand, double rho) {
        double major = major(rho);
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
