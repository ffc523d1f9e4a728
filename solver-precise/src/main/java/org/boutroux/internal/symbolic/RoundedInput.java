package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;

/**
 * A decimal with a bound on its error: an input, or a number worked out from inputs. Each operation allows for the errors
 * of its arguments and for its own rounding, and shares nothing with the proof's balls.
 *
 * @param value the decimal
 * @param error a bound on its distance from the exact number; 0 if it is that number
 */
record RoundedInput(DecimalComplex value, BigDecimal error) {
    static final RoundedInput ONE = exactly(new DecimalComplex(BigDecimal.ONE, BigDecimal.ZERO));

    static RoundedInput exactly(DecimalComplex value) {
        return new RoundedInput(value, BigDecimal.ZERO);
    }

    /** Any number in the disc. */
    static RoundedInput in(Disc disc) {
        return new RoundedInput(DecimalBounds.midpoint(disc), disc.rad().abs());
    }

    /** The input to within 10^−places, from the problem's own evaluator. */
    static RoundedInput of(Expression input, int places) {
        DecimalComplex value = input.toPlaces(places);
        boolean exact = RationalGuess.isExactly(input, value);
        return new RoundedInput(value, exact ? BigDecimal.ZERO : BigDecimal.valueOf(1, places));
    }

    Disc disc() {
        return new Disc(value.re(), value.im(), error);
    }

    /** An upper bound of the modulus. */
    BigDecimal above() {
        return DecimalBounds.modulus(value).add(error, DecimalBounds.UP);
    }

    /** A lower bound of the modulus, which may be negative. */
    BigDecimal below() {
        return DecimalBounds.modulusBelow(value).subtract(error);
    }

    RoundedInput negate() {
        return new RoundedInput(
                new DecimalComplex(value.re().negate(), value.im().negate()), error);
    }

    RoundedInput minus(RoundedInput other) {
        return new RoundedInput(DecimalBounds.difference(value, other.value), error.add(other.error, DecimalBounds.UP));
    }

    /** The product, to about this many digits: (a ± r)(b ± s) ⊂ ab ± (r(|b| + s) + |a|s). */
    RoundedInput times(RoundedInput other, int digits) {
        DecimalComplex b = other.value;
        DecimalComplex product = new DecimalComplex(
                value.re().multiply(b.re()).subtract(value.im().multiply(b.im())),
                value.re().multiply(b.im()).add(value.im().multiply(b.re())));
        BigDecimal spread =
                error.multiply(other.above()).add(DecimalBounds.modulus(value).multiply(other.error), DecimalBounds.UP);
        return new RoundedInput(product, spread).rounded(digits);
    }

    /** The reciprocal, if {@link #below} is positive: 1/(m ± r) ⊂ 1/m ± r/(|m| − r)². */
    RoundedInput inverse(int digits) {
        BigDecimal norm = value.re().pow(2).add(value.im().pow(2));
        BigDecimal least = below();
        int places = digits + DecimalBounds.magnitude(DecimalBounds.modulus(value));
        return new RoundedInput(
                new DecimalComplex(
                        value.re().divide(norm, places, RoundingMode.HALF_EVEN),
                        value.im().negate().divide(norm, places, RoundingMode.HALF_EVEN)),
                error.divide(least.pow(2), DecimalBounds.UP).add(BigDecimal.valueOf(1, places), DecimalBounds.UP));
    }

    /** With both parts cut at one place, so that about this many digits are left. */
    RoundedInput rounded(int digits) {
        int places = digits - DecimalBounds.magnitude(DecimalBounds.modulus(value));
        if (DecimalBounds.places(List.of(value)) <= places) {
            return this;
        }
        return new RoundedInput(
                new DecimalComplex(
                        value.re().setScale(places, RoundingMode.HALF_EVEN),
                        value.im().setScale(places, RoundingMode.HALF_EVEN)),
                error.add(BigDecimal.valueOf(1, places), DecimalBounds.UP));
    }
}
