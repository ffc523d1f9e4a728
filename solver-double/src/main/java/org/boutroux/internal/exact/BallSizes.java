package org.boutroux.internal.exact;

import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of a constant's ball as binary logarithms, for comparing with limits and with precisions. A null ball is one
 * that could not be found, and counts as the whole plane.
 */
final class BallSizes {
    static final double LOG2_TEN = StrictMath.log(10) / StrictMath.log(2);

    /** Above the rounding of a logarithm as large as 10⁶. */
    static final double SLACK = 1e-8;

    private BallSizes() {}

    /** About log₂ of the midpoint's modulus. */
    static double midpoint(@Nullable Ball z) {
        return z == null ? Double.NEGATIVE_INFINITY : log2(z.midpoint().above());
    }

    /** About log₂ of the radius. */
    static double radius(@Nullable Ball z) {
        return z == null ? Double.POSITIVE_INFINITY : log2(z.radius());
    }

    /** An upper bound of log₂ of the modulus. */
    static double upper(@Nullable Ball z) {
        return z == null ? Double.POSITIVE_INFINITY : log2(z.above()) + SLACK;
    }

    /** About how many leading bits are right. */
    static double accuracy(@Nullable Ball z) {
        return z != null && z.radius().isZero() ? Double.POSITIVE_INFINITY : midpoint(z) - radius(z);
    }

    private static double log2(Mag size) {
        return size.isZero() ? Double.NEGATIVE_INFINITY : size.log2();
    }
}
