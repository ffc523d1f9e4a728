package org.boutroux.internal.trajectory;

import org.hipparchus.complex.Complex;

/**
 * A point given by its offset from a critical point. Near a cluster this keeps the digits that a plain double loses.
 *
 * @param anchor the index of the critical point
 * @param offset in the {@link Divisor}'s unit of length
 */
public record AnchoredPoint(int anchor, Complex offset) {}
