package org.boutroux.certificate;

import java.util.Optional;

/**
 * An equilibrium measure μ at one point z.
 *
 * @param g ∫ log(z − x) dμ(x) with the principal logarithm; on the real axis, the limit from above
 * @param density dμ/dx, at a real point
 * @param cdf μ((−∞, z]), at a real point
 * @param reason why one of these is missing, other than that the point is not real
 */
public record MeasureValue(
        Optional<Disc> g, Optional<Interval> density, Optional<Interval> cdf, Optional<String> reason) {}
