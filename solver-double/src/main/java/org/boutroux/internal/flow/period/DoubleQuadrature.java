package org.boutroux.internal.flow.period;

import java.util.Arrays;
import org.boutroux.internal.threads.Cancellation;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Integrates y = √Q along a segment, with the derivatives of the integral in the zeros of Q. One instance holds the
 * work space and the last result, and serves one thread.
 *
 * <p>Each half of the segment is z = end + h·t with t in [0, 1], and z − p is formed as (end − p) + h·t, so a place
 * close to an end costs no digits. With m the midpoint, y(z)/y(m) = Π ((z − b)/(m − b))^(order/2) on the principal
 * branches: one square root of the product, whose sign flips whenever the running product crosses the negative axis.
 */
public final class DoubleQuadrature {
    /** The logarithm of the accuracy aimed at, a little beyond that of doubles. */
    public static final double FULL = 38;

    /** Empirical: a Gauss–Legendre panel that needs more nodes than this is cheaper split. */
    private static final int PANEL_NODES = 24;

    private static final int TOO_MANY = 1_000_000;

    /** Stands in for z − p = 0, so that y/(z − p) keeps its limit at a zero of even order. */
    private static final double TINY = 0x1p-200;

    private final DoubleDifferential q;
    private final double accuracy;
    private final int[] branch;
    private final int[] even;
    private final double[] offsetRe;
    private final double[] offsetIm;
    private final double[] scaleRe;
    private final double[] scaleIm;
    private final double[] singularRe;
    private final double[] singularIm;
    private final double[] momentRe;
    private final double[] momentIm;
    private double hRe;
    private double hIm;
    private double factorRe;
    private double factorIm;
    private double yRe;
    private double yIm;
    private double sumRe;
    private double sumIm;
    private double mass;

    /** Aims at a relative error of e^(−accuracy). */
    public DoubleQuadrature(DoubleDifferential q, double accuracy) {
        this.q = q;
        int n = q.size();
        // Near a pole of order k the integrand's coefficients carry a factor of about n^(k−1).
        int steepest = 0;
        for (int k = 0; k < n; k++) {
            steepest = Math.max(steepest, -q.order[k] / 2);
        }
        this.accuracy = accuracy + 2 * steepest;
        branch = places(q, true);
        even = places(q, false);
        offsetRe = new double[n];
        offsetIm = new double[n];
        scaleRe = new double[n];
        scaleIm = new double[n];
        singularRe = new double[n];
        singularIm = new double[n];
        momentRe = new double[q.zeros()];
        momentIm = new double[q.zeros()];
    }

