package org.boutroux.flow;

import java.math.BigDecimal;

/**
 * The centred and scaled coordinate ζ in which a problem is solved: z = centre + 2^exponent · ζ, exactly.
 *
 * @param centreRe real part of the centre
 * @param centreIm imaginary part of the centre
 * @param exponent binary logarithm of the unit of length
 */
public record Frame(BigDecimal centreRe, BigDecimal centreIm, int exponent) {}
