package org.boutroux.internal.proof.ball;

import java.math.BigInteger;

/**
 * An exact complex number Σ (re_k + i·im_k) · B^(low + k), with B = 2^56 and limbs in [−B/2, B/2), for the inner loops.
 * Sums are exact. A product is asked for to some number of fraction limbs, and skips the half of its work that lies
 * below them; with that, and no signs or shifts to handle, it is several times faster than BigInteger's.
 */
public final class FixedPoint {
    /** The bits of a limb. */
    public static final int BITS = 56;

    private static final long[] NONE = {};
    public static final FixedPoint ZERO = new FixedPoint(NONE, NONE, 0);
    public static final FixedPoint ONE = new FixedPoint(new long[] {1}, NONE, 0);

    private static final long MASK = (1L << BITS) - 1;

    /** The products of this many pairs of complex limbs can be summed in a long: 2 · 48 · B + 2B &lt; 2^63. */
    private static final int RUN = 48;

    private final long[] re;

    /** As long as {@link #re}, or empty for a real number. */
    private final long[] im;

    private final int low;
    private final int length;

    private FixedPoint(long[] re, long[] im, int low) {
        int used = re.length;
        while (used > 0 && re[used - 1] == 0 && (im.length == 0 || im[used - 1] == 0)) {
            used--;
        }
        this.re = re;
        this.im = im;
        this.low = low;
        this.length = used;
    }

    /** The fraction limbs that hold this many bits. */
    public static int limbs(int bits) {
        return Math.floorDiv(bits + BITS - 1, BITS);
    }

    /** Exactly mantissa · 2^exponent. */
    public static FixedPoint of(GaussianInteger mantissa, int exponent) {
        GaussianInteger aligned = mantissa.shift(Math.floorMod(exponent, BITS));
        int count = aligned.bitLength() / BITS + 2;
        long[] im = aligned.im().signum() == 0 ? NONE : limbsOf(aligned.im(), count);
        return new FixedPoint(limbsOf(aligned.re(), count), im, Math.floorDiv(exponent, BITS));
    }

    private static long[] limbsOf(BigInteger x, int count) {
        byte[] bytes = x.abs().toByteArray();
        long[] limbs = new long[count];
        for (int k = 0; k < bytes.length; k++) {
            limbs[k / 7] += x.signum() * ((bytes[bytes.length - 1 - k] & 0xFFL) << (k % 7 * 8));
        }
        return carry(limbs);
    }

    /** About z · 2^exponent, for |z| between 1/4 and 4. */
    static FixedPoint near(double re, double im, int exponent) {
        long[] parts = {(long) (re * 0x1p54), (long) (im * 0x1p54)};
        int shift = Math.floorMod(exponent - 54, BITS);
        long[][] limbs = new long[2][];
        for (int k = 0; k < 2; k++) {
            limbs[k] = carry(new long[] {(parts[k] << shift) & MASK, parts[k] >> (BITS - shift), 0});
        }
        return new FixedPoint(limbs[0], limbs[1], Math.floorDiv(exponent - 54, BITS));
    }

    /** Exactly this number. */
    public Ball toBall() {
        return Ball.exact(new GaussianInteger(integer(re), im.length == 0 ? BigInteger.ZERO : integer(im)), BITS * low);
    }

    // Two's complement, with the last carry as the sign.
    private BigInteger integer(long[] limbs) {
        byte[] bytes = new byte[7 * length + 1];
        long rest = 0;
        for (int k = 0; k < length; k++) {
            rest += limbs[k];
            for (int b = 0; b < 7; b++) {
                bytes[bytes.length - 1 - 7 * k - b] = (byte) rest;
                rest >>= 8;
            }
        }
        bytes[0] = (byte) rest;
        return new BigInteger(bytes);
    }

    /** Brings each limb into range, in place. The last must have room for the carry. */
    private static long[] carry(long[] limbs) {
        long carry = 0;
        for (int k = 0; k < limbs.length; k++) {
            long sum = limbs[k] + carry;
            limbs[k] = balanced(sum);
            carry = (sum - limbs[k]) >> BITS;
        }
        return limbs;
    }

    private static long balanced(long x) {
        return x << (64 - BITS) >> (64 - BITS);
    }

    public boolean isZero() {
        return length == 0;
    }

    public FixedPoint plus(FixedPoint z) {
        return length == 0 ? z : sum(z, 1);
    }

    public FixedPoint minus(FixedPoint z) {
        return sum(z, -1);
    }

    private FixedPoint sum(FixedPoint z, int sign) {
        if (z.length == 0) {
            return this;
        }
        int from = length == 0 ? z.low : Math.min(low, z.low);
        int count = (length == 0 ? z.low + z.length : Math.max(low + length, z.low + z.length)) - from + 1;
        long[] imaginary = im.length + z.im.length == 0 ? NONE : sum(im, z, z.im, sign, from, count);
        return new FixedPoint(sum(re, z, z.re, sign, from, count), imaginary, from);
    }

    private long[] sum(long[] own, FixedPoint z, long[] other, int sign, int from, int count) {
        long[] sum = new long[count];
        if (length > 0 && own.length > 0) {
            System.arraycopy(own, 0, sum, low - from, length);
        }
        int offset = z.low - from;
        for (int k = Math.min(z.length, other.length) - 1; k >= 0; k--) {
            sum[offset + k] += sign * other[k];
        }
        return carry(sum);
    }

