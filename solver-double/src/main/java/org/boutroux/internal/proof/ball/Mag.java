package org.boutroux.internal.proof.ball;

import java.math.BigInteger;

/**
 * A magnitude mantissa · 2^exponent, used for radii and bounds. Operations round up unless their name ends in
 * {@code Down}. The mantissa is 0 or in [1, 2), so nothing overflows or underflows.
 */
public record Mag(double mantissa, long exponent) implements Comparable<Mag> {
    public static final Mag ZERO = new Mag(0, 0);
    public static final Mag ONE = new Mag(1, 0);

    /** Exactly x, which must be finite and not negative. */
    public static Mag of(double x) {
        if (!(x >= 0 && x < Double.POSITIVE_INFINITY)) {
            throw new IndeterminateException("a bound came out as " + x);
        }
        return x < Double.MIN_NORMAL ? normal(x * 0x1p100, -100) : normal(x, 0);
    }

    /** Exactly 2^exponent. */
    public static Mag twoTo(long exponent) {
        return new Mag(1, exponent);
    }

    /** An upper bound of |z|. */
    public static Mag above(GaussianInteger z) {
        return modulus(z, 1);
    }

    /** A lower bound of |z|. */
    public static Mag below(GaussianInteger z) {
        return modulus(z, -1);
    }

    // Up to 500 bits the squares fit in doubles. Beyond, cutting to 60 bits moves z by at most 2^-58 |z|.
    // The roundings in doubles move it by at most 2^-51 |z|.
    private static Mag modulus(GaussianInteger z, int side) {
        int length = z.bitLength();
        int cut = length <= 500 ? 0 : length - 60;
        double re = z.re().shiftRight(cut).doubleValue();
        double im = z.im().shiftRight(cut).doubleValue();
        return normal(Math.sqrt(re * re + im * im) * (1 + side * 0x1p-49), cut);
    }

    private static Mag normal(double x, long exponent) {
        if (x == 0) {
            return ZERO;
        }
        long bits = Double.doubleToRawLongBits(x);
        return new Mag(
                Double.longBitsToDouble((bits & 0xFFFFFFFFFFFFFL) | 0x3FF0000000000000L),
                Math.addExact(exponent, Math.getExponent(x)));
    }

    public boolean isZero() {
        return mantissa == 0;
    }

    public Mag plus(Mag other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return exponent >= other.exponent
                ? normal(Math.nextUp(mantissa + other.alignedAbove(exponent)), exponent)
                : other.plus(this);
    }

    /** A lower bound of max(0, this − other). */
    public Mag minusDown(Mag other) {
        if (compareTo(other) <= 0) {
            return ZERO;
        }
        return other.isZero() ? this : normal(Math.nextDown(mantissa - other.alignedAbove(exponent)), exponent);
    }

    private double alignedAbove(long larger) {
        return mantissa / (double) (1L << Math.min(62, larger - exponent));
    }

    public Mag times(Mag other) {
        return isZero() || other.isZero()
                ? ZERO
                : normal(Math.nextUp(mantissa * other.mantissa), Math.addExact(exponent, other.exponent));
    }

    public Mag times(double factor) {
        return times(of(factor));
    }

    public Mag over(Mag divisor) {
        if (divisor.isZero()) {
            throw new IndeterminateException("a divisor could not be told from zero");
        }
        return isZero()
                ? ZERO
                : normal(Math.nextUp(mantissa / divisor.mantissa), Math.subtractExact(exponent, divisor.exponent));
    }

    /** Exactly this · 2^bits. */
    public Mag shift(long bits) {
        return isZero() ? ZERO : new Mag(mantissa, Math.addExact(exponent, bits));
    }

    public Mag sqrt() {
        return isZero() ? ZERO : normal(Math.nextUp(Math.sqrt(mantissa * (1 + (exponent & 1)))), exponent >> 1);
    }

    /** this^n, for n ≥ 0. */
    public Mag power(int n) {
        Mag result = ONE;
        for (int bit = Integer.highestOneBit(n); bit > 0; bit >>= 1) {
            result = result.times(result).times((n & bit) == 0 ? ONE : this);
        }
        return result;
    }

    public Mag max(Mag other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Mag min(Mag other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public boolean atMost(Mag other) {
        return compareTo(other) <= 0;
    }

    public boolean lessThan(Mag other) {
        return compareTo(other) < 0;
    }

    /** An integer k with this &lt; 2^k; the least one, unless this is zero. */
    public int bits() {
        return isZero() ? -(1 << 28) : Math.toIntExact(exponent + 1);
    }

    /** An estimate of log2 from StrictMath. It only suggests precisions, and enters no bound. */
    public double log2() {
        return isZero() ? bits() : (double) exponent + StrictMath.log(mantissa) / StrictMath.log(2);
    }

    /** An upper bound as a double, which may be infinite. */
    public double doubleAbove() {
        return isZero() ? 0 : Math.scalb(mantissa, (int) Math.max(-1000, Math.min(2000, exponent)));
    }

    /** Exactly this value. */
    public Ball toBall() {
        return Ball.exact(
                GaussianInteger.of(BigInteger.valueOf((long) (mantissa * 0x1p52))), Math.toIntExact(exponent - 52));
    }

    @Override
    public int compareTo(Mag other) {
        return isZero() || other.isZero() || exponent == other.exponent
                ? Double.compare(mantissa, other.mantissa)
                : Long.compare(exponent, other.exponent);
    }
}
