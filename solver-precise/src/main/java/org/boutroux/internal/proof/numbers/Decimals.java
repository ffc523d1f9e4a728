package org.boutroux.internal.proof.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.Mag;

/** Between balls and exact decimals. Whichever way it goes, the result contains the argument. */
public final class Decimals {
    /** Bits in a decimal digit, a little over: for choosing precisions. */
    public static final double BITS_PER_DIGIT = 3.3219281;

    private static final MathContext UP = new MathContext(2, RoundingMode.CEILING);

    private Decimals() {}

    public static int bits(int digits) {
        return (int) Math.ceil(digits * BITS_PER_DIGIT);
    }

    /** About the least number of decimal places whose unit is at most {@code size}. */
    public static int places(Mag size) {
        return (int) Math.ceil(-size.log2() / BITS_PER_DIGIT);
    }

    /**
     * The ball printed to this many decimal places. Rounding each part to nearest moves it by at most 0.71 units; a
     * whole unit is added, and the spare part lets a later, tighter enclosure be proved to lie in the disc. An exact
     * integer is printed as it is, with radius 0.
     */
    public static Disc disc(Ball z, int places) {
        if (z.radius().isZero()
                && z.mantissa().divisibleBy(-z.exponent())
                && z.above().bits() < 32) {
            GaussianInteger integer = z.fixed(0);
            return new Disc(new BigDecimal(integer.re()), new BigDecimal(integer.im()), BigDecimal.ZERO);
        }
        return new Disc(
                nearest(z.mantissa().re(), z.exponent(), places),
                nearest(z.mantissa().im(), z.exponent(), places),
                above(z.radius()).add(BigDecimal.valueOf(1, places), UP));
    }

    /** The real part, as {@link #disc} prints it. */
    public static Interval interval(Ball x, int places) {
        Disc disc = disc(x.re(), places);
        return new Interval(disc.re(), disc.rad());
    }

    /** mantissa · 2^exponent, to the nearest multiple of 10^−places. */
    public static BigDecimal nearest(BigInteger mantissa, int exponent, int places) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(places));
        // ⌊x + 1/2⌋ = ⌊(⌊2x⌋ + 1)/2⌋, and floors of quotients nest.
        BigInteger twice = places >= 0
                ? mantissa.multiply(power).shiftLeft(exponent + 1)
                : new BigDecimal(mantissa.shiftLeft(exponent + 1))
                        .divide(new BigDecimal(power), 0, RoundingMode.FLOOR)
                        .toBigInteger();
        BigInteger units = twice.add(BigInteger.ONE).shiftRight(1);
        return units.signum() == 0 ? BigDecimal.ZERO : new BigDecimal(units, places);
    }

    /** An upper bound with two significant digits. */
    public static BigDecimal above(Mag size) {
        if (size.isZero()) {
            return BigDecimal.ZERO;
        }
        Ball exact = size.toBall();
        int places = places(size) + 4;
        return nearest(exact.mantissa().re(), exact.exponent(), places).add(BigDecimal.valueOf(1, places), UP);
    }

    public static Ball ball(BigDecimal re, BigDecimal im, int bits) {
        int scale = Math.max(0, Math.max(re.scale(), im.scale()));
        GaussianInteger numerator = new GaussianInteger(
                re.setScale(scale).unscaledValue(), im.setScale(scale).unscaledValue());
        return Ball.ratio(numerator, BigInteger.TEN.pow(scale), bits);
    }

    public static Ball ball(BigDecimal x, int bits) {
        return ball(x, BigDecimal.ZERO, bits);
    }

    public static Ball ball(Disc disc, int bits) {
        return ball(disc.re(), disc.im(), bits).widen(ball(disc.rad(), 60).above());
    }

    /** True if the ball is proved to lie in the disc; false means "not proved". */
    public static boolean encloses(Disc disc, Ball z) {
        Mag room = ball(disc.rad(), 60).below();
        int bits = z.mantissa().bitLength()
                + 64
                + (room.isZero() ? 0 : Math.max(0, z.above().bits() - room.bits()));
        return disc.rad().signum() >= 0
                && z.distanceAbove(ball(disc.re(), disc.im(), bits)).atMost(room);
    }

    /** True if the real part of the ball is proved to lie in the interval. */
    public static boolean encloses(Interval interval, Ball x) {
        return encloses(new Disc(interval.mid(), BigDecimal.ZERO, interval.rad()), x.re());
    }
}
