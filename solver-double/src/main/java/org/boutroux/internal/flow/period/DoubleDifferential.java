package org.boutroux.internal.flow.period;

import org.hipparchus.complex.Complex;

/**
 * Q = lead² Π (ζ − place)^order in doubles. The zeros come first, then the points of E, of order −1, and last
 * the poles of √Q, of even order. A place of odd order is a branch point. The arrays are shared, never written.
 */
public final class DoubleDifferential {
    final double[] re;
    final double[] im;
    final int[] order;
    private final int zeros;
    private final Complex lead;

    /** Takes over the arrays, which the caller must not change afterwards. */
    public DoubleDifferential(Complex lead, double[] re, double[] im, int[] order) {
        this.lead = lead;
        this.re = re;
        this.im = im;
        this.order = order;
        int count = 0;
        while (count < order.length && order[count] > 0) {
            count++;
        }
        this.zeros = count;
    }

    /** The same orders at other places. */
    public DoubleDifferential movedTo(double[] newRe, double[] newIm) {
        return new DoubleDifferential(lead, newRe, newIm, order);
    }

    /** The number of zeros and poles. */
    public int size() {
        return order.length;
    }

    /** The number of zeros. */
    public int zeros() {
        return zeros;
    }

    /** The leading coefficient of √Q. */
    public Complex lead() {
        return lead;
    }

    public Complex place(int k) {
        return new Complex(re[k], im[k]);
    }

    public double re(int k) {
        return re[k];
    }

    public double im(int k) {
        return im[k];
    }

    public int order(int k) {
        return order[k];
    }

    public boolean branches(int k) {
        return (order[k] & 1) != 0;
    }

    /** Whether √Q has a pole at this place. */
    public boolean isPole(int k) {
        return order[k] < -1;
    }

    /** Whether √Q has any finite pole. */
    public boolean hasPoles() {
        return order.length > 0 && isPole(order.length - 1);
    }

    /** Whether √Q is not holomorphic at this place. */
    boolean singular(int k) {
        return branches(k) || isPole(k);
    }

    /** The distance between two places. */
    public double distance(int j, int k) {
        return Plane.norm(re[j] - re[k], im[j] - im[k]);
    }

    /** The distance from a place to the nearest other; infinite if it is alone. */
    public double gap(int j) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < order.length; k++) {
            double x = re[k] - re[j];
            double y = im[k] - im[j];
            double square = x * x + y * y;
            if (square < least && k != j) {
                least = square;
            }
        }
        return Math.sqrt(least);
    }

    /** The largest modulus of a place. */
    public double radius() {
        double radius = 0;
        for (int k = 0; k < order.length; k++) {
            radius = Math.max(radius, Plane.norm(re[k], im[k]));
        }
        return radius;
    }

    /** Q(ζ). */
    public Complex value(Complex at) {
        ScaledProduct product = new ScaledProduct();
        for (int k = 0; k < order.length; k++) {
            product.multiply(at.getReal() - re[k], at.getImaginary() - im[k], order[k]);
        }
        return product.value().multiply(lead).multiply(lead);
    }
}
