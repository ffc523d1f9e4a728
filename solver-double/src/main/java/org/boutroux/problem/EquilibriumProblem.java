package org.boutroux.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.boutroux.internal.exact.EquilibriumValidation;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * A real potential V, a closed set of real intervals and a mass m. Its equilibrium measure μ minimises
 * ∬ log(1/|x − y|) dμ(x) dμ(y) + ∫ V dμ among the positive measures of mass m on the set. Immutable, exact and valid. Two
 * are equal when they are written the same.
 *
 * <pre>{@code
 * EquilibriumProblem.of("x^4/4 - x^2")
 * EquilibriumProblem.of("x - log(x)", "[0, inf]", "1")
 * EquilibriumProblem.of("0", "[-1 -0.3; 0.2 1]", "1")
 * }</pre>
 */
public final class EquilibriumProblem {
    /** The set of a problem that names none. */
    public static final String REAL_LINE = "[-inf, inf]";

    private final Expression potential;
    private final List<RealInterval> set;
    private final Expression mass;
    private final Singularities polarParts;

    EquilibriumProblem(Expression potential, List<RealInterval> intervals, Expression mass) {
        this.potential = potential;
        this.mass = mass;
        EquilibriumValidation.checkMass(mass.node);
        List<EquilibriumValidation.Ends> ends = EquilibriumValidation.ascending(intervals.stream()
                .map(interval -> new EquilibriumValidation.Ends(
                        interval.from().map(end -> end.node), interval.to().map(end -> end.node)))
                .toList());
        this.set = ends.stream()
                .map(pair -> new RealInterval(
                        pair.from().map(Expression::new), pair.to().map(Expression::new)))
                .toList();
        EquilibriumValidation.checkCoefficients(potential.node);
        Singularities whole = Singularities.ofPotential(List.of(), potential.text(), "0", List.of());
        if (whole.halfPowers()) {
            throw new InvalidInputException("potential: it has a half-integer power; an equilibrium problem takes"
                    + " polynomials, logarithms and rational terms");
        }
        List<Expression> times = new ArrayList<>(halves(whole.times()));
        times.set(times.size() - 1, times.get(times.size() - 1).minus(mass));
        List<Pole> poles = whole.poles().stream()
                .map(pole -> new Pole(pole.at(), halves(pole.polar())))
                .toList();
        this.polarParts = Singularities.of(List.of(), times, poles, false);
        List<ExpressionTree> places = poles.stream().map(pole -> pole.at().node).toList();
        EquilibriumValidation.checkRealOn(ends, potential.node, variable(), places);
        EquilibriumValidation.checkConfining(ends, Expression.trees(times));
        for (Pole pole : poles) {
            EquilibriumValidation.checkRepelling(ends, pole.at().node, Expression.trees(pole.polar()));
        }
        // The limits, and whatever else any Boutroux problem of this one must meet.
        problem();
    }

    private static List<Expression> halves(List<Expression> numbers) {
        Expression two = Expression.of(BigDecimal.valueOf(2));
        return numbers.stream().map(number -> number.dividedBy(two)).toList();
    }

    /**
     * The problem of mass 1 on the real line.
     *
     * @throws InvalidInputException as {@link #of(String, String, String)} does
     */
    public static EquilibriumProblem of(String potential) {
        return of(potential, REAL_LINE, "1");
    }

    /**
     * Reads a problem.
     *
     * @param potential V, in x or z and with real numbers only: a polynomial, logarithms and rational terms
     * @param on one interval [a, b], a list of them, or a matrix or table of two columns; an end may be ±inf
     * @throws InvalidInputException if a text is unreadable; V is not real on the set, does not confine, or has a pole that
     *     attracts without bound; intervals meet or are reversed; or the mass is not positive
     */
    public static EquilibriumProblem of(String potential, String on, String mass) {
        return EquilibriumFamily.of(potential, on, mass, List.of()).at(Map.of());
    }

    /** V, as an expression in {@link #variable()}. */
    public Expression potential() {
        return potential;
    }

    /** The name of V's variable: "x" or "z". */
    public String variable() {
        return potential.node.mentions("z") ? "z" : "x";
    }

    /** The intervals, ascending. */
    public List<RealInterval> set() {
        return set;
    }

    /** m. */
    public Expression mass() {
        return mass;
    }

    /** The polar parts of √Q = V′/2 − ∫ dμ(x)/(z − x): those of V′/2 − m/z at infinity, and of V′/2 elsewhere. */
    public Singularities polarParts() {
        return polarParts;
    }

    /** The finite ends of the intervals at which V is finite, ascending. The support may reach these. */
    public List<Expression> possibleHardEdges() {
        return set.stream()
                .flatMap(interval -> Stream.concat(interval.from().stream(), interval.to().stream()))
                .filter(end -> polarParts.poles().stream()
                        .noneMatch(pole -> EquilibriumValidation.areEqual(end.node, pole.at().node)))
                .toList();
    }

    /** A Boutroux problem that stands for this one until the support is known: every edge that can be is hard, and L = 0. */
    public Problem problem() {
        return withHardEdges(possibleHardEdges(), 0);
    }

    /**
     * The Boutroux problem of a measure that reaches these ends of the set, and whose S has this degree.
     *
     * @throws InvalidInputException if one is not among the {@link #possibleHardEdges()}, or the degree is infeasible
     */
    public Problem withHardEdges(List<Expression> edges, int stagnation) {
        Set<Expression> possible = new HashSet<>(possibleHardEdges());
        for (Expression edge : edges) {
            if (!possible.contains(edge)) {
                throw new InvalidInputException(
                        "the hard edge " + Quoting.shorten(edge.text()) + " is not an end of the set");
            }
        }
        return Problem.stating(
                this, Singularities.of(edges, polarParts.times(), polarParts.poles(), false), stagnation);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EquilibriumProblem that
                && potential.equals(that.potential)
                && set.equals(that.set)
                && mass.equals(that.mass);
    }

    @Override
    public int hashCode() {
        return Objects.hash(potential, set, mass);
    }

    @Override
    public String toString() {
        return "V = " + potential + " on " + set + ", mass " + mass;
    }
}
