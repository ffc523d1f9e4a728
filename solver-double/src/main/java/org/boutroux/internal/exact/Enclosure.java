package org.boutroux.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.boutroux.problem.DecimalComplex;

/**
 * The disc about (re + i·im)·2^exponent of radius 2^error, for deciding what the input is and for rounding it. Every
 * operation's result contains the true one. Sizes are binary logarithms in doubles, pushed outwards by {@link #SLACK}.
 */
public final class Enclosure {
    static final double EXACT = Double.NEGATIVE_INFINITY;
    static final Enclosure ONE = new Enclosure(BigInteger.ONE, BigInteger.ZERO, 0, EXACT);
    /** The whole plane: what an operation gives when it needs more precision. */
    static final Enclosure UNKNOWN = new Enclosure(BigInteger.ZERO, BigInteger.ZERO, 0, Double.POSITIVE_INFINITY);

    public static final double LOG2_TEN = Math.log(10) / Math.log(2);
    /** Above the rounding of a logarithm as large as 10⁶. */
    private static final double SLACK = 1e-8;

    final BigInteger re;
    final BigInteger im;
    final int exponent;
    public final double error;
    /** log₂ of the midpoint's modulus. */
    public final double size;

    Enclosure(BigInteger re, BigInteger im, int exponent, double error) {
        this.re = re;
        this.im = im;
        this.exponent = re.signum() == 0 && im.signum() == 0 ? 0 : exponent;
        this.error = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
        int shift = Math.max(0, length() - 62);
        double x = re.shiftRight(shift).doubleValue();
        double y = im.shiftRight(shift).doubleValue();
        size = log2(x * x + y * y) / 2 + shift + exponent;
    }

    static Enclosure of(GaussianRational x, int bits) {
        BigInteger[] fraction = x.fraction();
        return new Enclosure(fraction[0], fraction[1], 0, EXACT).divide(fraction[2], bits);
    }

    /** (x + i·y)·2^exponent to 50 binary places, as a point. */
    static Enclosure near(double x, double y, int exponent) {
        return new Enclosure(fixed(x), fixed(y), exponent - 50, EXACT);
    }

    private static BigInteger fixed(double x) {
        return new BigDecimal(Math.scalb(x, 50)).toBigInteger();
    }

    static double log2(double x) {
        return StrictMath.log(x) / StrictMath.log(2);
    }

    /** An upper bound of log₂(2^a + 2^b). */
    static double sum(double a, double b) {
        double high = Math.max(a, b);
        double gap = Math.min(a, b) - high;
        if (Double.isInfinite(high) || gap < -40) {
            return high + SLACK;
        }
        return high + log2(1 + StrictMath.exp(gap * StrictMath.log(2))) + SLACK;
    }

    private int length() {
        return Math.max(re.bitLength(), im.bitLength());
    }

    /** How many leading bits are right; NaN never. */
    public double accuracy() {
        return error == EXACT ? Double.POSITIVE_INFINITY : size - error;
    }

    /** log₂ of an upper bound of the modulus. */
    public double upper() {
        return sum(size, error);
    }

    public boolean excludesZero() {
        return size > error + 1;
    }

    /** Whether the disc certainly misses the real axis. */
    boolean offAxis() {
        return im.signum() != 0 && im.abs().bitLength() - 1.0 + exponent > error;
    }

    /** The midpoint's argument in [−π, π], on the right side of the cut however close to it. */
    double argument() {
        int shift = Math.max(0, length() - 62);
        double y = Math.copySign(im.shiftRight(shift).doubleValue(), im.signum());
        return StrictMath.atan2(y, re.shiftRight(shift).doubleValue());
    }

    Enclosure midpoint() {
        return new Enclosure(re, im, exponent, EXACT);
    }

    Enclosure widen(double by) {
        return new Enclosure(re, im, exponent, sum(error, by));
    }

    Enclosure negate() {
        return new Enclosure(re.negate(), im.negate(), exponent, error);
    }

    Enclosure timesI() {
        return new Enclosure(im.negate(), re, exponent, error);
    }

    /** this·2ⁿ. */
    Enclosure scale(int n) {
        return new Enclosure(re, im, exponent + n, error + n);
    }

    private static Enclosure rounded(BigInteger re, BigInteger im, int exponent, double error, int bits) {
        int excess = Math.max(re.bitLength(), im.bitLength()) - bits;
        if (excess <= 0) {
            return new Enclosure(re, im, exponent, error);
        }
        int unit = exponent + excess;
        return new Enclosure(re.shiftRight(excess), im.shiftRight(excess), unit, sum(error, unit + 0.5));
    }

    Enclosure add(Enclosure b, int bits) {
        int unit = Math.min(exponent, b.exponent);
        return rounded(
                re.shiftLeft(exponent - unit).add(b.re.shiftLeft(b.exponent - unit)),
                im.shiftLeft(exponent - unit).add(b.im.shiftLeft(b.exponent - unit)),
                unit,
                sum(error, b.error),
                bits);
    }

    Enclosure subtract(Enclosure b, int bits) {
        return add(b.negate(), bits);
    }

    /** The radius is |a|·s + |b|·r + r·s for radii r and s. */
    Enclosure multiply(Enclosure b, int bits) {
        return rounded(
                re.multiply(b.re).subtract(im.multiply(b.im)),
                re.multiply(b.im).add(im.multiply(b.re)),
                exponent + b.exponent,
                sum(upper() + b.error, b.size + error),
                bits);
    }

    /** this/n, for an integer n > 0. */
    Enclosure divide(BigInteger n, int bits) {
        int shift = Math.max(0, bits + n.bitLength() - length());
        int unit = exponent - shift;
        double radius = sum(error - (n.bitLength() - 1), unit + 0.5);
        return rounded(re.shiftLeft(shift).divide(n), im.shiftLeft(shift).divide(n), unit, radius, bits);
    }

    /** 1/this: within r/(|a|·(|a| − r)) ≤ 2r/|a|² of 1/a. */
    Enclosure inverse(int bits) {
        if (!excludesZero()) {
            return UNKNOWN;
        }
        return new Enclosure(re, im.negate(), -exponent, EXACT)
                .divide(re.pow(2).add(im.pow(2)), bits)
                .widen(error + 1 - 2 * size);
    }

    Enclosure power(int n, int bits) {
        Enclosure square = n < 0 ? inverse(bits) : this;
        Enclosure product = ONE;
        for (int rest = Math.abs(n); rest > 0; rest >>= 1) {
            product = (rest & 1) == 1 ? product.multiply(square, bits) : product;
            square = rest > 1 ? square.multiply(square, bits) : square;
        }
        return product;
    }

    /** The midpoint, with both parts rounded to the given number of decimal places. */
    public DecimalComplex toDecimal(int places) {
        return new DecimalComplex(toDecimal(re, places), toDecimal(im, places));
    }

    private BigDecimal toDecimal(BigInteger part, int places) {
        BigDecimal top = new BigDecimal(part.shiftLeft(Math.max(0, exponent)));
        BigDecimal bottom = new BigDecimal(BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
        return top.divide(bottom, places, RoundingMode.HALF_EVEN);
    }
}
