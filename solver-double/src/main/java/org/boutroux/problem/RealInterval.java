package org.boutroux.problem;

import java.util.List;
import java.util.Optional;

/**
 * A closed interval of the real line, a half-line, or the whole line.
 *
 * @param from the left end; empty is −∞
 * @param to the right end; empty is +∞
 */
public record RealInterval(Optional<Expression> from, Optional<Expression> to) {

    /** The two ends as they are written, with "-inf" and "inf". */
    public List<String> texts() {
        return List.of(
                from.map(Expression::text).orElse("-inf"),
                to.map(Expression::text).orElse("inf"));
    }

    @Override
    public String toString() {
        return texts().toString();
    }
}
