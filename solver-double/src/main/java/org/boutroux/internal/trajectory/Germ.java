package org.boutroux.internal.trajectory;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;

/** The expansion y = c δ^(m/2) Σ a_k (δ/ρ)^k of y = √Q at the distance δ from a critical point of order m. */
final class Germ {
    /** With ρ as chosen, |a_k| ≤ 4^−k. */
    private static final int TERMS = 25;

    private final Divisor q;
    private final int site;
    private final int order;
    private final double radius;
    private final double argument;
    private final double logModulus;
    private final Complex[] series = new Complex[TERMS];

    Germ(Divisor q, int site) {
        this.q = q;
        this.site = site;
        order = q.order(site);
        double crowding = 0;
        double angle = 2 * q.leadArgument();
        double log = 0;
        for (int j = 0; j < q.size(); j++) {
            if (j != site) {
                Complex apart = q.between(j, site);
                crowding += Math.abs(q.order(j)) / apart.norm();
                angle += q.order(j) * apart.getArgument();
                log += q.order(j) * Math.log(apart.norm());
            }
        }
        radius = 0.25 / Math.max(crowding, 1);
        argument = angle / 2;
        logModulus = log / 2;
        expand();
    }

    /** With p_k = −Σ (m_j/2) (ρ/(b_j − b))^k, a_0 = 1 and n·a_n = Σ p_k a_(n−k). */
    private void expand() {
        Complex[] sums = new Complex[TERMS];
        Arrays.fill(sums, Complex.ZERO);
        for (int j = 0; j < q.size(); j++) {
            if (j != site) {
                Complex x = q.between(site, j).reciprocal().multiply(radius);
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

    /** Within this distance a critical trajectory is straight enough to draw as one segment. */
    double core() {
        return radius / 3;
    }

    /** How many critical trajectories leave the point. */
    int rays() {
        return order + 2;
    }

    /** The direction in which c δ^(m/2 + 1) is imaginary for the k-th time. */
    double direction(int ray) {
        return (Math.PI * (2 * ray + 1) - 2 * argument) / rays();
    }

    /** The ray nearest in direction to {@code offset}. */
    int ray(Complex offset) {
        return Math.floorMod(Math.round((offset.getArgument() - direction(0)) * rays() / (2 * Math.PI)), rays());
    }

    /**
     * ∫ y dz along the segment from the critical point, which no other may be nearer to the segment's end. For an even
     * order, every call gives the same sheet.
     */
    PathIntegral integral(Complex offset) {
        double length = offset.norm();
        double reached = Math.min(length, radius);
        Complex heading = offset.divide(length);
        Complex x = heading.multiply(reached / radius);
        Complex value = Complex.ZERO;
        Complex mean = Complex.ZERO;
        for (int k = TERMS - 1; k >= 0; k--) {
            value = value.multiply(x).add(series[k]);
            mean = mean.multiply(x).add(series[k].divide(k + order / 2.0 + 1));
        }
        Complex first = heading.multiply(reached);
        RegularPoint place = new RegularPoint(
                q,
                new AnchoredPoint(site, first),
                ComplexUtils.polar2Complex(1, argument + order * offset.getArgument() / 2 + value.getArgument()),
                logModulus + order * Math.log(reached) / 2 + Math.log(value.norm()));
        return new PathIntegral(place, first.multiply(mean.divide(value))).extended(heading, length - reached);
    }
}
