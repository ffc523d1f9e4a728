package org.boutroux.problem;

import java.math.BigDecimal;

/**
 * The complex number re + i·im.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record DecimalComplex(BigDecimal re, BigDecimal im) {}
