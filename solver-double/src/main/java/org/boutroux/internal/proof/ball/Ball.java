package org.boutroux.internal.proof.ball;

import java.math.BigInteger;

/**
 * The complex disc |z − mantissa · 2^exponent| ≤ radius. A real quantity is held in a disc with a real midpoint. The
 * argument {@code bits} is the length to which a result's midpoint is cut; the cut is added to the radius.
 */
public record Ball(GaussianInteger mantissa, int exponent, Mag radius) {
    public static final Ball ZERO = of(0);
    public static final Ball ONE = of(1);

    /** Exponents stay far inside an int, so that no sum or negation of them can wrap. */
    public Ball {
        if (Math.abs((long) exponent) > 1 << 28) {
            throw new IndeterminateException("a number is too large or too small to hold");
        }
    }

    public static Ball exact(GaussianInteger mantissa, int exponent) {
        return new Ball(mantissa, exponent, Mag.ZERO);
    }

    public static Ball of(long n) {
        return exact(GaussianInteger.of(BigInteger.valueOf(n)), 0);
    }

    /** An exact ball within 2^-59 |z| of z. */
    public static Ball near(RoughComplex z) {
        int exponent = Math.getExponent(Math.max(Math.abs(z.re()), Math.abs(z.im()))) - 61;
        return exact(
                new GaussianInteger(BigInteger.valueOf((long) Math.scalb(z.re(), -exponent)), BigInteger.valueOf((long)
                        Math.scalb(z.im(), -exponent))),
                exponent);
    }

    /** numerator / denominator, for a positive denominator. */
    public static Ball ratio(GaussianInteger numerator, BigInteger denominator, int bits) {
        if (denominator.bitCount() == 1) {
            return exact(numerator, -denominator.getLowestSetBit()).round(bits);
        }
        int shift = Math.max(0, bits + 2 + denominator.bitLength() - numerator.bitLength());
        BigInteger[] re = numerator.re().shiftLeft(shift).divideAndRemainder(denominator);
        BigInteger[] im = numerator.im().shiftLeft(shift).divideAndRemainder(denominator);
        Mag error = re[1].signum() == 0 && im[1].signum() == 0 ? Mag.ZERO : Mag.twoTo(1L - shift);
        return new Ball(new GaussianInteger(re[0], im[0]), -shift, error).round(bits);
    }

    public Ball round(int bits) {
        int cut = mantissa.bitLength() - bits;
        if (cut <= 0) {
            return this;
        }
        int coarser = Math.addExact(exponent, cut);
        return new Ball(
                mantissa.shift(-cut),
                coarser,
                mantissa.divisibleBy(cut) ? radius : radius.plus(Mag.twoTo(coarser + 1L)));
    }

    public Ball midpoint() {
        return exact(mantissa, exponent);
    }

    public Ball widen(Mag error) {
        return new Ball(mantissa, exponent, radius.plus(error));
    }

    public Ball negate() {
        return new Ball(mantissa.negate(), exponent, radius);
    }

    public Ball conjugate() {
        return new Ball(mantissa.conjugate(), exponent, radius);
    }

    public Ball timesI() {
        return new Ball(new GaussianInteger(mantissa.im().negate(), mantissa.re()), exponent, radius);
    }

    public Ball re() {
        return new Ball(GaussianInteger.of(mantissa.re()), exponent, radius);
    }

    public Ball im() {
        return new Ball(GaussianInteger.of(mantissa.im()), exponent, radius);
    }

    /** |Re z|. */
    public Ball absRe() {
        return new Ball(GaussianInteger.of(mantissa.re().abs()), exponent, radius);
    }

    /** Exactly this · 2^bits. */
    public Ball shift(int bits) {
        return new Ball(mantissa, Math.addExact(exponent, bits), radius.shift(bits));
    }

    /** The sum. The midpoints are added before they are cut, so cancellation costs nothing. */
    public Ball plus(Ball z, int bits) {
        if (z.mantissa.isZero() || mantissa.isZero()) {
            return (mantissa.isZero() ? z.widen(radius) : widen(z.radius)).round(bits);
        }
        if (Math.abs(top() - z.top()) > bits + 8L) {
            return (top() > z.top() ? widen(z.above()) : z.widen(above())).round(bits);
        }
        int finer = Math.min(exponent, z.exponent);
        GaussianInteger sum = mantissa.shift(exponent - finer).plus(z.mantissa.shift(z.exponent - finer));
        return new Ball(sum, finer, radius.plus(z.radius)).round(bits);
    }

