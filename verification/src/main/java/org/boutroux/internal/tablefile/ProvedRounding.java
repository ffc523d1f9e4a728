package org.boutroux.internal.tablefile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.boutroux.certificate.Interval;

/** Rounds a ball to the digits that it proves. */
final class ProvedRounding {
    /** A ball that rounds two ways at this many places in a row is too wide to print. */
    private static final int TRIES = 40;

    private ProvedRounding() {}

    /**
     * The decimal that every number in the ball rounds to, at {@code places} places or as few fewer as must be.
     * Rounding is monotone, so it is enough that the two ends agree.
     */
    static Optional<BigDecimal> proved(Interval ball, int places) {
        for (int p = places; p > places - TRIES; p--) {
            BigDecimal low = ball.mid().subtract(ball.rad()).setScale(p, RoundingMode.HALF_EVEN);
            if (low.compareTo(ball.mid().add(ball.rad()).setScale(p, RoundingMode.HALF_EVEN)) == 0) {
                return Optional.of(low);
            }
        }
        return Optional.empty();
    }
}
