package org.boutroux.ball.internal;

import java.math.BigInteger;

/** 1/√w by Newton's iteration, which needs no division and whose last step bounds its own error. */
public final class InverseRoot {
    /** The fraction bits taken from a double. */
    private static final int START = 48;

    private InverseRoot() {}

    /**
     * One of the two values of (mantissa · 2^exponent)^(−1/2), with a radius of at most 14 · 2^−bits of its modulus.
     *
     * @param bits at least 32
     */
    public static Ball of(Gaussian mantissa, int exponent, int bits) {
        if (mantissa.isZero()) {
            throw new IndeterminateException("a radicand could not be told from zero");
        }
        // The argument is 4^half · w with max(|Re w|, |Im w|) in [1/2, 2], so 0.59 ≤ |w^(−1/2)| ≤ 1.42.
        int half = Math.addExact(exponent, mantissa.bitLength()) >> 1;
        Gaussian root = iterate(mantissa.shift(exponent - 2 * half + bits), bits);
        return new Ball(root, -bits - half, Mag.twoTo(3L - bits - half));
    }

    // With e = 1 − w r², w^(−1/2) = r (1 − e)^(−1/2) = r (1 + e/2) ± |r||e|²/2 for |e| ≤ 1/4. In units of 2^−bits, w is
    // known to √2 and so e to 4.7, and the check makes |e|² ≤ 1. With |r| ≤ 1.5 and the last cut, the error is under 8.
    private static Gaussian iterate(Gaussian w, int bits) {
        int coarse = bits / 2 + 8;
        Gaussian r = coarse <= START ? start(w, bits, coarse) : iterate(w.shift(coarse - bits), coarse);
        Gaussian product = w.times(r.square()).shift(-2 * coarse);
        Gaussian e = new Gaussian(
                BigInteger.ONE.shiftLeft(bits).subtract(product.re()),
                product.im().negate());
        if (e.bitLength() >= bits / 2) {
            throw new IndeterminateException("a square root did not converge");
        }
        return r.shift(bits - coarse).plus(r.times(e).shift(-coarse - 1));
    }

    private static Gaussian start(Gaussian w, int bits, int coarse) {
        Gaussian head = w.shift(60 - bits);
        double re = (double) head.re().longValue() * 0x1p-60;
        double im = (double) head.im().longValue() * 0x1p-60;
        double modulus = Math.sqrt(re * re + im * im);
        double large = Math.sqrt((modulus + Math.abs(re)) / 2);
        double small = im / (2 * large);
        double scale = (double) (1L << coarse) / modulus;
        return new Gaussian(BigInteger.valueOf((long) ((re >= 0 ? large : small) * scale)), BigInteger.valueOf((long)
                ((re >= 0 ? -small : -large) * scale)));
    }
}
