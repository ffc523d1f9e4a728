package org.boutroux.internal.proof.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The tests' reference, which shares no code with the balls. Only quotients and exp round, to 120 digits. */
record DecimalComplex(BigDecimal re, BigDecimal im) {
    static final MathContext DIGITS = new MathContext(120);
    static final DecimalComplex ONE = of(1, 0);

    static DecimalComplex of(double re, double im) {
        return new DecimalComplex(new BigDecimal(re), new BigDecimal(im));
    }

    static DecimalComplex of(BigDecimal re) {
        return new DecimalComplex(re, BigDecimal.ZERO);
    }

    static DecimalComplex midpoint(Ball z) {
        return new DecimalComplex(
                        new BigDecimal(z.mantissa().re()),
                        new BigDecimal(z.mantissa().im()))
                .times(of(twoTo(z.exponent())));
    }

    static BigDecimal twoTo(long n) {
        return n >= 0
                ? new BigDecimal(BigInteger.ONE.shiftLeft((int) n))
                : new BigDecimal(BigInteger.valueOf(5).pow((int) -n), (int) -n);
    }

    static BigDecimal value(Mag size) {
        return new BigDecimal(size.mantissa()).multiply(twoTo(size.exponent()));
    }

    DecimalComplex plus(DecimalComplex z) {
        return new DecimalComplex(re.add(z.re), im.add(z.im));
    }

    DecimalComplex minus(DecimalComplex z) {
        return new DecimalComplex(re.subtract(z.re), im.subtract(z.im));
    }

    DecimalComplex times(DecimalComplex z) {
        return new DecimalComplex(
                re.multiply(z.re).subtract(im.multiply(z.im)), re.multiply(z.im).add(im.multiply(z.re)));
    }

    DecimalComplex over(DecimalComplex z) {
        DecimalComplex top = times(new DecimalComplex(z.re, z.im.negate()));
        return new DecimalComplex(top.re.divide(z.norm(), DIGITS), top.im.divide(z.norm(), DIGITS));
    }

    /** For |z| ≤ 8, where the terms from the 150th on are below 10^−125. */
    DecimalComplex exp() {
        DecimalComplex sum = ONE;
        for (int k = 150; k > 0; k--) {
            sum = ONE.plus(sum.times(this).over(of(k, 0)));
        }
        return sum;
    }

    /** |z|², exactly. */
    BigDecimal norm() {
        return re.multiply(re).add(im.multiply(im));
    }

    double modulus() {
        return Math.sqrt(norm().round(MathContext.DECIMAL64).doubleValue());
    }

    boolean liesIn(Ball z) {
        return minus(midpoint(z)).norm().compareTo(value(z.radius()).pow(2)) <= 0;
    }

    /** A ball that holds this number and reaches about 2^−300 from it. */
    Ball tightBall() {
        BigDecimal scale = twoTo(302);
        return new Ball(
                new GaussianInteger(
                        re.multiply(scale).toBigInteger(), im.multiply(scale).toBigInteger()),
                -302,
                Mag.twoTo(-300));
    }
}
