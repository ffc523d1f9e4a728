package org.boutroux.internal.trajectory;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;

/**
 * The expansion √Q dζ = c δ^(m/2) Σ a_k (δ/ρ)^k dδ at a point of order m ≥ −1, in the local coordinate δ of its
 * {@link LeadingTerm}. The point may be infinity.
 */
final class Germ {
    /** With ρ as chosen, |a_k| ≤ 4^−k. */
    private static final int TERMS = 25;

    private final Divisor q;
    private final int site;
    private final int order;
    private final LeadingTerm leading;
    private final double core;
    private final Complex[] series = new Complex[TERMS];

    /** The germ at a site. That at infinity has a core that lies beyond |ζ| = reach. */
    Germ(Divisor q, int site, double reach) {
        this.q = q;
        this.site = site;
        order = q.order(site);
        leading = LeadingTerm.at(q, site);
        core = Math.min(leading.radius() / 3, site == Divisor.INFINITY ? 1 / reach : 1);
        expand();
    }

    /** With p_k = −Σ (m_j/2) (ρ/δ(b_j))^k, a_0 = 1 and n·a_n = Σ p_k a_(n−k). */
    private void expand() {
        Complex[] sums = new Complex[TERMS];
        Arrays.fill(sums, Complex.ZERO);
        for (int j = 0; j < q.size(); j++) {
            if (j != site) {
                Complex inverse =
                        site == Divisor.INFINITY ? q.at(j) : q.between(site, j).reciprocal();
                Complex x = inverse.multiply(leading.radius());
                Complex power = new Complex(-q.order(j) / 2.0);
                for (int k = 1; k < TERMS && power.norm() > 1e-20; k++) {
                    power = power.multiply(x);
                    sums[k] = sums[k].add(power);
                }
            }
        }
        series[0] = Complex.ONE;
        for (int n = 1; n < TERMS; n++) {
            Complex sum = Complex.ZERO;
            for (int k = 1; k <= n; k++) {
                sum = sum.add(sums[k].multiply(series[n - k]));
            }
            series[n] = sum.divide(n);
        }
    }

    /** Within this |δ| a critical trajectory is straight enough to draw as one segment. */
    double core() {
        return core;
    }

    /** The logarithm of the core's radius in the metric |√Q||dζ|. The smaller it is, the harder the point is to hit. */
    double logSize() {
        return leading.logModulus() + rays() * Math.log(core) / 2;
    }

    /** How many critical trajectories leave the point. */
    int rays() {
        return order + 2;
    }

    /** The direction in which c δ^(m/2 + 1) is imaginary for the k-th time, anticlockwise. */
    double direction(int ray) {
        return (Math.PI * (2 * ray + 1) - 2 * leading.argument()) / rays();
    }

    /** The ray nearest in direction to a point. */
    int ray(AnchoredPoint spot) {
        return Math.floorMod(Math.round((local(spot).getArgument() - direction(0)) * rays() / (2 * Math.PI)), rays());
    }

    /** δ at a point, which must be anchored here unless this is infinity. */
    Complex local(AnchoredPoint spot) {
        return site == Divisor.INFINITY ? q.at(spot).reciprocal() : spot.offset();
    }

    /** The point with this δ. */
    AnchoredPoint spot(Complex delta) {
        return site == Divisor.INFINITY
                ? new AnchoredPoint(0, delta.reciprocal().subtract(q.at(0)))
                : new AnchoredPoint(site, delta);
    }

    /**
     * ∫ y dζ from the point to another, along a segment in δ that passes no other critical point closely. For an even
     * order, every call gives the same sheet.
     */
    PathIntegral integral(AnchoredPoint to) {
        Complex delta = local(to);
        double length = delta.norm();
        double reached = Math.min(length, leading.radius());
        Complex heading = delta.divide(length);
        Complex x = heading.multiply(reached / leading.radius());
        Complex value = Complex.ZERO;
        Complex mean = Complex.ZERO;
        for (int k = TERMS - 1; k >= 0; k--) {
            value = value.multiply(x).add(series[k]);
            mean = mean.multiply(x).add(series[k].divide(k + order / 2.0 + 1));
        }
        Complex first = heading.multiply(reached);
        // At infinity y = c δ^(m/2 + 2) Σ, and dζ/ζ = −dδ/δ.
        boolean infinite = site == Divisor.INFINITY;
        double exponent = order / 2.0 + (infinite ? 2 : 0);
        RegularPoint place = new RegularPoint(
                q,
                spot(first),
                ComplexUtils.polar2Complex(
                        1, leading.argument() + exponent * delta.getArgument() + value.getArgument()),
                leading.logModulus() + exponent * Math.log(reached) + Math.log(value.norm()));
        Complex arm = infinite ? first.reciprocal().negate() : first;
        return new PathIntegral(place, arm.multiply(mean.divide(value)))
                .extended(
                        infinite ? heading.conjugate().negate() : heading,
                        infinite ? 1 / reached - 1 / length : length - reached);
    }
}
