package org.boutroux.problem;

import java.util.Optional;
import org.boutroux.internal.exact.PoleValidation;

/**
 * A double pole of a Jenkins–Strebel differential, where √Q ~ ±perimeter/(2π(z − at)).
 *
 * @param at the place; empty for infinity
 * @param perimeter the length, in the metric |√Q dz|, of each closed trajectory round it
 */
public record StrebelPole(Optional<Expression> at, Expression perimeter) {
    /** The place as it is written: "inf" for infinity. */
    public String place() {
        return at.map(Expression::text).orElse("inf");
    }

    /** perimeter/2π. */
    public Expression residue() {
        return new Expression(PoleValidation.residueOf(perimeter.node));
    }

    @Override
    public String toString() {
        return place() + ": " + perimeter;
    }
}
