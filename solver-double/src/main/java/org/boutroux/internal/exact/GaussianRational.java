package org.boutroux.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.boutroux.problem.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The Gaussian rational (re + i·im)/denominator in its one normal form: re and im are decimals without trailing zeros,
 * and the denominator is positive, prime to 10 and as small as can be. Decimal input thus never costs a gcd.
 */
public final class GaussianRational {
    public static final GaussianRational ZERO = of(0);
    static final GaussianRational ONE = of(1);
    static final GaussianRational I = new GaussianRational(BigDecimal.ZERO, BigDecimal.ONE, BigInteger.ONE);
    static final GaussianRational HALF = of(BigDecimal.valueOf(5, 1), BigDecimal.ZERO);

    public final BigDecimal re;
    public final BigDecimal im;
    public final BigInteger denominator;

    private GaussianRational(BigDecimal re, BigDecimal im, BigInteger denominator) {
        this.re = trimmed(re);
        this.im = trimmed(im);
        this.denominator = denominator;
        requireShort(denominator, Limits.DENOMINATOR_DIGITS);
    }

    private static void requireShort(BigInteger n, int digits) {
        if (n.bitLength() > 3 * digits && new BigDecimal(n).precision() > digits) {
            throw ReadingBudget.outOfRange();
        }
    }

    public static GaussianRational of(long n) {
        return of(BigDecimal.valueOf(n), BigDecimal.ZERO);
    }

    public static GaussianRational of(BigDecimal re, BigDecimal im) {
        return new GaussianRational(re, im, BigInteger.ONE);
    }

    private static BigDecimal trimmed(BigDecimal x) {
        if (x.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if ((long) x.precision() - x.scale() > Limits.NUMBER_DIGITS) {
            throw ReadingBudget.outOfRange();
        }
        BigDecimal y;
        if (x.precision() < 40) {
            y = x.stripTrailingZeros();
        } else {
            // stripTrailingZeros divides by ten once for each zero.
            BigInteger u = x.unscaledValue();
            int zeros = fives(u, u.getLowestSetBit());
            y = new BigDecimal(u.divide(BigInteger.TEN.pow(zeros)), x.scale() - zeros);
        }
        if (y.scale() > Limits.NUMBER_DIGITS) {
            throw ReadingBudget.outOfRange();
        }
        return y;
    }

    /** How often 5 divides n ≠ 0, counting no further than {@code most}. */
    private static int fives(BigInteger n, int most) {
        int count = 0;
        BigInteger rest = n;
        for (int step = 1; step > 0 && count < most; ) {
            step = Math.min(step, most - count);
            BigInteger[] division =
                    rest.divideAndRemainder(BigInteger.valueOf(5).pow(step));
            if (division[1].signum() == 0) {
                rest = division[0];
                count += step;
                step *= 2;
            } else {
                step /= 2;
            }
        }
        return count;
    }

    private static GaussianRational reduced(BigDecimal re, BigDecimal im, BigInteger denominator) {
        if (denominator.equals(BigInteger.ONE)) {
            return of(re, im);
        }
        requireShort(denominator, 2 * Limits.DENOMINATOR_DIGITS);
        BigInteger g = denominator.gcd(re.unscaledValue()).gcd(im.unscaledValue());
        return new GaussianRational(
                new BigDecimal(re.unscaledValue().divide(g), re.scale()),
                new BigDecimal(im.unscaledValue().divide(g), im.scale()),
                denominator.divide(g));
    }

    GaussianRational add(GaussianRational b) {
        if (denominator.equals(b.denominator)) {
            return reduced(re.add(b.re), im.add(b.im), denominator);
        }
        BigDecimal p = new BigDecimal(b.denominator);
        BigDecimal q = new BigDecimal(denominator);
        return reduced(
                re.multiply(p).add(b.re.multiply(q)),
                im.multiply(p).add(b.im.multiply(q)),
                denominator.multiply(b.denominator));
    }

    GaussianRational multiply(GaussianRational b) {
        return reduced(
                re.multiply(b.re).subtract(im.multiply(b.im)),
                re.multiply(b.im).add(im.multiply(b.re)),
                denominator.multiply(b.denominator));
    }

    /** this/b, for b ≠ 0. */
    GaussianRational divide(GaussianRational b) {
        if (!b.isReal()) {
            return multiply(b.conjugate()).divide(b.multiply(b.conjugate()));
        }
        // With b.re = ±2^twos·5^fives·w/10^scale, 1/b.re = ±5^twos·2^fives·10^(scale − twos − fives)/w.
        BigInteger u = b.re.unscaledValue().abs();
        int twos = u.getLowestSetBit();
        int fives = fives(u, u.bitLength());
        BigInteger five = BigInteger.valueOf(5);
        BigInteger top = five.pow(twos).shiftLeft(fives).multiply(b.denominator);
        BigDecimal factor = new BigDecimal(b.re.signum() < 0 ? top.negate() : top, twos + fives - b.re.scale());
        BigInteger w = u.shiftRight(twos).divide(five.pow(fives));
        return reduced(re.multiply(factor), im.multiply(factor), denominator.multiply(w));
    }

    /** thisⁿ, for this ≠ 0 if n < 0. Squaring stops at the size limit, so a huge n is refused at once. */
    GaussianRational power(int n) {
        GaussianRational square = n < 0 ? ONE.divide(this) : this;
        GaussianRational product = ONE;
        for (long rest = Math.abs((long) n); rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                product = product.multiply(square);
            }
            if (rest > 1) {
                square = square.multiply(square);
            }
        }
        return product;
    }

