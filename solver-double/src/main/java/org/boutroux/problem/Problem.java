package org.boutroux.problem;

import java.util.List;
import java.util.Objects;
import org.boutroux.internal.exact.ProblemValidation;
import org.jspecify.annotations.Nullable;

/**
 * Distinct points E, times t_R … t_0 and a number L of stagnation points, for which to find Q = S²Δ/E. Immutable, exact
 * and valid. Two problems are equal when they are written the same.
 *
 * <pre>{@code
 * Problem.of("[-1, 1, 2i]", "[1]", 0).genus()  // 1
 * }</pre>
 */
public final class Problem {
    private final List<Expression> points;
    private final List<Expression> times;
    private final int stagnation;

    private Problem(List<Expression> points, List<Expression> times, int stagnation) {
        this.points = List.copyOf(points);
        this.times = List.copyOf(times);
        this.stagnation = stagnation;
        ProblemValidation.check(Expression.trees(this.points), Expression.trees(this.times), stagnation, true);
    }

    /**
     * Reads the points and the times t_R … t_0 as {@link Expression#parseList} does.
     *
     * @throws InvalidInputException if a list is unreadable or the problem is not valid
     */
    public static Problem of(String points, String times, int stagnation) {
        return of(ProblemFamily.parsePoints(points, List.of()), ProblemFamily.parseTimes(times, List.of()), stagnation);
    }

    /**
     * The problem with these points and times t_R … t_0.
     *
     * @throws InvalidInputException if points repeat, t_0 is not real, t_R is 0, L is infeasible or a limit is passed
     */
    public static Problem of(List<Expression> points, List<Expression> times, int stagnation) {
        return new Problem(points, times, stagnation);
    }

    /** E, in the order given. */
    public List<Expression> points() {
        return points;
    }

    /** t_R … t_0. */
    public List<Expression> times() {
        return times;
    }

    /** L, the degree of S. */
    public int stagnation() {
        return stagnation;
    }

    /** R, the degree of the potential. */
    public int order() {
        return times.size() - 1;
    }

    /** M = 2R + N − 2 − 2L, the degree of Δ. */
    public int deltaDegree() {
        return 2 * order() + points.size() - 2 - 2 * stagnation;
    }

    /** g = R + N − L − 2, the genus before any drop. */
    public int genus() {
        return order() + points.size() - stagnation - 2;
    }

    /** Whether a theorem allows at most one solution: Strebel's for R = 0 and L = 0, or linearity in S for M = 0. */
    public boolean uniqueByTheorem() {
        return (order() == 0 && stagnation == 0) || deltaDegree() == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem that
                && stagnation == that.stagnation
                && points.equals(that.points)
                && times.equals(that.times);
    }

    @Override
    public int hashCode() {
        return Objects.hash(points, times, stagnation);
    }

    @Override
    public String toString() {
        return "points " + points + ", times " + times + ", L = " + stagnation;
    }
}
