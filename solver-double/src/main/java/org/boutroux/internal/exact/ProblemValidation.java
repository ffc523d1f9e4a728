package org.boutroux.internal.exact;

import java.util.List;
import org.boutroux.internal.exact.ZeroTest.Answer;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/** What makes a problem valid. Entries that depend on a parameter are checked once it has a value. */
public final class ProblemValidation {
    private ProblemValidation() {}

    /** The points and the times, each by itself. Without a pole at infinity the one time is 0. */
    public static void checkEntries(
            List<ExpressionTree> points, List<ExpressionTree> times, boolean poleAtInfinity, boolean constant) {
        Limits.checkPoints(points.size());
        Limits.checkOrder(times.size() - 1L);
        if (times.isEmpty()) {
            throw new InvalidInputException("there are no times; give t_R, ..., t_0, or [1] for Chebotarev's problem");
        }
        int order = times.size() - 1;
        for (int k = 0; k < points.size(); k++) {
            checkValue(points.get(k), "point ", k + 1, constant);
        }
        for (int k = 0; k <= order; k++) {
            checkValue(times.get(k), "the time t_", order - k, constant);
        }
        if (poleAtInfinity) {
            checkLeadingTime(times.get(0), order);
        }
        checkResidue(times.get(order));
    }

    static String shown(ExpressionTree expression) {
        return Quoting.shorten(CanonicalText.print(expression));
    }

    static void checkValue(ExpressionTree x, String name, int index, boolean constant) {
        if (!x.constant) {
            if (constant) {
                throw new InvalidInputException(name + index + ", " + shown(x) + ", needs values for its parameters");
            }
        } else if (ZeroTest.exceeds(x, Limits.MAGNITUDE)) {
            throw new InvalidInputException(name + index + ", " + shown(x) + ", is too large; the limit is 1e"
                    + Limits.MAGNITUDE + " in modulus");
        }
    }

    /** Whether two places are one. Those that depend on a parameter are one only if they are written the same. */
    public static Answer areSame(ExpressionTree a, ExpressionTree b, ReadingBudget budget) {
        return a.constant && b.constant ? ZeroTest.areEqual(a, b, budget) : a.equals(b) ? Answer.YES : Answer.NO;
    }

    private static void checkLeadingTime(ExpressionTree time, int order) {
        Answer zero = time.constant ? ZeroTest.isZero(time) : Answer.NO;
        if (zero == Answer.UNDECIDED) {
            throw new InvalidInputException("cannot decide whether the leading time t_" + order + " = " + shown(time)
                    + " is zero; write it more simply");
        }
        if (zero == Answer.YES) {
            throw new InvalidInputException("the leading time t_" + order + " is zero; "
                    + (order == 0
                            ? "give a non-zero t_0, such as 1 for Chebotarev's problem"
                            : "the times run t_R, ..., t_0, so leave out leading zeros"));
        }
    }

    private static void checkResidue(ExpressionTree time) {
        Answer real = time.constant ? ZeroTest.isReal(time) : Answer.YES;
        if (real == Answer.UNDECIDED) {
            throw new InvalidInputException(
                    "cannot decide whether t_0 = " + shown(time) + " is real; write it without i");
        }
        if (real == Answer.NO) {
            throw new InvalidInputException("t_0 = " + shown(time)
                    + " is not real; the times run t_R, ..., t_0, and the last must be a real number");
        }
    }

    /** M = 2R + N − 2 − 2L ≥ 0, and M + N ≥ 2 branch points. The second says more only for N = 0. */
    public static void checkStagnation(int points, int order, int stagnation) {
        int most = Math.min(Math.floorDiv(2 * order + points - 2, 2), order + points - 2);
        String setting = "N = " + points + (points == 1 ? " point" : " points") + " and R = " + order;
        if (most < 0) {
            throw new InvalidInputException("no L is feasible for " + setting + ", as there would be fewer than two"
                    + " branch points; give at least " + (order == 0 ? "two points" : "one point")
                    + ", or more times, so that N + R >= 2");
        }
        if (stagnation < 0 || stagnation > most) {
            long degree = 2L * order + points - 2 - 2L * stagnation;
            String reason = stagnation < 0
                    ? "it is the degree of S"
                    : degree < 0
                            ? "Delta would have degree 2R + N - 2 - 2L = " + degree
                            : "there would be no branch points";
            throw new InvalidInputException("L = " + stagnation + " is infeasible for " + setting + ", as " + reason
                    + "; take " + (most == 0 ? "L = 0" : "L from 0 to " + most));
        }
    }

    public static void checkDistinct(List<ExpressionTree> points) {
        ReadingBudget budget = new ReadingBudget();
        for (int k = 1; k < points.size(); k++) {
            for (int j = 0; j < k; j++) {
                requireDistinct(points.get(j), points.get(k), "points ", j + 1, k + 1, budget);
            }
        }
    }

    /** Refuses a and b, called "{@code noun} first and second", unless they are proved to differ. */
    public static void requireDistinct(
            ExpressionTree a, ExpressionTree b, String noun, int first, int second, ReadingBudget budget) {
        Answer equal = areSame(a, b, budget);
        if (equal == Answer.NO) {
            return;
        }
        String pair = noun + first + " and " + second;
        String values = a.equals(b) ? "both are " + shown(a) : shown(a) + " and " + shown(b);
        throw new InvalidInputException(
                equal == Answer.YES
                        ? "a point is repeated: " + pair + " are equal (" + values + "); leave one out"
                        : "cannot decide whether " + pair + " are equal (" + values
                                + "); leave one out if they are, or else write them more simply");
    }
}
