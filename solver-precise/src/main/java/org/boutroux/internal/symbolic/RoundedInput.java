package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;

/**
 * A point or a time as a decimal. The problem's own evaluator gives it, which shares nothing with the proof's balls.
 *
 * @param value the decimal
 * @param error a bound on its distance from the exact input; 0 if it is the input
 */
record RoundedInput(DecimalComplex value, BigDecimal error) {
    static final RoundedInput ONE =
            new RoundedInput(new DecimalComplex(BigDecimal.ONE, BigDecimal.ZERO), BigDecimal.ZERO);

    /** The input to within 10^−places. */
    static RoundedInput of(Expression input, int places) {
        DecimalComplex value = input.toPlaces(places);
        boolean exact = RationalGuess.isExactly(input, value);
        return new RoundedInput(value, exact ? BigDecimal.ZERO : BigDecimal.valueOf(1, places));
    }
}
