package org.boutroux.internal.flow.period;

import org.hipparchus.complex.Complex;

/** A running complex product (re + i·im)·4^exponent, which a thousand factors cannot overflow. */
final class ScaledProduct {
    private double re = 1;
    private double im;
    private int exponent;

    /** Multiplies by (x + iy)^power. */
    void multiply(double x, double y, int power) {
        double inverse = power < 0 ? 1 / (x * x + y * y) : 1;
        double fr = x * inverse;
        double fi = power < 0 ? -y * inverse : y;
        for (int times = Math.abs(power); times > 0; times--) {
            double next = re * fr - im * fi;
            im = re * fi + im * fr;
            re = next;
            double size = Math.abs(re) + Math.abs(im);
            if (size > 0x1p100 || (size < 0x1p-100 && size > 0)) {
                int half = Math.getExponent(size) / 2;
                re = Math.scalb(re, -2 * half);
                im = Math.scalb(im, -2 * half);
                exponent += half;
            }
        }
    }

    Complex value() {
        return new Complex(Math.scalb(re, 2 * exponent), Math.scalb(im, 2 * exponent));
    }

    Complex sqrt() {
        return Plane.sqrt(re, im).multiply(Math.scalb(1.0, exponent));
    }
}
