package org.boutroux.internal.flow.period;

import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Where to bend a segment that runs through a pole or close by one. Real residues make either side as good. */
final class Bend {
    /** A pole is in the way if the segment subtends an angle there whose cosine is below this (empirical). */
    private static final double BLOCKED = -0.9;

    /** The heights tried, over the segment's length. */
    private static final double[] HEIGHTS = {0.25, -0.25, 0.5, -0.5, 0.125, -0.125, 0.875, -0.875};

    private Bend() {}

    /** The corner of a path of two segments from a to b; null if the straight one will do. */
    static @Nullable Complex of(DoubleDifferential q, Complex a, Complex b) {
        double best = q.hasPoles() ? clearance(q, a, b, true) : 1;
        if (!(best < BLOCKED)) {
            return null;
        }
        Complex corner = null;
        for (double height : HEIGHTS) {
            Complex via = a.add(b.subtract(a).multiply(new Complex(0.5, height)));
            double clearance = Math.min(clearance(q, a, via, false), clearance(q, via, b, false));
            for (int k = 0; k < q.size(); k++) {
                boolean atCorner = q.singular(k) && 256 * Plane.distance(q.place(k), via) < Plane.distance(a, b);
                clearance = atCorner ? -1 : clearance;
            }
            if (clearance > best) {
                best = clearance;
                corner = via;
            }
        }
        return corner;
    }

    /** The least cosine of the angle that the segment subtends at a singular place other than its ends. */
    private static double clearance(DoubleDifferential q, Complex a, Complex b, boolean polesOnly) {
        double least = 1;
        for (int k = 0; k < q.size(); k++) {
            if (polesOnly ? q.isPole(k) : q.singular(k)) {
                double ax = a.getReal() - q.re[k];
                double ay = a.getImaginary() - q.im[k];
                double bx = b.getReal() - q.re[k];
                double by = b.getImaginary() - q.im[k];
                double cosine = (ax * bx + ay * by) / (Plane.norm(ax, ay) * Plane.norm(bx, by));
                least = cosine < least ? cosine : least;
            }
        }
        return least;
    }
}
