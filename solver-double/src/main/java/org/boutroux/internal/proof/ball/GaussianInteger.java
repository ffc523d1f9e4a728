package org.boutroux.internal.proof.ball;

import java.math.BigInteger;

/** A Gaussian integer: the mantissa of a ball, or a complex number in fixed point. Only {@link #shift} rounds. */
public record GaussianInteger(BigInteger re, BigInteger im) {
    public static final GaussianInteger ONE = of(BigInteger.ONE);

    /** From this length three real products beat four (empirical). */
    private static final int THREE_PRODUCTS = 1200;

    public static GaussianInteger of(BigInteger re) {
        return new GaussianInteger(re, BigInteger.ZERO);
    }

    public GaussianInteger plus(GaussianInteger z) {
        return new GaussianInteger(re.add(z.re), im.add(z.im));
    }

    public GaussianInteger negate() {
        return new GaussianInteger(re.negate(), im.negate());
    }

    public GaussianInteger conjugate() {
        return new GaussianInteger(re, im.negate());
    }

    public GaussianInteger times(GaussianInteger z) {
        BigInteger reals = re.multiply(z.re);
        BigInteger imaginaries = im.multiply(z.im);
        BigInteger mixed = Math.min(im.bitLength(), z.im.bitLength()) < THREE_PRODUCTS
                ? re.multiply(z.im).add(im.multiply(z.re))
                : re.add(im).multiply(z.re.add(z.im)).subtract(reals).subtract(imaginaries);
        return new GaussianInteger(reals.subtract(imaginaries), mixed);
    }

    /** this · 2^bits. For negative bits each part is rounded down, which errs by less than √2 in all. */
    public GaussianInteger shift(int bits) {
        return bits == 0 ? this : new GaussianInteger(re.shiftLeft(bits), im.shiftLeft(bits));
    }

    public boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    /** A number k with 2^(k−1) ≤ max(|re|, |im|) ≤ 2^k, if this is not zero. */
    public int bitLength() {
        return Math.max(re.bitLength(), im.bitLength());
    }

    /** Whether dividing by 2^bits is exact. */
    public boolean divisibleBy(int bits) {
        return (re.signum() == 0 || re.getLowestSetBit() >= bits) && (im.signum() == 0 || im.getLowestSetBit() >= bits);
    }
}
