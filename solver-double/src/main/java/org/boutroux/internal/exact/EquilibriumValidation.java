package org.boutroux.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutroux.internal.exact.ZeroTest.Answer;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.problem.InvalidInputException;

/**
 * What makes an equilibrium problem valid. These are the hypotheses of its proof: V is real, and V − 2m·log|x| tends to
 * +∞ wherever the set reaches infinity or a pole.
 */
public final class EquilibriumValidation {
    /** A share of a length at which no one would put a singularity that cancels. */
    private static final ExpressionTree SHARE =
            ExpressionTree.exact(GaussianRational.of(new BigDecimal("0.38196601"), BigDecimal.ZERO));

    /** The ends of an interval, where empty is −∞ on the left and +∞ on the right. */
    public record Ends(Optional<ExpressionTree> from, Optional<ExpressionTree> to) {
        @Override
        public String toString() {
            return "[" + from.map(ProblemValidation::shown).orElse("-inf") + ", "
                    + to.map(ProblemValidation::shown).orElse("inf") + "]";
        }
    }

    private EquilibriumValidation() {}

    public static void checkMass(ExpressionTree mass) {
        if (ZeroTest.isReal(mass) != Answer.YES || sign(mass) <= 0) {
            throw new InvalidInputException(
                    "the mass, " + ProblemValidation.shown(mass) + ", is not positive; give a real number above 0");
        }
    }

    /** The intervals from left to right. Each must have real ends and a positive length, and no two may meet. */
    public static List<Ends> ascending(List<Ends> intervals) {
        for (Ends ends : intervals) {
            if (Stream.concat(ends.from.stream(), ends.to.stream())
                    .anyMatch(end -> ZeroTest.isReal(end) != Answer.YES)) {
                throw new InvalidInputException("the interval " + ends + " has an end that is not real");
            }
            int order = compare(ends.from, -1, ends.to, 1);
            if (order >= 0) {
                throw new InvalidInputException("the interval " + ends
                        + (order > 0
                                ? " is reversed; give its left end first"
                                : " is one point, which can hold no mass; leave it out"));
            }
        }
        List<Ends> sorted = intervals.stream()
                .sorted((a, b) -> compare(a.from, -1, b.from, -1))
                .toList();
        for (int k = 1; k < sorted.size(); k++) {
            int order = compare(sorted.get(k - 1).to, 1, sorted.get(k).from, -1);
            if (order >= 0) {
                throw new InvalidInputException("the intervals " + sorted.get(k - 1) + " and " + sorted.get(k)
                        + (order > 0 ? " overlap" : " overlap in a point") + "; join them into one");
            }
        }
        return sorted;
    }

    /** Every number in V must be real. Then V′ is real on the real axis, and Re V is V with log|·| for log. */
    public static void checkCoefficients(ExpressionTree potential) {
        if (!potential.constant) {
            // The reader takes √(x³) for (√x)³, which it is not where x < 0.
            if (potential.kind == ExpressionTree.Kind.SQRT
                    && potential.left().kind == ExpressionTree.Kind.POWER
                    && potential.left().exponent() % 2 != 0) {
                throw new InvalidInputException("potential: it has a half-integer power, "
                        + ProblemValidation.shown(potential) + "; write it without one");
            }
            potential.operands.forEach(EquilibriumValidation::checkCoefficients);
        } else if (ZeroTest.isReal(potential) != Answer.YES) {
            throw new InvalidInputException("the potential is not real as it is written, for it holds "
                    + ProblemValidation.shown(potential) + "; use real numbers only, as in log(x^2 + 1)");
        }
    }

    /** Refuses a V whose logarithms leave an imaginary part on the set. That part changes only at a real pole. */
    public static void checkRealOn(
            List<Ends> set, ExpressionTree potential, String variable, List<ExpressionTree> poles) {
        if (!hasLogarithm(potential)) {
            return;
        }
        List<ExpressionTree> real = poles.stream()
                .filter(EquilibriumValidation::isRealPole)
                .sorted(EquilibriumValidation::compare)
                .toList();
        for (Ends ends : set) {
            List<Optional<ExpressionTree>> stops = new ArrayList<>(List.of(ends.from));
            real.stream()
                    .filter(p -> holdsBeside(ends, p, -1) && holdsBeside(ends, p, 1))
                    .forEach(p -> stops.add(Optional.of(p)));
            stops.add(ends.to);
            for (int k = 1; k < stops.size(); k++) {
                Ends piece = new Ends(stops.get(k - 1), stops.get(k));
                if (ZeroTest.isReal(TreeArithmetic.substitute(potential, Map.of(variable, inside(piece))))
                        == Answer.NO) {
                    throw new InvalidInputException(
                            "the potential is not real on " + piece + ", where a logarithm has a"
                                    + " negative argument; leave that out of the set, or write log|f| as log(f^2)/2");
                }
            }
        }
    }

