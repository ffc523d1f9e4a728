package org.boutroux.internal.exact;

import java.util.List;
import org.boutroux.internal.exact.ZeroTest.Answer;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/** What makes finite poles, half-integer powers and perimeters valid. */
public final class PoleValidation {
    private PoleValidation() {}

    /** The poles at {@code places}, each with c_k … c_1, beside the points of E. */
    public static void checkPoles(
            List<ExpressionTree> places,
            List<List<ExpressionTree>> polar,
            List<ExpressionTree> points,
            boolean constant) {
        Limits.checkPoles(places.size());
        ReadingBudget budget = new ReadingBudget();
        for (int j = 0; j < places.size(); j++) {
            ExpressionTree at = places.get(j);
            ProblemValidation.checkValue(at, "pole ", j + 1, constant);
            checkPolarPart(polar.get(j), "the pole at " + ProblemValidation.shown(at), constant);
            for (ExpressionTree other : places.subList(0, j)) {
                requireApart(at, other, "listed twice; leave one out", budget);
            }
            for (ExpressionTree point : points) {
                requireApart(at, point, "also a point of E; leave that point out", budget);
            }
        }
        int degree = polar.stream().mapToInt(List::size).sum();
        if (degree > Limits.POLES) {
            throw new InvalidInputException(
                    "the orders of the poles sum to " + degree + "; the limit is " + Limits.POLES);
        }
    }

    private static void checkPolarPart(List<ExpressionTree> polar, String pole, boolean constant) {
        if (polar.isEmpty()) {
            throw new InvalidInputException(pole + " has no polar part; give c_k, ..., c_1");
        }
        Limits.checkPoleOrder(polar.size());
        for (int n = 0; n < polar.size(); n++) {
            ProblemValidation.checkValue(polar.get(n), "at " + pole + ", c_", polar.size() - n, constant);
        }
        ExpressionTree lead = polar.get(0);
        Answer zero = lead.constant ? ZeroTest.isZero(lead) : Answer.NO;
        if (zero != Answer.NO) {
            throw new InvalidInputException("the leading coefficient of " + pole
                    + (zero == Answer.YES
                            ? " is zero; leave it out"
                            : " cannot be told from zero; write it more simply"));
        }
        ExpressionTree residue = polar.get(polar.size() - 1);
        Answer real = residue.constant ? ZeroTest.isReal(residue) : Answer.YES;
        if (real != Answer.YES) {
            throw new InvalidInputException("the residue " + ProblemValidation.shown(residue) + " of " + pole
                    + (real == Answer.NO
                            ? " is not real, so the period round it cannot be imaginary; give each logarithm a real coefficient"
                            : " cannot be proved real; write it without i"));
        }
    }

    private static void requireApart(ExpressionTree pole, ExpressionTree other, String fault, ReadingBudget budget) {
        Answer equal = ProblemValidation.areSame(pole, other, budget);
        if (equal != Answer.NO) {
            throw new InvalidInputException("the pole at " + ProblemValidation.shown(pole)
                    + (equal == Answer.YES
                            ? " is " + fault
                            : " cannot be told from " + ProblemValidation.shown(other) + "; write them more simply"));
        }
    }

    /** Round a branch point √Q changes sign, so it has no term in 1/z there. */
    public static void checkHalfPowers(List<ExpressionTree> times) {
        ExpressionTree residue = times.get(times.size() - 1);
        if (times.size() < 2 || !residue.is(GaussianRational.ZERO)) {
            throw new InvalidInputException(
                    "with half-integer powers infinity is a branch point, which has no residue; take t0 = 0, not "
                            + ProblemValidation.shown(residue));
        }
    }

    /** perimeter/2π, which is rational where the perimeter is a rational multiple of π. */
    public static ExpressionTree residueOf(ExpressionTree perimeter) {
        GaussianRational multiple =
                perimeter.constant ? LinearForm.of(perimeter).multipleOf(ExpressionTree.PI) : null;
        ExpressionTree two = ExpressionTree.exact(GaussianRational.of(2));
        return multiple != null
                ? TreeArithmetic.divide(ExpressionTree.exact(multiple), two)
                : TreeArithmetic.divide(perimeter, TreeArithmetic.multiply(two, ExpressionTree.PI));
    }

    /** The genus K + N − 3 must not be negative. */
    public static void checkStrebel(int poles, int points, int stagnation) {
        if (poles + points < 3) {
            throw new InvalidInputException(
                    "there are too few poles and points: give at least three in all, such as the poles [0, 1, inf]");
        }
        if (stagnation != 0) {
            throw new InvalidInputException("a Jenkins-Strebel differential has no stagnation point; take L = 0");
        }
    }

    /** M = degree − 2L ≥ 0, and with the {@code given} branch points there must be two. */
    public static void checkStagnation(int degree, int given, int stagnation) {
        int most = Math.floorDiv(Math.min(degree, degree + given - 2), 2);
        if (most < 0) {
            throw new InvalidInputException(
                    "there are too few poles and points for Q to have two branch points; add a point of E, a pole, or a higher power of z");
        }
        if (stagnation < 0 || stagnation > most) {
            throw new InvalidInputException("L = " + stagnation + " is infeasible, as S^2 Delta has degree " + degree
                    + " and Q needs two branch points; take " + (most == 0 ? "L = 0" : "L from 0 to " + most));
        }
    }
}
