package org.boutroux.internal.rational;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;

/**
 * A complex number (re + i·im)/denominator in lowest terms. One that came from an irrational number is kept to about
 * 400 digits, and a sum of such numbers that cancels by 180 digits is taken to be 0.
 */
record Coefficient(BigInteger re, BigInteger im, BigInteger denominator, boolean exact) {
    static final Coefficient ZERO = of(0);
    static final Coefficient ONE = of(1);

    private static final int DIGITS = 410;
    private static final int KEPT_BITS = 1400;
    private static final int CANCELLED_BITS = 600;

    /** Euclid's algorithm on longer numbers would take minutes. */
    private static final int MOST_BITS = 24_000;

    static Coefficient of(long n) {
        return new Coefficient(BigInteger.valueOf(n), BigInteger.ZERO, BigInteger.ONE, true);
    }

    static Coefficient of(Expression constant) {
        Optional<List<BigInteger>> fraction = constant.fraction();
        List<BigInteger> parts = fraction.orElseGet(() -> {
            DecimalComplex value = constant.value(DIGITS);
            return Expression.of(value.re(), value.im()).fraction().orElseThrow();
        });
        return reduced(parts.get(0), parts.get(1), parts.get(2), fraction.isPresent());
    }

    private static Coefficient reduced(BigInteger re, BigInteger im, BigInteger denominator, boolean exact) {
        if (re.signum() == 0 && im.signum() == 0) {
            return ZERO;
        }
        int bits = Math.max(re.bitLength(), im.bitLength());
        Coefficient result;
        if (exact) {
            BigInteger g = denominator.gcd(re).gcd(im);
            result = new Coefficient(re.divide(g), im.divide(g), denominator.divide(g), true);
        } else {
            int shift = Math.max(0, KEPT_BITS - bits + denominator.bitLength());
            result = new Coefficient(
                    re.shiftLeft(shift).divide(denominator),
                    im.shiftLeft(shift).divide(denominator),
                    BigInteger.ONE.shiftLeft(shift),
                    false);
        }
        if (Math.max(result.denominator.bitLength(), result.denominator.bitLength() + result.log2()) > MOST_BITS) {
            throw new InvalidInputException(
                    "its numbers grow too long to factor it; write it as a product of factors, or with fewer digits");
        }
        return result;
    }

    boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    /** log₂ of the modulus, to within 2. */
    int log2() {
        return Math.max(re.bitLength(), im.bitLength()) - denominator.bitLength();
    }

    Coefficient negated() {
        return new Coefficient(re.negate(), im.negate(), denominator, exact);
    }

    Coefficient plus(Coefficient b) {
        if (isZero() || b.isZero()) {
            return isZero() ? b : this;
        }
        Coefficient sum = reduced(
                re.multiply(b.denominator).add(b.re.multiply(denominator)),
                im.multiply(b.denominator).add(b.im.multiply(denominator)),
                denominator.multiply(b.denominator),
                exact && b.exact);
        return !sum.exact && sum.log2() < log2() - CANCELLED_BITS ? ZERO : sum;
    }

    Coefficient times(Coefficient b) {
        return reduced(
                re.multiply(b.re).subtract(im.multiply(b.im)),
                re.multiply(b.im).add(im.multiply(b.re)),
                denominator.multiply(b.denominator),
                exact && b.exact);
    }

    /** 1/this, for this ≠ 0. */
    Coefficient inverse() {
        return reduced(
                re.multiply(denominator),
                im.multiply(denominator).negate(),
                re.pow(2).add(im.pow(2)),
                exact);
    }

    RoundedComplex rounded(MathContext digits) {
        BigDecimal by = new BigDecimal(denominator);
        return new RoundedComplex(new BigDecimal(re).divide(by, digits), new BigDecimal(im).divide(by, digits));
    }
}
