package org.boutroux.table;

import java.math.BigDecimal;
import java.util.Objects;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/**
 * Evenly spaced exact values of one parameter, both ends included.
 *
 * @param range the parameter and its ends
 * @param count how many values: 1 if the ends are equal, and otherwise at least 2
 */
public record Grid(Range range, int count) {
    private static final String FORM = "NAME=FROM:TO:COUNT, such as x=0:1:11 for steps of 0.1";

    public Grid {
        Limits.checkRows(count);
        boolean point = range.to().minus(range.from()).value(1).re().signum() == 0;
        if (point != (count == 1)) {
            throw new InvalidInputException(Quoting.quote(range.name())
                    + (point ? " has equal ends, so COUNT must be 1" : " cannot reach both its ends in 1 value")
                    + "; the form is " + FORM);
        }
    }

    /** Reads {@code x=FROM:TO:COUNT}. */
    public static Grid parse(String text) {
        int colon = text.lastIndexOf(':');
        if (text.split(":", -1).length != 3 || text.split("=", -1).length != 2) {
            throw new InvalidInputException(Quoting.quote(text) + " is not " + FORM);
        }
        String count = text.substring(colon + 1).strip();
        if (!count.matches("\\d{1,7}")) {
            throw new InvalidInputException("COUNT must be a whole number from 1 to " + Limits.ROWS + ", not "
                    + Quoting.quote(count) + "; the form is " + FORM);
        }
        return new Grid(Range.parse(text.substring(0, colon)), Integer.parseInt(count));
    }

    /** The k-th value, from 0. */
    public Expression value(int k) {
        if (Objects.checkIndex(k, count) == 0) {
            return range.from();
        }
        return k == count - 1 ? range.to() : range.at(whole(k).dividedBy(whole(count - 1)));
    }

    private static Expression whole(int n) {
        return Expression.of(BigDecimal.valueOf(n));
    }

    @Override
    public String toString() {
        return range + ":" + count;
    }
}
