package org.boutroux.internal.flow.period;

import org.hipparchus.complex.Complex;

/**
 * The integral of √Q along a straight segment, on one of the two sheets.
 *
 * @param value ∫ √Q dζ
 * @param mass ∫ |√Q| |dζ|, to a few digits unless the segment is clear of the zeros
 * @param atEnd √Q at the segment's end on the same sheet; at a zero of even order, its leading coefficient there
 */
public record SegmentIntegral(Complex value, double mass, Complex atEnd) {
    /** Either end may be a zero or a pole. No branch point may lie between them. */
    public static SegmentIntegral integrate(DoubleDifferential q, Complex from, Complex to) {
        DoubleQuadrature quadrature = new DoubleQuadrature(q, DoubleQuadrature.FULL);
        quadrature.segment(from, to);
        return new SegmentIntegral(quadrature.value(), quadrature.mass(), quadrature.atEnd());
    }
}