    public Ball minus(Ball z, int bits) {
        return plus(z.negate(), bits);
    }

    /** The product: (a ± r)(b ± s) ⊂ ab ± (|a|s + |b|r + rs). */
    public Ball times(Ball z, int bits) {
        Ball a = round(bits + 32);
        Ball b = z.round(bits + 32);
        Mag error = b.radius.isZero() ? Mag.ZERO : a.above().times(b.radius);
        if (!a.radius.isZero()) {
            error = error.plus(b.midpointAbove().times(a.radius));
        }
        return new Ball(a.mantissa.times(b.mantissa), Math.addExact(a.exponent, b.exponent), error).round(bits);
    }

    /** The reciprocal: 1/(m ± r) ⊂ 1/m ± r/(|m|(|m| − r)). */
    public Ball inverse(int bits) {
        Ball z = round(bits + 32);
        Mag error = z.radius.over(z.midpoint().below()).over(z.below());
        BigInteger re = z.mantissa.re();
        BigInteger im = z.mantissa.im();
        Ball inverse = im.signum() == 0
                ? ratio(GaussianInteger.of(BigInteger.valueOf(re.signum())), re.abs(), bits)
                : ratio(GaussianInteger.ONE, re.multiply(re).add(im.multiply(im)), bits + 8)
                        .times(exact(z.mantissa.conjugate(), 0), bits);
        return inverse.shift(-z.exponent).widen(error);
    }

    public Ball over(Ball z, int bits) {
        return times(z.inverse(bits + 4), bits);
    }

    /** The quotient by a positive integer. */
    public Ball over(int n, int bits) {
        return ratio(mantissa, BigInteger.valueOf(n), bits).shift(exponent).widen(radius.over(Mag.of(n)));
    }

    public Ball power(int n, int bits) {
        long count = Math.abs((long) n);
        int work = bits + 70 - Long.numberOfLeadingZeros(count);
        Ball base = n < 0 ? inverse(work) : this;
        Ball result = ONE;
        for (long bit = Long.highestOneBit(count); bit > 0; bit >>= 1) {
            result = result.times(result, work);
            result = (count & bit) == 0 ? result : result.times(base, work);
        }
        return result.round(bits);
    }

    /** An upper bound of |z| over the ball. */
    public Mag above() {
        return midpointAbove().plus(radius);
    }

    /** A lower bound of |z| over the ball. */
    public Mag below() {
        return Mag.below(mantissa).shift(exponent).minusDown(radius);
    }

    private Mag midpointAbove() {
        return Mag.above(mantissa).shift(exponent);
    }

    private long top() {
        return (long) exponent + mantissa.bitLength();
    }

    /** True if proved; false means "not proved". */
    public boolean excludesZero() {
        return !below().isZero();
    }

    /** 1 or −1 if Re z is proved to have that sign over the ball, or else 0. */
    public int signOfRe() {
        return re().excludesZero() ? mantissa.re().signum() : 0;
    }

    /** An upper bound of |z − w| over both balls. */
    public Mag distanceAbove(Ball w) {
        return minus(w, 60).above();
    }

    /** A lower bound of |z − w| over both balls. */
    public Mag distanceBelow(Ball w) {
        return minus(w, 60).below();
    }

    /** True if {@code inner} is proved to lie in this ball; false means "not proved". */
    public boolean contains(Ball inner) {
        return midpoint().distanceAbove(inner).atMost(radius);
    }

    /** The midpoint in fixed point with this many fraction bits, to within √2 units. */
    public GaussianInteger fixed(int fractionBits) {
        return mantissa.shift(Math.addExact(exponent, fractionBits));
    }

    /** The midpoint m in doubles, to within 2^-52 |m| + 2^-1000 unless it overflows. */
    public RoughComplex toComplex() {
        int cut = Math.max(0, mantissa.bitLength() - 60);
        GaussianInteger head = mantissa.shift(-cut);
        return new RoughComplex(
                Math.scalb((double) head.re().longValue(), exponent + cut),
                Math.scalb((double) head.im().longValue(), exponent + cut));
    }

    /** The midpoint times a power of two that brings its modulus into [1/2, √2], in doubles. */
    public RoughComplex direction() {
        return exact(mantissa, -mantissa.bitLength()).toComplex();
    }
}
