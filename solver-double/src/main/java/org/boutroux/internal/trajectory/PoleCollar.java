package org.boutroux.internal.trajectory;

import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;

/**
 * A circle round a finite pole of order two or more, with no other critical point near it. ∫ y dz diverges at the
 * pole, so near the pole it is measured from a point of this circle.
 */
final class PoleCollar {
    /** The widest angle of a chord that stands in for the circle. */
    private static final double CHORD = 0.5;

    private final double radius;
    private final PathIntegral base;

    PoleCollar(Divisor q, int site) {
        radius = 0.45
                * IntStream.range(0, q.size())
                        .filter(j -> j != site)
                        .mapToDouble(j -> q.between(site, j).norm())
                        .min()
                        .orElse(1);
        base = PathIntegral.startingAt(q, new AnchoredPoint(site, new Complex(radius)));
    }

    /**
     * ∫ y dz along the circle and then along a radius, to a point that has this pole as its nearest critical point.
     * If the order is even and the residue real, the sheet and the real part do not depend on the way round.
     */
    PathIntegral integral(Complex offset) {
        PathIntegral integral = base;
        double angle = offset.getArgument();
        int chords = (int) Math.ceil(Math.abs(angle) / CHORD);
        for (int k = 1; k <= chords; k++) {
            Complex chord = ComplexUtils.polar2Complex(radius, angle * k / chords)
                    .subtract(integral.end().spot().offset());
            integral = integral.extended(chord.divide(chord.norm()), chord.norm());
        }
        double outward = offset.norm() - radius;
        return integral.extended(
                ComplexUtils.polar2Complex(1, angle).multiply(Math.signum(outward)), Math.abs(outward));
    }
}
