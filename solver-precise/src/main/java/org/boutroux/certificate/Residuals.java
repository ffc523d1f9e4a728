package org.boutroux.certificate;

import java.math.BigDecimal;

/**
 * How far a given Q is from solving the problem, measured in balls and rounded up.
 *
 * @param periods the largest |Re P| over the periods
 * @param t0 |T_0 − t_0|
 */
public record Residuals(BigDecimal periods, BigDecimal t0) {}
