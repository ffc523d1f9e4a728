package org.boutroux.internal.proof.measure;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;

/**
 * What is known exactly of a closed form that is proved to be a certificate's solution, with just one of its zeros in each disc,
 * as often as the disc is listed. Coefficients start at the highest power.
 *
 * @param delta the polynomial whose simple roots are the roots of Δ
 * @param s for k = 1, 2, …, the one whose simple roots are the roots of S of multiplicity k or more
 */
public record ExactFactors(List<Expression> delta, List<List<Expression>> s) {
    private static final Expression ZERO = Expression.of(BigDecimal.ZERO);

    /** Whether Q is real. The mirror image of a zero is then a zero, so one that is alone in a disc with a real centre is real. */
    boolean areReal() {
        return Stream.concat(delta.stream(), s.stream().flatMap(List::stream)).allMatch(Expression::isReal);
    }

    /** Whether a number is proved to be a root of Δ. An expression folds to 0 only where it is proved to be 0. */
    boolean isRootOfDelta(Expression x) {
        try {
            return delta.stream()
                    .reduce(ZERO, (sum, coefficient) -> sum.times(x).plus(coefficient))
                    .equals(ZERO);
        } catch (InvalidInputException beyondTheLimits) {
            return false;
        }
    }
}