    /** The principal square root, if this is a short real number with a Gaussian-rational one. */
    @Nullable
    GaussianRational sqrt() {
        if (!isReal() || digits() > 2000) {
            return null;
        }
        // √(x/d) = √(x·d)/d.
        BigDecimal x = re.abs().multiply(new BigDecimal(denominator));
        x = x.setScale(x.scale() + (x.scale() & 1));
        BigInteger root = x.unscaledValue().sqrt();
        if (!root.pow(2).equals(x.unscaledValue())) {
            return null;
        }
        GaussianRational modulus = reduced(new BigDecimal(root, x.scale() / 2), BigDecimal.ZERO, denominator);
        return re.signum() < 0 ? modulus.multiply(I) : modulus;
    }

    GaussianRational negate() {
        return new GaussianRational(re.negate(), im.negate(), denominator);
    }

    GaussianRational conjugate() {
        return new GaussianRational(re, im.negate(), denominator);
    }

    GaussianRational realPart() {
        return reduced(re, BigDecimal.ZERO, denominator);
    }

    GaussianRational imaginaryPart() {
        return reduced(im, BigDecimal.ZERO, denominator);
    }

    public boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    public boolean isReal() {
        return im.signum() == 0;
    }

    boolean isDecimal() {
        return denominator.equals(BigInteger.ONE);
    }

    boolean isInteger() {
        return isReal() && isDecimal() && re.scale() <= 0;
    }

    /** About how many digits it takes to write this as a fraction of integers. */
    int digits() {
        return Math.max(re.precision(), im.precision())
                + Math.max(Math.abs(re.scale()), Math.abs(im.scale()))
                + denominator.bitLength() / 3;
    }

    /** Integers {a, b, d} with this = (a + i·b)/d and d > 0. */
    public BigInteger[] fraction() {
        int scale = Math.max(0, Math.max(re.scale(), im.scale()));
        return new BigInteger[] {
            re.setScale(scale).unscaledValue(),
            im.setScale(scale).unscaledValue(),
            denominator.multiply(BigInteger.TEN.pow(scale))
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GaussianRational b
                && re.compareTo(b.re) == 0
                && im.compareTo(b.im) == 0
                && denominator.equals(b.denominator);
    }

    @Override
    public int hashCode() {
        return (re.hashCode() * 31 + im.hashCode()) * 31 + denominator.hashCode();
    }
}