    private static boolean hasLogarithm(ExpressionTree tree) {
        return tree.kind == ExpressionTree.Kind.LOG
                || tree.operands.stream().anyMatch(EquilibriumValidation::hasLogarithm);
    }

    private static ExpressionTree inside(Ends ends) {
        if (ends.from.isEmpty() || ends.to.isEmpty()) {
            return ends.to
                    .map(to -> TreeArithmetic.subtract(to, SHARE))
                    .orElseGet(() -> TreeArithmetic.add(ends.from.orElse(ExpressionTree.ZERO), SHARE));
        }
        ExpressionTree length = TreeArithmetic.subtract(ends.to.get(), ends.from.get());
        return TreeArithmetic.add(ends.from.get(), TreeArithmetic.multiply(SHARE, length));
    }

    /** The times are those of V′/2 − m/z, so V/2 − m·log|x| is about t_R x^R/R, or t_0·log|x| if R = 0. */
    public static void checkConfining(List<Ends> set, List<ExpressionTree> times) {
        int order = times.size() - 1;
        for (int side : new int[] {1, -1}) {
            boolean unbounded = (side < 0 ? set.get(0).from : set.get(set.size() - 1).to).isEmpty();
            if (unbounded && sign(times.get(0)) * (order % 2 == 0 ? 1 : side) <= 0) {
                throw new InvalidInputException(
                        "the potential does not confine the mass m: V(x) - 2m log|x| must tend to +inf as x"
                                + " tends to " + (side < 0 ? "-inf" : "+inf")
                                + "; give one that grows faster, or a set that is bounded there");
            }
        }
    }

    /** With c_k … c_1 the polar part of V′/2 at p, V/2 is about c_k (x − p)^(1−k)/(1 − k), or c_1·log|x − p| if k = 1. */
    public static void checkRepelling(List<Ends> set, ExpressionTree pole, List<ExpressionTree> polar) {
        if (!isRealPole(pole)) {
            return;
        }
        for (int side : new int[] {1, -1}) {
            if (set.stream().anyMatch(ends -> holdsBeside(ends, pole, side))
                    && sign(polar.get(0)) * (polar.size() % 2 == 1 ? 1 : side) >= 0) {
                throw new InvalidInputException("the potential's pole at " + ProblemValidation.shown(pole)
                        + " attracts without bound: V tends to -inf on its " + (side < 0 ? "left" : "right")
                        + ", so the energy has no minimum; change that term's sign, or keep the set away from it");
            }
        }
    }

    private static boolean isRealPole(ExpressionTree pole) {
        Answer real = ZeroTest.isReal(pole);
        if (real == Answer.UNDECIDED) {
            throw new InvalidInputException("cannot decide whether the potential's pole at "
                    + ProblemValidation.shown(pole) + " is real; write it in linear or quadratic factors");
        }
        return real == Answer.YES;
    }

    /** Whether the interval holds the points just left of p, for the side −1, or just right of it. */
    private static boolean holdsBeside(Ends ends, ExpressionTree p, int side) {
        int left = compare(ends.from, -1, Optional.of(p), 0);
        int right = compare(Optional.of(p), 0, ends.to, 1);
        return side < 0 ? left < 0 && right <= 0 : left <= 0 && right < 0;
    }

    /** Whether two constants are proved equal; false means "not proved". */
    public static boolean areEqual(ExpressionTree a, ExpressionTree b) {
        return ZeroTest.areEqual(a, b, new ReadingBudget()) == Answer.YES;
    }

    /** An empty end is the infinity of its side. */
    private static int compare(Optional<ExpressionTree> a, int sideOfA, Optional<ExpressionTree> b, int sideOfB) {
        return a.isPresent() && b.isPresent()
                ? compare(a.get(), b.get())
                : Integer.compare(a.isPresent() ? 0 : sideOfA, b.isPresent() ? 0 : sideOfB);
    }

    private static int compare(ExpressionTree a, ExpressionTree b) {
        return a.equals(b) ? 0 : sign(TreeArithmetic.subtract(a, b));
    }

    /** The sign of a real constant. */
    private static int sign(ExpressionTree x) {
        if (ZeroTest.isZero(x) == Answer.YES) {
            return 0;
        }
        Ball ball = ZeroTest.sharpest(x);
        if (ball == null || ball.signOfRe() == 0) {
            throw new InvalidInputException(
                    "cannot decide the sign of " + ProblemValidation.shown(x) + "; write it more simply");
        }
        return ball.signOfRe();
    }
}
