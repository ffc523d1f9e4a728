package org.boutroux.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.InvalidInputException;

/** A constant in decimals. The methods of {@code Expression} that call these say how near each is to the true value. */
public final class DecimalValues {
    private DecimalValues() {}

    public static DecimalComplex toDigits(ExpressionTree node, int digits) {
        requireConstant(node);
        if (node.isExact()) {
            GaussianRational x = node.value;
            BigDecimal denominator = new BigDecimal(x.denominator);
            BigDecimal larger = x.re.abs().max(x.im.abs());
            return toPlaces(node, digits + 1 + larger.scale() - larger.precision() + denominator.precision());
        }
        double bits = (digits + 1) * BallSizes.LOG2_TEN + 4;
        for (int level = 0; level <= ExpressionTree.TOP_LEVEL; level++) {
            Ball disc = node.enclose(level);
            if (disc != null && BallSizes.accuracy(disc) > bits) {
                return midpoint(disc, digits - (int) Math.floor(BallSizes.midpoint(disc) / BallSizes.LOG2_TEN));
            }
            if (ExpressionTree.bits(level) > 2 * bits
                    && level >= ZeroTest.lastLevel(node)
                    && ZeroTest.isZero(node) != ZeroTest.Answer.NO
                    && BallSizes.accuracy(disc) <= 1
                    && BallSizes.upper(disc) < -bits) {
                return new DecimalComplex(BigDecimal.ZERO, BigDecimal.ZERO);
            }
        }
        throw refusal(node, "cannot be found to " + digits + " digits");
    }

    public static DecimalComplex toPlaces(ExpressionTree node, int places) {
        requireConstant(node);
        if (node.isExact()) {
            BigDecimal denominator = new BigDecimal(node.value.denominator);
            return new DecimalComplex(
                    round(node.value.re, denominator, places), round(node.value.im, denominator, places));
        }
        for (int level = 0; level <= ExpressionTree.TOP_LEVEL; level++) {
            // The radius is under a quarter of the last place, and the rounding errs by under 0.71 of it.
            Ball disc = node.enclose(level);
            if (disc != null && BallSizes.radius(disc) < -places * BallSizes.LOG2_TEN - 2) {
                return midpoint(disc, places);
            }
        }
        throw refusal(node, "cannot be found to " + places + " places");
    }

    public static BigDecimal modulusBound(ExpressionTree node) {
        requireConstant(node);
        if (node.is(GaussianRational.ZERO)) {
            return BigDecimal.ZERO;
        }
        double exponent = BallSizes.upper(ZeroTest.sharpest(node)) / BallSizes.LOG2_TEN;
        int whole = (int) Math.floor(exponent);
        // The factor is far above the rounding of a logarithm as large as 10⁶.
        return BigDecimal.valueOf(StrictMath.pow(10, exponent - whole) * 1.0000001)
                .round(new MathContext(8, RoundingMode.UP))
                .scaleByPowerOfTen(whole);
    }

    private static void requireConstant(ExpressionTree node) {
        if (!node.constant) {
            throw refusal(node, "has no value until its parameters have");
        }
    }

    private static InvalidInputException refusal(ExpressionTree node, String predicate) {
        return new InvalidInputException(Quoting.shorten(CanonicalText.print(node)) + " " + predicate);
    }

    private static BigDecimal round(BigDecimal top, BigDecimal bottom, int places) {
        boolean exact = top.signum() == 0 || (top.scale() <= places && bottom.compareTo(BigDecimal.ONE) == 0);
        return exact ? top : top.divide(bottom, places, RoundingMode.HALF_EVEN);
    }

    private static DecimalComplex midpoint(Ball z, int places) {
        GaussianInteger top = z.mantissa().shift(Math.max(0, z.exponent()));
        BigDecimal bottom = new BigDecimal(BigInteger.ONE.shiftLeft(Math.max(0, -z.exponent())));
        return new DecimalComplex(
                new BigDecimal(top.re()).divide(bottom, places, RoundingMode.HALF_EVEN),
                new BigDecimal(top.im()).divide(bottom, places, RoundingMode.HALF_EVEN));
    }
}
