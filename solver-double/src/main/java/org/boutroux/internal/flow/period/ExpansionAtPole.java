package org.boutroux.internal.flow.period;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * The expansion Q·(ζ − p)^2k/c_k² = Σ q_n ((ζ − p)/unit)^n at a pole p where √Q should be ±(c_k/(ζ − p)^k + …). The q_n
 * are linear in the coefficients of Q's numerator, and need no square root.
 */
public final class ExpansionAtPole {
    private final DoubleDifferential q;
    private final int pole;
    private final double unit;
    private final List<Complex> polar;
    private final Complex[] coefficients;

    /** At the place of this index, which should have the polar part c_k … c_1. */
    public ExpansionAtPole(DoubleDifferential q, int pole, List<Complex> polar, double unit) {
        this.q = q;
        this.pole = pole;
        this.unit = unit;
        this.polar = polar;
        ScaledProduct product = new ScaledProduct();
        product.multiply(q.lead().getReal(), q.lead().getImaginary(), 2);
        product.multiply(polar.get(0).getReal(), polar.get(0).getImaginary(), -2);
        Complex[] sums = new Complex[polar.size()];
        Arrays.fill(sums, Complex.ZERO);
        for (int k = 0; k < q.size(); k++) {
            if (k != pole) {
                product.multiply(q.re[pole] - q.re[k], q.im[pole] - q.im[k], q.order[k]);
                Complex power = new Complex(-q.order[k]);
                for (int n = 1; n < sums.length; n++) {
                    power = power.multiply(ratio(k));
                    sums[n] = sums[n].add(power);
                }
            }
        }
        // Newton's identities for Π (1 − ratio·s)^order.
        coefficients = new Complex[sums.length];
        coefficients[0] = product.value();
        for (int n = 1; n < sums.length; n++) {
            Complex sum = Complex.ZERO;
            for (int k = 1; k <= n; k++) {
                sum = sum.add(sums[k].multiply(coefficients[n - k]));
            }
            coefficients[n] = sum.divide(n);
        }
    }

    /** unit/(place − p). */
    private Complex ratio(int k) {
        return new Complex(unit).divide(q.place(k).subtract(q.place(pole)));
    }

    /** q_n less what the polar part asks of it, the coefficient in (Σ (c_(k−j)/c_k) (unit·s)^j)². */
    public Complex defect(int n) {
        Complex target = Complex.ZERO;
        for (int j = 0; j <= n; j++) {
            target = target.add(
                    polar.get(j).divide(polar.get(0)).multiply(polar.get(n - j).divide(polar.get(0))));
        }
        for (int j = 0; j < n; j++) {
            target = target.multiply(unit);
        }
        return coefficients[n].subtract(target);
    }

    /** |q_n|. */
    public double size(int n) {
        return Plane.norm(coefficients[n]);
    }

    /**
     * Writes the gradients of Re q_n and Im q_n in the zeros to rows first + 2n and first + 2n + 1. With r the ratio,
     * ∂q_n/∂α = order · (r/unit) · Σ q_(n−m) r^m.
     */
    public void gradients(double[][] rows, int first) {
        for (int j = 0; j < q.zeros(); j++) {
            Complex r = ratio(j);
            Complex sum = Complex.ZERO;
            for (int n = 0; n < coefficients.length; n++) {
                sum = sum.multiply(r).add(coefficients[n]);
                Complex slope = sum.multiply(r).multiply(q.order[j] / unit);
                rows[first + 2 * n][2 * j] = slope.getReal();
                rows[first + 2 * n][2 * j + 1] = -slope.getImaginary();
                rows[first + 2 * n + 1][2 * j] = slope.getImaginary();
                rows[first + 2 * n + 1][2 * j + 1] = slope.getReal();
            }
        }
    }
}
