package org.boutroux.period.internal;

import org.hipparchus.complex.Complex;

/**
 * The integral of √Q along a straight segment, on one of the two sheets.
 *
 * @param value ∫ √Q dζ
 * @param mass ∫ |√Q| |dζ|, to a few digits unless the segment is clear of the zeros
 * @param atEnd √Q at the segment's end on the same sheet; at a zero of even order, its leading coefficient there
 */
public record Segment(Complex value, double mass, Complex atEnd) {
    /** Either end may be a zero or a pole. No branch point may lie between them. */
    public static Segment integrate(Differential q, Complex from, Complex to) {
        Quadrature quadrature = new Quadrature(q, Quadrature.FULL);
        quadrature.segment(from, to);
        return new Segment(quadrature.value(), quadrature.mass(), quadrature.atEnd());
    }
}
