package org.boutroux.symbolic.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;

/**
 * A point or a time as a decimal. The problem's own evaluator gives it, which shares nothing with the proof's balls.
 *
 * @param value the decimal
 * @param error a bound on its distance from the exact input; 0 if it is the input
 */
record Rounded(DecimalComplex value, BigDecimal error) {
    static final Rounded ONE = new Rounded(new DecimalComplex(BigDecimal.ONE, BigDecimal.ZERO), BigDecimal.ZERO);

    /** The input to within 10^−places. */
    static Rounded of(Expression input, int places) {
        // The evaluation errs by under 10^−(places+1), and the rounding by under 0.71·10^−places.
        DecimalComplex fine = input.value(Math.max(1, places + 1 + Bounds.magnitude(size(input))));
        DecimalComplex value = new DecimalComplex(round(fine.re(), places), round(fine.im(), places));
        boolean exact = Rationals.isExactly(input, value);
        return new Rounded(value, exact ? BigDecimal.ZERO : BigDecimal.valueOf(1, places));
    }

    /** An upper bound of the input's modulus. */
    static BigDecimal size(Expression input) {
        return Bounds.modulus(input.value(8)).multiply(new BigDecimal("1.000001"), Bounds.UP);
    }

    private static BigDecimal round(BigDecimal x, int places) {
        return x.scale() > places ? x.setScale(places, RoundingMode.HALF_EVEN) : x;
    }
}
