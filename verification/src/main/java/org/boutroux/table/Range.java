package org.boutroux.table;

import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;

/**
 * The real values from one exact number to another, which may be the smaller, that a parameter takes.
 *
 * @param name the parameter
 * @param from where it starts
 * @param to where it ends
 */
public record Range(String name, Expression from, Expression to) {
    public Range {
        for (Expression end : new Expression[] {from, to}) {
            if (!end.isReal()) {
                throw new InvalidInputException(Quoting.quote(name) + " must run between real numbers, and "
                        + Quoting.shorten(end.text()) + " is not known to be one; for a complex parameter write x+i*y");
            }
        }
    }

    /** Reads {@code x=FROM:TO}. */
    public static Range parse(String text) {
        String[] sides = text.split("=", -1);
        String[] ends = sides[sides.length - 1].split(":", -1);
        if (sides.length != 2 || ends.length != 2) {
            throw new InvalidInputException(Quoting.quote(text) + " is not NAME=FROM:TO, such as x=0.5:2");
        }
        String name = sides[0].strip();
        return new Range(name, end(name, "FROM", ends[0]), end(name, "TO", ends[1]));
    }

    private static Expression end(String name, String which, String text) {
        try {
            return Expression.parse(text);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(which + " of " + Quoting.quote(name) + ": " + e.getMessage());
        }
    }

    /** The exact value from + fraction · (to − from). */
    public Expression at(Expression fraction) {
        return from.plus(to.minus(from).times(fraction));
    }

    @Override
    public String toString() {
        return name + "=" + from + ":" + to;
    }
}
