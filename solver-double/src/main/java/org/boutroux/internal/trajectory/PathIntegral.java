package org.boutroux.internal.trajectory;

import org.hipparchus.complex.Complex;

/**
 * ∫ y dz up to a place, held as a multiple of y there, so that it is a length and cannot underflow.
 *
 * @param end the upper limit
 * @param length the integral over y(end), which is the same on both sheets
 */
record PathIntegral(RegularPoint end, Complex length) {
    /** Enough to leave the tightest cluster; it only stops a segment that runs into a critical point. */
    private static final int MOST_STEPS = 100_000;

    /** The empty integral at a point, on the sheet where each factor (ζ − b)^(m/2) has its principal value. */
    static PathIntegral startingAt(Divisor q, AnchoredPoint at) {
        double angle = q.leadArgument();
        double log = 0;
        for (int j = 0; j < q.size(); j++) {
            Complex apart = q.from(j, at);
            angle += q.order(j) * apart.getArgument() / 2;
            log += q.order(j) * Math.log(apart.norm()) / 2;
        }
        return new PathIntegral(
                new RegularPoint(q, at, new Complex(Math.cos(angle), Math.sin(angle)), log), Complex.ZERO);
    }

    Complex value() {
        return length.multiply(end.phase()).multiply(end.modulus());
    }

    /** The integral continued in a straight line. */
    PathIntegral extended(Complex heading, double distance) {
        RegularPoint place = end;
        Complex sum = length;
        double left = distance;
        for (int k = 0; left > 0 && k < MOST_STEPS; k++) {
            double stride = Math.min(left, place.stride());
            Complex step = heading.multiply(stride);
            sum = sum.add(place.integral(step)).divide(place.ratio(step));
            place = place.moved(step);
            left -= stride;
        }
        return new PathIntegral(place, sum);
    }
}
