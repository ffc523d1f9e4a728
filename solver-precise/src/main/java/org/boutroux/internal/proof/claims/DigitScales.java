package org.boutroux.internal.proof.claims;

import java.math.BigDecimal;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.Decimals;

/**
 * Lower bounds of the scales against which "D digits" is measured.
 *
 * @param length the largest modulus among points and roots, or the {@link ProblemExtent}'s if none can be told from 0
 * @param potential the extent's
 * @param period the largest period, or the potential scale if there is none that can be told from 0
 */
record DigitScales(Mag length, Mag potential, Mag period) {
    static DigitScales of(ProblemExtent extent, List<Ball> places, List<Ball> periods) {
        return new DigitScales(
                largest(places, extent.length()), extent.potential(), largest(periods, extent.potential()));
    }

    private static Mag largest(List<Ball> balls, Mag otherwise) {
        Mag largest = balls.stream().map(Ball::below).reduce(Mag.ZERO, Mag::max);
        return largest.isZero() ? otherwise : largest;
    }

    /** A lower bound of 10^−digits · scale. */
    static Mag tolerance(Mag scale, int digits) {
        return Ball.of(10).power(-digits, 64).times(scale.toBall(), 64).below();
    }

    /** An upper bound of a decimal's modulus. */
    static Mag above(BigDecimal x) {
        return Decimals.ball(x, 60).above();
    }
}
