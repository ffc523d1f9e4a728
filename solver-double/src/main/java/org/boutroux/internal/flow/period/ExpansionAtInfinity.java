package org.boutroux.internal.flow.period;

import org.hipparchus.complex.Complex;

/**
 * The expansion at infinity √Q = lead · ζ^(R−1) · Σ c_n (unit/ζ)^n, so that T_(R−n) = lead · c_n · unit^n. With the
 * power sums p_k = −Σ (order/2)·(place/unit)^k, c_0 = 1 and n·c_n = Σ p_k c_(n−k).
 */
public final class ExpansionAtInfinity {
    private final DoubleDifferential q;
    private final double unit;
    private final double[] re;
    private final double[] im;

    /** Computes c_0 to c_terms. */
    public ExpansionAtInfinity(DoubleDifferential q, double unit, int terms) {
        this.q = q;
        this.unit = unit;
        double[] sumRe = new double[terms + 1];
        double[] sumIm = new double[terms + 1];
        for (int j = 0; j < q.size(); j++) {
            double x = q.re[j] / unit;
            double y = q.im[j] / unit;
            double pr = -0.5 * q.order[j];
            double pi = 0;
            for (int k = 1; k <= terms && Math.abs(pr) + Math.abs(pi) > 1e-280; k++) {
                double next = pr * x - pi * y;
                pi = pr * y + pi * x;
                pr = next;
                sumRe[k] += pr;
                sumIm[k] += pi;
            }
        }
        re = new double[terms + 1];
        im = new double[terms + 1];
        re[0] = 1;
        for (int n = 1; n <= terms; n++) {
            for (int k = 1; k <= n; k++) {
                re[n] += sumRe[k] * re[n - k] - sumIm[k] * im[n - k];
                im[n] += sumRe[k] * im[n - k] + sumIm[k] * re[n - k];
            }
            re[n] /= n;
            im[n] /= n;
        }
    }

    public double unit() {
        return unit;
    }

    public Complex coefficient(int n) {
        return new Complex(re[n], im[n]);
    }

    /**
     * Writes the gradients of Re c_n and Im c_n in the zeros to rows 2n − 2 and 2n − 1, for n = 1 to terms:
     * ∂c_n/∂p = −(order/2)·Σ c_(n−1−m) (p/unit)^m / unit.
     */
    public void gradients(double[][] rows) {
        for (int j = 0; j < q.zeros(); j++) {
            double x = q.re[j] / unit;
            double y = q.im[j] / unit;
            double factor = -0.5 * q.order[j] / unit;
            double hr = 0;
            double hi = 0;
            for (int n = 1; n < re.length; n++) {
                double next = hr * x - hi * y + re[n - 1];
                hi = hr * y + hi * x + im[n - 1];
                hr = next;
                rows[2 * n - 2][2 * j] = factor * hr;
                rows[2 * n - 2][2 * j + 1] = -factor * hi;
                rows[2 * n - 1][2 * j] = factor * hi;
                rows[2 * n - 1][2 * j + 1] = factor * hr;
            }
        }
    }
}