    /** The indices of the branch points, or of the other places. */
    static int[] places(DoubleDifferential q, boolean branching) {
        int[] found = new int[q.size()];
        int count = 0;
        for (int k = 0; k < q.size(); k++) {
            if (q.branches(k) == branching) {
                found[count++] = k;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Integrates from one branch point to another, round any pole that is in the way. */
    public void edge(int from, int to) {
        integrate(q.re[from], q.im[from], q.re[to], q.im[to], chebyshevNodes(from, to));
    }

    /** Integrates between any two points, which may be places of Q. No branch point may lie between them. */
    public void segment(Complex from, Complex to) {
        integrate(from.getReal(), from.getImaginary(), to.getReal(), to.getImaginary(), TOO_MANY);
    }

    /** The last integral. */
    public Complex value() {
        return new Complex(sumRe, sumIm);
    }

    /** ∫|y||dz| along the last segment. */
    public double mass() {
        return mass;
    }

    /** Writes the gradient of the last integral's real part in Re and Im of each zero: ∂y/∂p = −order·y/(2(z − p)). */
    public void gradient(double[] row) {
        for (int k = 0; k < momentRe.length; k++) {
            row[2 * k] = -0.5 * q.order[k] * momentRe[k];
            row[2 * k + 1] = 0.5 * q.order[k] * momentIm[k];
        }
    }

    /** y at the end of the last segment, without any factor that vanishes there. */
    Complex atEnd() {
        evaluate(0, true);
        return new Complex(yRe, yIm);
    }

    private void integrate(double aRe, double aIm, double bRe, double bIm, int chebyshevNodes) {
        Cancellation.check();
        sumRe = 0;
        sumIm = 0;
        mass = 0;
        Arrays.fill(momentRe, 0);
        Arrays.fill(momentIm, 0);
        Complex via = q.hasPoles() ? Bend.of(q, new Complex(aRe, aIm), new Complex(bRe, bIm)) : null;
        if (via == null) {
            leg(aRe, aIm, bRe, bIm, chebyshevNodes, null);
        } else {
            leg(aRe, aIm, via.getReal(), via.getImaginary(), TOO_MANY, null);
            leg(via.getReal(), via.getImaginary(), bRe, bIm, TOO_MANY, atEnd());
        }
    }

    /** Adds the integral along a segment, on the sheet that has the value {@code sheet} at its start if one is given. */
    private void leg(double aRe, double aIm, double bRe, double bIm, int chebyshevNodes, @Nullable Complex sheet) {
        hRe = 0.5 * (bRe - aRe);
        hIm = 0.5 * (bIm - aIm);
        Complex middle = normalise(aRe, aIm);
        factorRe = middle.getReal();
        factorIm = middle.getImaginary();
        if (sheet != null) {
            moveTo(aRe, aIm);
            evaluate(0, true);
            double sign = yRe * sheet.getReal() + yIm * sheet.getImaginary() < 0 ? -1 : 1;
            factorRe *= sign;
            factorIm *= sign;
        }
        half(aRe, aIm, 1, chebyshevNodes);
        hRe = -hRe;
        hIm = -hIm;
        half(bRe, bIm, -1, chebyshevNodes);
    }

    /** Sets scale = 1/(m − b) for each branch point, and returns lead · Π (m − b)^(order/2) on one sheet. */
    private Complex normalise(double aRe, double aIm) {
        ScaledProduct product = new ScaledProduct();
        for (int k : branch) {
            double x = (aRe - q.re[k]) + hRe;
            double y = (aIm - q.im[k]) + hIm;
            if (x == 0 && y == 0) {
                x = TINY;
            }
            double inverse = 1 / (x * x + y * y);
            scaleRe[k] = x * inverse;
            scaleIm[k] = -y * inverse;
            product.multiply(x, y, q.order[k]);
        }
        return product.sqrt().multiply(q.lead());
    }

    private void moveTo(double endRe, double endIm) {
        for (int k = 0; k < offsetRe.length; k++) {
            offsetRe[k] = endRe - q.re[k];
            offsetIm[k] = endIm - q.im[k];
        }
    }

    private void half(double endRe, double endIm, double orientation, int chebyshevNodes) {
        moveTo(endRe, endIm);
        // A segment whose squared length underflows adds nothing that doubles can hold beside the rest.
        if (hRe * hRe + hIm * hIm < Double.MIN_NORMAL) {
            return;
        }
        if (chebyshevNodes <= 2 * GaussRule.MAX_NODES) {
            GaussRule rule = GaussRule.halfChebyshev((chebyshevNodes + 1) / 2);
            for (int j = 0; j < rule.nodes.length; j++) {
                add(rule.nodes[j], orientation * rule.weights[j]);
            }
            return;
        }
        // With t = w² the end is regular, and a place p shows at w = ±√((p − end)/h).
        double inverse = 1 / (hRe * hRe + hIm * hIm);
        for (int k = 0; k < offsetRe.length; k++) {
            Complex w = Plane.sqrt(
                    -(offsetRe[k] * hRe + offsetIm[k] * hIm) * inverse,
                    -(offsetIm[k] * hRe - offsetRe[k] * hIm) * inverse);
            singularRe[k] = w.getReal();
            singularIm[k] = w.getImaginary();
        }
        panel(0, 1, orientation);
    }

    private void panel(double from, double to, double orientation) {
        double centre = 0.5 * (from + to);
        double inverse = 2 / (to - from);
        double clear = Double.POSITIVE_INFINITY;
        double growth = 0;
        for (int k = 0; k < singularRe.length; k++) {
            double rho = ellipse((singularRe[k] - centre) * inverse, singularIm[k] * inverse);
            growth += Math.abs(q.order[k]) / rho;
            if (rho < clear && q.singular(k) && (offsetRe[k] != 0 || offsetIm[k] != 0)) {
                clear = rho;
            }
        }
        int n = nodes(clear, growth);
        // No split helps a panel whose geometry has overflowed.
        if (n > PANEL_NODES && Double.isFinite(growth) && to - from > 1e-13 * to && to > 1e-60) {
            double split = from == 0 ? 0.25 * to : centre;
            panel(from, split, orientation);
            panel(split, to, orientation);
            return;
        }
        GaussRule rule = GaussRule.legendre(Math.min(PANEL_NODES, (n + 3) / 4 * 4));
        for (int j = 0; j < rule.nodes.length; j++) {
            double w = from + (to - from) * rule.nodes[j];
            add(w * w, orientation * 2 * w * (to - from) * rule.weights[j]);
        }
    }

    private int chebyshevNodes(int from, int to) {
        double hr = 0.5 * (q.re[to] - q.re[from]);
        double hi = 0.5 * (q.im[to] - q.im[from]);
        double inverse = 1 / (hr * hr + hi * hi);
        double clear = Double.POSITIVE_INFINITY;
        double growth = 0;
        for (int k = 0; k < q.size(); k++) {
            double x = q.re[k] - q.re[from];
            double y = q.im[k] - q.im[from];
            double rho = ellipse((x * hr + y * hi) * inverse - 1, (y * hr - x * hi) * inverse);
            growth += 0.5 * Math.abs(q.order[k]) / rho;
            if (rho < clear && q.singular(k) && k != from && k != to) {
                clear = rho;
            }
        }
        return nodes(clear, growth);
    }

    /**
     * The error of n Gauss nodes is about K·ρ^(−2n), where the integrand is holomorphic inside the Bernstein ellipse
     * ρ ≤ clear and log K ≈ growth·ρ.
     */
    private int nodes(double clear, double growth) {
        double rho = Math.min(clear, Math.max(3, Math.min(64, 0.5 * accuracy / growth)));
        // 2(ρ^¼ − 1)/(ρ^¼ + 1) is within 9% below ¼ log ρ, and the same on every machine.
        double root = Math.sqrt(Math.sqrt(rho));
        double log = 8 * (root - 1) / (root + 1);
        double nodes = (accuracy + growth * rho) / (2 * log) + 1;
        return nodes > 0 && nodes < TOO_MANY ? (int) nodes : TOO_MANY;
    }

    /** The parameter ρ of the ellipse with foci ±1 through x + iy. */
    private static double ellipse(double x, double y) {
        double square = x * x + y * y;
        if (square > 64) {
            return 1.99 * Math.sqrt(square);
        }
        double axis = 0.5 * (Plane.norm(x - 1, y) + Plane.norm(x + 1, y));
        return axis + Math.sqrt(Math.max(0, axis * axis - 1));
    }

    private void add(double t, double weight) {
        evaluate(t, false);
        double re = weight * (yRe * hRe - yIm * hIm);
        double im = weight * (yRe * hIm + yIm * hRe);
        sumRe += re;
        sumIm += im;
        double size = Math.abs(re) + Math.abs(im);
        mass += size > 0 ? size * Plane.norm(re / size, im / size) : 0;
        double tr = t * hRe;
        double ti = t * hIm;
        for (int k = 0; k < momentRe.length; k++) {
            double x = offsetRe[k] + tr;
            double y = offsetIm[k] + ti;
            if (x == 0 && y == 0) {
                x = TINY;
            }
            double inverse = 1 / (x * x + y * y);
            momentRe[k] += (re * x + im * y) * inverse;
            momentIm[k] += (im * x - re * y) * inverse;
        }
    }

    /** Sets y to the integrand at end + h·t, leaving out a factor that vanishes there if {@code deflate}. */
    private void evaluate(double t, boolean deflate) {
        double tr = t * hRe;
        double ti = t * hIm;
        double pr = 1;
        double pi = 0;
        boolean flipped = false;
        for (int k : branch) {
            double x = offsetRe[k] + tr;
            double y = offsetIm[k] + ti;
            if (deflate && x == 0 && y == 0) {
                continue;
            }
            double fr = x * scaleRe[k] - y * scaleIm[k];
            double fi = x * scaleIm[k] + y * scaleRe[k];
            int times = q.order[k];
            if (times < 0) {
                double inverse = 1 / (fr * fr + fi * fi);
                fr *= inverse;
                fi *= -inverse;
                times = 1;
            }
            do {
                double nextIm = pr * fi + pi * fr;
                flipped ^= (nextIm < 0) != (pi < 0) && (pi < 0) == (fi < 0);
                pr = pr * fr - pi * fi;
                pi = nextIm;
            } while (--times > 0);
        }
        double large = Math.sqrt(0.5 * (Plane.norm(pr, pi) + Math.abs(pr)));
        double small = large == 0 ? 0 : 0.5 * Math.abs(pi) / large;
        double rootRe = pr >= 0 ? large : small;
        double rootIm = (pr >= 0 ? small : large) * (pi < 0 ? -1 : 1);
        double sign = flipped ? -1 : 1;
        yRe = sign * (rootRe * factorRe - rootIm * factorIm);
        yIm = sign * (rootRe * factorIm + rootIm * factorRe);
        for (int k : even) {
            double x = offsetRe[k] + tr;
            double y = offsetIm[k] + ti;
            if (x == 0 && y == 0) {
                x = deflate ? 1 : TINY;
            }
            if (q.isPole(k)) {
                double inverse = 1 / (x * x + y * y);
                x *= inverse;
                y *= -inverse;
            }
            for (int times = Math.abs(q.order[k]) / 2; times > 0; times--) {
                double next = yRe * x - yIm * y;
                yIm = yRe * y + yIm * x;
                yRe = next;
            }
        }
    }
}