    /**
     * The product to this many fraction limbs, each part within 0.51 units of the last. The two columns below the last
     * limb are summed and dropped, which errs by just over half a unit. Those below them hold at most 2n products of
     * B²/4 each, for n limbs, which is n/B units.
     */
    public FixedPoint times(FixedPoint z, int fraction) {
        int base = low + z.low;
        int first = Math.max(0, -fraction - base);
        int count = length + z.length + 1 - first;
        if (length == 0 || z.length == 0 || count <= 0) {
            return ZERO;
        }
        return im.length == 0 && z.im.length > 0 ? z.product(this, first, count) : product(z, first, count);
    }

    /** The columns from {@code first} on. If either factor is real, z is. */
    private FixedPoint product(FixedPoint z, int first, int count) {
        long[] real = new long[count];
        long[] imaginary = im.length == 0 ? NONE : new long[count];
        Column reColumn = new Column();
        Column imColumn = new Column();
        for (int k = Math.max(0, first - 2); k < first + count; k++) {
            int end = Math.min(length, k + 1);
            for (int start = Math.max(0, k - z.length + 1); start < end; start += RUN) {
                int stop = Math.min(end, start + RUN);
                if (z.im.length > 0) {
                    complexByComplex(z, k, start, stop, reColumn, imColumn);
                } else if (im.length > 0) {
                    complexByReal(z.re, k, start, stop, reColumn, imColumn);
                } else {
                    realByReal(z.re, k, start, stop, reColumn);
                }
            }
            reColumn.emit(real, k - first);
            imColumn.emit(imaginary, im.length == 0 ? -1 : k - first);
        }
        return new FixedPoint(real, imaginary, low + z.low + first);
    }

    // For limbs x and y, h = ⌊xy/B⌋ is the high word of (256x)y, and xy − hB lies in [0, B). So over a run, the sum of
    // the low parts is the wrapped sum of the products less B times the sum of the h.
    private void realByReal(long[] x, int k, int start, int stop, Column column) {
        long wrapped = 0;
        long high = 0;
        for (int j = start; j < stop; j++) {
            wrapped += re[j] * x[k - j];
            high += Math.multiplyHigh(re[j] << 8, x[k - j]);
        }
        column.add(wrapped, high);
    }

    private void complexByReal(long[] x, int k, int start, int stop, Column reColumn, Column imColumn) {
        long reWrapped = 0;
        long reHigh = 0;
        long imWrapped = 0;
        long imHigh = 0;
        for (int j = start; j < stop; j++) {
            long c = x[k - j];
            reWrapped += re[j] * c;
            imWrapped += im[j] * c;
            reHigh += Math.multiplyHigh(re[j], c << 8);
            imHigh += Math.multiplyHigh(im[j], c << 8);
        }
        reColumn.add(reWrapped, reHigh);
        imColumn.add(imWrapped, imHigh);
    }

    private void complexByComplex(FixedPoint z, int k, int start, int stop, Column reColumn, Column imColumn) {
        long reWrapped = 0;
        long reHigh = 0;
        long imWrapped = 0;
        long imHigh = 0;
        for (int j = start; j < stop; j++) {
            long a = re[j];
            long b = im[j];
            long c = z.re[k - j];
            long d = z.im[k - j];
            reWrapped += a * c - b * d;
            imWrapped += a * d + b * c;
            reHigh += Math.multiplyHigh(a << 8, c) - Math.multiplyHigh(b << 8, d);
            imHigh += Math.multiplyHigh(a << 8, d) + Math.multiplyHigh(b << 8, c);
        }
        reColumn.add(reWrapped, reHigh);
        imColumn.add(imWrapped, imHigh);
    }

    /** The running sum units + B · next + B² · last of a product's column, with the carries from those below. */
    private static final class Column {
        private long units;
        private long next;
        private long last;

        void add(long wrapped, long high) {
            units += wrapped - (high << BITS);
            next += high + (units >> BITS);
            last += next >> BITS;
            units &= MASK;
            next &= MASK;
        }

        /** Stores the column's limb, unless it is below the last place, and moves on to the next. */
        void emit(long[] limbs, int index) {
            long limb = balanced(units);
            if (index >= 0) {
                limbs[index] = limb;
            }
            units = next + ((units - limb) >> BITS);
            next = last;
            last = 0;
        }
    }

    /** This to fewer fraction limbs, each part within 0.51 units of the last. */
    public FixedPoint cut(int fraction) {
        return times(ONE, fraction);
    }

    /** This is {@link #head} · 2^exponent, to a relative 2^-50. */
    int exponent() {
        return BITS * (low + length - 1);
    }

    /** The top limbs in doubles: a positive multiple of this, to a relative 2^-50, of modulus above 0.49 unless 0. */
    public RoughComplex head() {
        return new RoughComplex(head(re), im.length == 0 ? 0 : head(im));
    }

    private double head(long[] limbs) {
        return length == 0 ? 0 : (double) limbs[length - 1] + (length == 1 ? 0 : (double) limbs[length - 2] * 0x1p-56);
    }

    /** An upper bound of the modulus. */
    public Mag above() {
        return modulus(1 + 0x1p-48);
    }

    /** A lower bound of the modulus. */
    public Mag below() {
        return modulus(1 - 0x1p-48);
    }

    private Mag modulus(double margin) {
        RoughComplex z = head();
        return Mag.of(Math.sqrt(z.re() * z.re() + z.im() * z.im()) * margin).shift(exponent());
    }
}
