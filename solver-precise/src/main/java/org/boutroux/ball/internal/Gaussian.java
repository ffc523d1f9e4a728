package org.boutroux.ball.internal;

import java.math.BigInteger;

/** A Gaussian integer: the mantissa of a ball, or a complex number in fixed point. Only {@link #shift} rounds. */
public record Gaussian(BigInteger re, BigInteger im) {
    public static final Gaussian ONE = of(BigInteger.ONE);

    /** From this length three real products beat four (empirical). */
    private static final int THREE_PRODUCTS = 1200;

    public static Gaussian of(BigInteger re) {
        return new Gaussian(re, BigInteger.ZERO);
    }

    public Gaussian plus(Gaussian z) {
        return new Gaussian(re.add(z.re), im.add(z.im));
    }

    public Gaussian negate() {
        return new Gaussian(re.negate(), im.negate());
    }

    public Gaussian conjugate() {
        return new Gaussian(re, im.negate());
    }

    public Gaussian times(Gaussian z) {
        BigInteger reals = re.multiply(z.re);
        BigInteger imaginaries = im.multiply(z.im);
        BigInteger mixed = Math.min(im.bitLength(), z.im.bitLength()) < THREE_PRODUCTS
                ? re.multiply(z.im).add(im.multiply(z.re))
                : re.add(im).multiply(z.re.add(z.im)).subtract(reals).subtract(imaginaries);
        return new Gaussian(reals.subtract(imaginaries), mixed);
    }

    /** this · 2^bits. For negative bits each part is rounded down, which errs by less than √2 in all. */
    public Gaussian shift(int bits) {
        return bits == 0 ? this : new Gaussian(re.shiftLeft(bits), im.shiftLeft(bits));
    }

    public boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    /** A number k with 2^(k−1) ≤ max(|re|, |im|) ≤ 2^k, if this is not zero. */
    public int bitLength() {
        return Math.max(re.bitLength(), im.bitLength());
    }

    /** Whether dividing by 2^bits is exact. */
    boolean divisibleBy(int bits) {
        return (re.signum() == 0 || re.getLowestSetBit() >= bits) && (im.signum() == 0 || im.getLowestSetBit() >= bits);
    }
}
