package org.boutroux.internal.proof.ball;

import java.math.BigInteger;
import java.util.List;

/**
 * Exact complex numbers in fixed point, for the inner loops. Sums are exact. Products are taken entry by entry, to a unit
 * u = 2^−bits that is asked for, and skip the work that lies below it. See docs/bounds.md, "Fixed point".
 */
public final class FixedPointVector {
    /** Limbs with these weights in all can be summed in a long. */
    private static final int MOST_WEIGHT = 2048;

    private final LimbVector re;
    private final LimbVector im;

    FixedPointVector(LimbVector re, LimbVector im) {
        this.re = re;
        this.im = im;
    }

    /** The finest precision that costs no more than this one. */
    public static int precision(int bits) {
        return Limbs.BITS * Limbs.fraction(bits) - Limbs.GUARD;
    }

    /** Exactly the midpoints of these balls, of which there is at least one. */
    public static FixedPointVector of(List<Ball> numbers) {
        BigInteger[] re = new BigInteger[numbers.size()];
        BigInteger[] im = new BigInteger[re.length];
        int[] exponents = new int[re.length];
        boolean real = true;
        for (int j = 0; j < re.length; j++) {
            Ball z = numbers.get(j);
            re[j] = z.mantissa().re();
            im[j] = z.mantissa().im();
            exponents[j] = z.exponent();
            real &= im[j].signum() == 0;
        }
        return new FixedPointVector(
                LimbVector.of(re, exponents), real ? LimbVector.zero(re.length) : LimbVector.of(im, exponents));
    }

    /** Numbers within about 2^−50 of these, relatively. Nothing may rest on how near they are. */
    static FixedPointVector near(List<Head> numbers) {
        long[] re = new long[numbers.size()];
        long[] im = new long[re.length];
        int[] exponents = new int[re.length];
        for (int j = 0; j < re.length; j++) {
            RoughComplex z = numbers.get(j).value();
            int shift = Limbs.BITS - 1 - Math.getExponent(Math.max(Math.abs(z.re()), Math.abs(z.im())));
            re[j] = (long) Math.scalb(z.re(), shift);
            im[j] = (long) Math.scalb(z.im(), shift);
            exponents[j] = numbers.get(j).exponent() - shift;
        }
        return new FixedPointVector(LimbVector.of(re, exponents), LimbVector.of(im, exponents));
    }

    /** Exactly the sums of these terms, in a vector of this size. */
    public static FixedPointVector combination(int size, LinearTerms... terms) {
        long[] totals = new long[size];
        LimbVector[] re = new LimbVector[terms.length];
        LimbVector[] im = new LimbVector[terms.length];
        for (int t = 0; t < terms.length; t++) {
            terms[t].addWeightsTo(totals);
            re[t] = terms[t].source().re;
            im[t] = terms[t].source().im;
        }
        for (long total : totals) {
            if (total > MOST_WEIGHT) {
                throw new IllegalArgumentException("a sum's weights come to " + total);
            }
        }
        return new FixedPointVector(LimbVector.combination(size, terms, re), LimbVector.combination(size, terms, im));
    }

    /** The entries from this index on. */
    public FixedPointVector slice(int from, int count) {
        return new FixedPointVector(re.slice(from, count), im.slice(from, count));
    }

    /** Copies of one entry. */
    public FixedPointVector repeated(int index, int count) {
        LinearTerms copies = new LinearTerms(this);
        for (int j = 0; j < count; j++) {
            copies.add(j, index, 1, 1);
        }
        return combination(count, copies);
    }

    public int size() {
        return re.size();
    }

    LimbVector re() {
        return re;
    }

    LimbVector im() {
        return im;
    }

    public FixedPointVector plus(FixedPointVector z) {
        requireSize(z);
        return new FixedPointVector(re.plus(z.re, 1), im.plus(z.im, 1));
    }

    public FixedPointVector minus(FixedPointVector z) {
        requireSize(z);
        return new FixedPointVector(re.plus(z.re, -1), im.plus(z.im, -1));
    }

    /** The products, each within 3u/4: a part is a sum of at most three real products, which err by u/15 each. */
    public FixedPointVector times(FixedPointVector z, int bits) {
        requireSize(z);
        if (im.isZero() || z.im.isZero()) {
            return new FixedPointVector(
                    re.times(z.re, bits), im.isZero() ? re.times(z.im, bits) : im.times(z.re, bits));
        }
        if (equals(z)) {
            LimbVector mixed = re.times(im, bits);
            return new FixedPointVector(re.plus(im, 1).times(re.plus(im, -1), bits), mixed.plus(mixed, 1));
        }
        LimbVector reals = re.times(z.re, bits);
        LimbVector imaginaries = im.times(z.im, bits);
        LimbVector all = re.plus(im, 1).times(z.re.plus(z.im, 1), bits);
        return new FixedPointVector(
                reals.plus(imaginaries, -1), all.plus(reals, -1).plus(imaginaries, -1));
    }

    private void requireSize(FixedPointVector z) {
        if (z.size() != size()) {
            throw new IllegalArgumentException("the sizes " + size() + " and " + z.size() + " differ");
        }
    }

    /** Exactly the j-th entry. */
    public Ball get(int j) {
        int low = Math.min(re.low(), im.low());
        return Ball.exact(new GaussianInteger(re.integer(j, low), im.integer(j, low)), Limbs.BITS * low);
    }

    /** The leading limbs of the j-th entry. */
    public Head head(int j) {
        int place = Math.max(re.end(), im.end()) - 1;
        int lowest = Math.min(re.low(), im.low());
        while (place > lowest && re.limb(place, j) == 0 && im.limb(place, j) == 0) {
            place--;
        }
        return new Head(new RoughComplex(twoLimbs(re, place, j), twoLimbs(im, place, j)), Limbs.BITS * place);
    }

    private static double twoLimbs(LimbVector x, int place, int j) {
        return (double) x.limb(place, j) + (double) x.limb(place - 1, j) / (double) (1L << Limbs.BITS);
    }

    /** A number is value · 2^exponent, to a relative 2^−50. The value's modulus is at least 1/2, unless the number is 0. */
    public record Head(RoughComplex value, int exponent) {
        /** An upper bound of the number's modulus. */
        public Mag above() {
            return modulus(1 + 0x1p-48);
        }

        /** A lower bound of the number's modulus. */
        public Mag below() {
            return modulus(1 - 0x1p-48);
        }

        private Mag modulus(double margin) {
            return Mag.of(Math.sqrt(value.re() * value.re() + value.im() * value.im()) * margin)
                    .shift(exponent);
        }
    }
}
