package org.boutroux.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.notation.IntervalsReader;
import org.boutroux.internal.notation.PotentialReader;
import org.jspecify.annotations.Nullable;

/**
 * An {@link EquilibriumProblem} whose potential, set and mass may depend on named parameters. Immutable.
 *
 * <pre>{@code
 * EquilibriumFamily.of("x^4/4 + t*x^2/2", "[-inf, inf]", "1", List.of("t")).at(Map.of("t", Expression.parse("-3")))
 * }</pre>
 */
public final class EquilibriumFamily {
    private final Expression potential;
    private final List<RealInterval> set;
    private final Expression mass;
    private final List<String> parameters;

    private EquilibriumFamily(Expression potential, List<RealInterval> set, Expression mass, List<String> parameters) {
        this.potential = potential;
        this.set = set;
        this.mass = mass;
        this.parameters = parameters;
        List<Expression> numbers = new ArrayList<>(List.of(potential, mass));
        for (RealInterval interval : set) {
            interval.from().ifPresent(numbers::add);
            interval.to().ifPresent(numbers::add);
        }
        for (String name : parameters) {
            if (numbers.stream().noneMatch(number -> number.node.mentions(name))) {
                throw new InvalidInputException("the parameter " + Quoting.quote(name)
                        + " is in none of the potential, the set and the mass; use it there, or do not vary it");
            }
        }
    }

    /**
     * Reads the texts as {@link EquilibriumProblem#of(String, String, String)} does. Each parameter must appear in one.
     * The potential's variable is z, or x unless that is a parameter.
     *
     * @throws InvalidInputException if a text is unreadable
     */
    public static EquilibriumFamily of(String potential, String on, String mass, List<String> parameters) {
        List<String> names = ProblemFamily.checkNames(parameters);
        Expression field = new Expression(PotentialReader.tree(potential, names));
        List<RealInterval> set = IntervalsReader.read(on, names).stream()
                .map(ends -> new RealInterval(
                        ends.from().map(Expression::new), ends.to().map(Expression::new)))
                .toList();
        Expression total;
        try {
            total = ProblemFamily.parse(mass, names);
        } catch (InvalidInputException e) {
            throw e.in("mass");
        }
        return new EquilibriumFamily(field, set, total, names);
    }

    /** V, as an expression in its variable and the parameters. */
    public Expression potential() {
        return potential;
    }

    /** The intervals, in the order given. */
    public List<RealInterval> set() {
        return set;
    }

    /** m. */
    public Expression mass() {
        return mass;
    }

    /** The parameters' names, in the order given. */
    public List<String> parameters() {
        return parameters;
    }

    /**
     * The member with these values, one for each parameter.
     *
     * @throws InvalidInputException if it is not a valid problem, as where V ceases to confine
     */
    public EquilibriumProblem at(Map<String, Expression> values) {
        UnaryOperator<Expression> member = ProblemFamily.substitution(parameters, values);
        return new EquilibriumProblem(
                member.apply(potential),
                set.stream()
                        .map(interval -> new RealInterval(
                                interval.from().map(member), interval.to().map(member)))
                        .toList(),
                member.apply(mass));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EquilibriumFamily that
                && potential.equals(that.potential)
                && set.equals(that.set)
                && mass.equals(that.mass)
                && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(potential, set, mass, parameters);
    }

    @Override
    public String toString() {
        return "V = " + potential + " on " + set + ", mass " + mass + ", parameters " + parameters;
    }
}
