package org.boutroux.internal.flow.descent;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.problem.DecimalComplex;
import org.hipparchus.complex.Complex;

/** The little decimal arithmetic that takes numbers of any size into a frame and out again. */
public final class DecimalArithmetic {
    /** As many digits as a double has. */
    static final MathContext DOUBLE = new MathContext(17);

    static final DecimalComplex ZERO = new DecimalComplex(BigDecimal.ZERO, BigDecimal.ZERO);
    static final DecimalComplex ONE = new DecimalComplex(BigDecimal.ONE, BigDecimal.ZERO);

    /** log₂ 10. */
    static final double DIGIT = 3.321928094887362;

    private DecimalArithmetic() {}

    /** 2^exponent, exactly. */
    public static BigDecimal powerOfTwo(int exponent) {
        return exponent >= 0
                ? new BigDecimal(BigInteger.ONE.shiftLeft(exponent))
                : new BigDecimal(BigInteger.valueOf(5).pow(-exponent), -exponent);
    }

    /** z·factor, to the digits of a double. */
    public static DecimalComplex scaled(Complex z, BigDecimal factor) {
        return new DecimalComplex(scaled(z.getReal(), factor), scaled(z.getImaginary(), factor));
    }

    static BigDecimal scaled(double x, BigDecimal factor) {
        return new BigDecimal(x).multiply(factor, DOUBLE).stripTrailingZeros();
    }

    static DecimalComplex scaled(DecimalComplex z, BigDecimal factor, MathContext context) {
        return new DecimalComplex(z.re().multiply(factor, context), z.im().multiply(factor, context));
    }

    static DecimalComplex subtract(DecimalComplex a, DecimalComplex b) {
        return new DecimalComplex(a.re().subtract(b.re()), a.im().subtract(b.im()));
    }

    /** a·b + c. */
    static DecimalComplex multiplyAdd(DecimalComplex a, DecimalComplex b, DecimalComplex c, MathContext context) {
        return new DecimalComplex(
                a.re().multiply(b.re()).subtract(a.im().multiply(b.im())).add(c.re(), context),
                a.re().multiply(b.im()).add(a.im().multiply(b.re())).add(c.im(), context));
    }

    static DecimalComplex divide(DecimalComplex a, DecimalComplex b, MathContext context) {
        BigDecimal norm = b.re().multiply(b.re()).add(b.im().multiply(b.im()));
        DecimalComplex top = multiplyAdd(a, new DecimalComplex(b.re(), b.im().negate()), ZERO, context);
        return new DecimalComplex(top.re().divide(norm, context), top.im().divide(norm, context));
    }

    /** z in binary, to about this many bits. */
    static Ball binary(DecimalComplex z, int bits) {
        int places = Math.max(0, Math.max(z.re().scale(), z.im().scale()));
        return Ball.ratio(
                new GaussianInteger(
                        z.re().setScale(places).unscaledValue(),
                        z.im().setScale(places).unscaledValue()),
                BigInteger.TEN.pow(places),
                bits);
    }

    /** The larger of |Re z| and |Im z|. */
    static BigDecimal size(DecimalComplex z) {
        return z.re().abs().max(z.im().abs());
    }

    /** log₂ of {@link #size} to a few digits; −∞ for 0. */
    static double log2(DecimalComplex z) {
        BigDecimal size = size(z);
        int excess = Math.max(0, size.unscaledValue().bitLength() - 30);
        return StrictMath.log(size.unscaledValue().shiftRight(excess).intValue()) / StrictMath.log(2)
                + excess
                - size.scale() * DIGIT;
    }

    /** The coefficients of P(centre + w) in w, from those of P(z); highest power first. */
    static List<DecimalComplex> shifted(List<DecimalComplex> polynomial, DecimalComplex centre, MathContext context) {
        List<DecimalComplex> shifted = new ArrayList<>(polynomial);
        for (int last = size(centre).signum() == 0 ? 0 : shifted.size() - 1; last > 0; last--) {
            for (int k = 1; k <= last; k++) {
                shifted.set(k, multiplyAdd(shifted.get(k - 1), centre, shifted.get(k), context));
            }
        }
        return shifted;
    }

    /**
     * The times t_R … t_0 of the same polar part in w = z − centre. The residue does not change. With half-integer powers
     * the polynomial is over √z = √w·√(1 + centre/w), and the binomial series gives the rest.
     */
    static List<DecimalComplex> timesAbout(
            List<DecimalComplex> times, DecimalComplex centre, boolean halfPowers, MathContext context) {
        int order = times.size() - 1;
        List<DecimalComplex> shifted = shifted(times.subList(0, order), centre, context);
        List<DecimalComplex> centred = new ArrayList<>(shifted);
        DecimalComplex term = ONE;
        for (int k = 1; halfPowers && k < order; k++) {
            BigDecimal ratio = BigDecimal.valueOf(1 - 2L * k).divide(BigDecimal.valueOf(2L * k), context);
            term = scaled(multiplyAdd(term, centre, ZERO, context), ratio, context);
            for (int n = k; n < order; n++) {
                centred.set(n, multiplyAdd(term, shifted.get(n - k), centred.get(n), context));
            }
        }
        centred.add(times.get(order));
        return centred;
    }

    /** The coefficients of lead·Π (z − root), highest power first, to the digits of a double. */
    public static List<DecimalComplex> coefficients(DecimalComplex lead, List<DecimalComplex> roots) {
        // Partial products can be 2^degree times as large as the whole.
        MathContext context = new MathContext(25 + roots.size() / 3);
        List<DecimalComplex> coefficients = new ArrayList<>(List.of(lead));
        for (DecimalComplex root : roots) {
            DecimalComplex opposite = subtract(ZERO, root);
            coefficients.add(ZERO);
            for (int k = coefficients.size() - 1; k > 0; k--) {
                coefficients.set(k, multiplyAdd(coefficients.get(k - 1), opposite, coefficients.get(k), context));
            }
        }
        return rounded(coefficients);
    }

    static List<DecimalComplex> rounded(List<DecimalComplex> numbers) {
        List<DecimalComplex> rounded = new ArrayList<>();
        for (DecimalComplex z : numbers) {
            rounded.add(new DecimalComplex(
                    z.re().round(DOUBLE).stripTrailingZeros(),
                    z.im().round(DOUBLE).stripTrailingZeros()));
        }
        return List.copyOf(rounded);
    }
}
