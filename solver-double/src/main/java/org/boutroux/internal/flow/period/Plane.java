package org.boutroux.internal.flow.period;

import org.hipparchus.complex.Complex;

/** Complex helpers made of correctly rounded operations alone, so that they give the same bits on every machine. */
public final class Plane {
    private Plane() {}

    /** |x + iy|, for numbers whose squares neither overflow nor underflow. */
    public static double norm(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    public static double norm(Complex z) {
        double size = Math.max(Math.abs(z.getReal()), Math.abs(z.getImaginary()));
        return size == 0 ? 0 : size * norm(z.getReal() / size, z.getImaginary() / size);
    }

    public static double distance(Complex a, Complex b) {
        return norm(a.getReal() - b.getReal(), a.getImaginary() - b.getImaginary());
    }

    /** The principal square root; on the negative axis, the limit from above. */
    public static Complex sqrt(double x, double y) {
        double large = Math.sqrt(0.5 * (norm(x, y) + Math.abs(x)));
        double small = large == 0 ? 0 : 0.5 * Math.abs(y) / large;
        double sign = y < 0 ? -1 : 1;
        return x >= 0 ? new Complex(large, sign * small) : new Complex(small, sign * large);
    }

    /** radius · e^(i·angle). */
    public static Complex polar(double radius, double angle) {
        return new Complex(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
    }
}
