package org.boutroux.internal.sweep;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;

/** Carries a solution along the straight line between two grid points, in steps as small as the flow needs. */
final class BranchFollower {
    /** As a fraction of the way. */
    private static final double SHORTEST_STEP = 0x1p-40;

    /** Empirical: crossing a genus drop takes up to 80 tries, and a tenfold change of a gap about 12. */
    private static final int MAX_TRIES = 1000;

    private BranchFollower() {}

    /** The solution of {@code goal}, the member at {@code to}, on the branch that is {@code start} at {@code from}. */
    static Optional<Approximation> follow(
            Approximation start,
            ProblemFamily family,
            Map<String, Expression> from,
            Map<String, Expression> to,
            Problem goal) {
        Approximation at = start;
        double done = 0;
        double step = 1;
        for (int tries = 0; tries < MAX_TRIES && step >= SHORTEST_STEP; tries++) {
            step = Math.min(step, 1 - done);
            Optional<Problem> next = done + step == 1 ? Optional.of(goal) : between(family, from, to, done + step);
            Optional<Approximation> moved = next.isPresent() ? Flow.follow(at, next.get()) : Optional.empty();
            if (moved.isEmpty()) {
                step /= 2;
            } else if (done + step == 1) {
                return moved;
            } else {
                at = moved.get();
                done += step;
                step *= 2;
            }
        }
        return Optional.empty();
    }

    private static Optional<Problem> between(
            ProblemFamily family, Map<String, Expression> from, Map<String, Expression> to, double fraction) {
        Expression part = Expression.of(new BigDecimal(fraction));
        Map<String, Expression> values = new HashMap<>(to);
        from.forEach((name, start) -> values.merge(
                name, start, (end, same) -> start.plus(end.minus(start).times(part))));
        return FamilyMembers.ifValid(family, values);
    }
}
