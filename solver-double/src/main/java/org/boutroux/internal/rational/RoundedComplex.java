package org.boutroux.internal.rational;

import java.math.BigDecimal;
import java.math.MathContext;

/** A complex number in decimal floating point, whose exponent cannot overflow. */
record RoundedComplex(BigDecimal re, BigDecimal im) {
    static final RoundedComplex ZERO = new RoundedComplex(BigDecimal.ZERO, BigDecimal.ZERO);
    static final RoundedComplex ONE = new RoundedComplex(BigDecimal.ONE, BigDecimal.ZERO);

    RoundedComplex plus(RoundedComplex b, MathContext digits) {
        return new RoundedComplex(re.add(b.re, digits), im.add(b.im, digits));
    }

    RoundedComplex minus(RoundedComplex b, MathContext digits) {
        return new RoundedComplex(re.subtract(b.re, digits), im.subtract(b.im, digits));
    }

    RoundedComplex times(RoundedComplex b, MathContext digits) {
        return new RoundedComplex(
                re.multiply(b.re).subtract(im.multiply(b.im), digits),
                re.multiply(b.im).add(im.multiply(b.re), digits));
    }

    /** 1/this, for this ≠ 0. */
    RoundedComplex inverse(MathContext digits) {
        BigDecimal square = re.multiply(re).add(im.multiply(im), digits);
        return new RoundedComplex(re.divide(square, digits), im.negate().divide(square, digits));
    }

    /** |re| + |im|, roughly: between the modulus and √2 times it. */
    BigDecimal size() {
        return re.abs().add(im.abs(), MathContext.DECIMAL64);
    }

    boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }
}
