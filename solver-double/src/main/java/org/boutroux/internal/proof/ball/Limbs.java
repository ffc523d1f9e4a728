package org.boutroux.internal.proof.ball;

import java.math.BigInteger;

/**
 * The digits of fixed-point numbers: base B = 2^52, each in [−B/2, B/2]. A <b>plane</b> holds the limbs of one place for many
 * numbers, so that every inner loop is long and has no branch. See docs/bounds.md, "Fixed point".
 */
final class Limbs {
    static final int BITS = 52;

    /** The most limbs of a factor. */
    static final int MOST = 4096;

    /** The bits kept beyond those asked for. They absorb what a product of {@link #MOST} limbs skips. */
    static final int GUARD = 14;

    /** Factors shifted by this much have ⌊xy/B⌋ as their product's high word, and the rest in its low word. */
    private static final int SHIFT = (64 - BITS) / 2;

    private Limbs() {}

    /** The fraction limbs for a result that is wanted to 2^−bits. */
    static int fraction(int bits) {
        return Math.floorDiv(bits + GUARD + BITS - 1, BITS);
    }

    static void requireShort(int limbs) {
        if (limbs > MOST) {
            throw new IndeterminateException("a number is too long for fixed point");
        }
    }

    /** The limbs of x · 2^shift, lowest first, for a shift that is not negative. */
    static long[] of(BigInteger x, int shift) {
        byte[] bytes = x.toByteArray();
        long[] limbs = new long[(8 * bytes.length + shift) / BITS + 2];
        for (int k = 0; k < bytes.length; k++) {
            long digit = bytes[bytes.length - 1 - k];
            int place = 8 * k + shift;
            limbs[place / BITS] += (k + 1 < bytes.length ? digit & 0xFF : digit) << (place % BITS);
        }
        carry(limbs);
        return limbs;
    }

    /** Σ limbs[k] · B^k. */
    static BigInteger integer(long[] limbs) {
        byte[] bytes = new byte[BITS * limbs.length / 8 + 1];
        int next = bytes.length - 1;
        long rest = 0;
        int pending = 0;
        for (long limb : limbs) {
            rest += limb << pending;
            for (pending += BITS; pending >= 8; pending -= 8) {
                bytes[next--] = (byte) rest;
                rest >>= 8;
            }
        }
        bytes[0] = (byte) rest;
        return new BigInteger(bytes);
    }

    /** Brings all limbs of one number but the last into range. */
    static void carry(long[] limbs) {
        for (int k = 0; k + 1 < limbs.length; k++) {
            long carry = excess(limbs[k]);
            limbs[k] -= carry << BITS;
            limbs[k + 1] += carry;
        }
    }

    /** Brings the first entries of a plane into range, carrying into the next. */
    static void carry(long[] plane, long[] next, int count) {
        for (int j = 0; j < count; j++) {
            long carry = excess(plane[j]);
            plane[j] -= carry << BITS;
            next[j] += carry;
        }
    }

    /** The integer nearest to x/B. */
    static long excess(long x) {
        return (x + (1L << (BITS - 1))) >> BITS;
    }

    /** ⌊xy/B⌋, for |x| and |y| below 2^57. */
    static long high(long x, long y) {
        return Math.multiplyHigh(x << SHIFT, y << SHIFT);
    }

    /** xy − B⌊xy/B⌋, which lies in [0, B). */
    static long low(long x, long y) {
        return ((x << SHIFT) * (y << SHIFT)) >>> (2 * SHIFT);
    }

    /** One place of a sum, entry by entry: x + sign · y + carry becomes sum + B · carry, with the sum in range. */
    static long[] add(long[] x, long[] y, long sign, long[] carry, long[] sum) {
        for (int j = 0; j < sum.length; j++) {
            long total = x[j] + sign * y[j] + carry[j];
            long excess = excess(total);
            carry[j] = excess;
            sum[j] = total - (excess << BITS);
        }
        return sum;
    }
}
