package org.boutroux.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.exact.TreeArithmetic;
import org.boutroux.internal.notation.ExpressionParser;
import org.boutroux.internal.notation.ListParser;
import org.boutroux.internal.notation.ReservedNames;
import org.jspecify.annotations.Nullable;

/**
 * A problem whose points and times may depend on named parameters. Immutable.
 *
 * <pre>{@code
 * ProblemFamily.of("[-1, -x, x, 1]", "[1]", 1, List.of("x")).at(Map.of("x", Expression.parse("1/3")))
 * }</pre>
 */
public final class ProblemFamily {
    private final Singularities singularities;
    private final int stagnation;
    private final List<String> parameters;

    private ProblemFamily(Singularities singularities, int stagnation, List<String> parameters) {
        this.singularities = singularities;
        this.stagnation = stagnation;
        this.parameters = checkNames(parameters);
        singularities.check(stagnation, false);
        for (String name : parameters) {
            if (!mention(singularities.numbers(), name)) {
                throw new InvalidInputException(
                        "the parameter " + Quoting.quote(name) + " appears in neither the points nor the "
                                + (singularities.timesSuffice() ? "times" : "poles and their polar parts")
                                + "; use it there, or do not vary it");
            }
        }
    }

    /**
     * Reads the points and the times t_R … t_0, in which each parameter must appear.
     *
     * @throws InvalidInputException if a list is unreadable, or no values could make the problem valid
     */
    public static ProblemFamily of(String points, String times, int stagnation, List<String> parameters) {
        return of(parsePoints(points, parameters), parseTimes(times, parameters), stagnation, parameters);
    }

    /** The same from lists already read, with the same parameters. */
    public static ProblemFamily of(
            List<Expression> points, List<Expression> times, int stagnation, List<String> parameters) {
        return of(Singularities.of(points, times), stagnation, parameters);
    }

    /** The same with any poles. */
    public static ProblemFamily of(Singularities singularities, int stagnation, List<String> parameters) {
        return new ProblemFamily(singularities, stagnation, parameters);
    }

    /** Reads one number that may mention the parameters. */
    public static Expression parse(String text, List<String> parameters) {
        return new Expression(ExpressionParser.parse(text, checkNames(parameters), new ReadingBudget()));
    }

    /** Reads texts that are each one number, under one limit on the work for them all. */
    public static List<Expression> parse(List<String> entries, List<String> parameters) {
        List<String> names = checkNames(parameters);
        ReadingBudget budget = new ReadingBudget();
        List<Expression> numbers = new ArrayList<>();
        for (String entry : entries) {
            try {
                numbers.add(new Expression(ExpressionParser.parse(entry, names, budget)));
            } catch (InvalidInputException e) {
                throw e.in("entry " + (numbers.size() + 1));
            }
        }
        return List.copyOf(numbers);
    }

    /** Reads a list of points that may mention the parameters. */
    public static List<Expression> parsePoints(String text, List<String> parameters) {
        return parseList(text, checkNames(parameters), Limits.POINTS, "points");
    }

    /** Reads a list of times that may mention the parameters. */
    public static List<Expression> parseTimes(String text, List<String> parameters) {
        return parseList(text, checkNames(parameters), Limits.ORDER + 1, "times");
    }

    static List<Expression> parseList(String text, List<String> parameters, int most, String what) {
        try {
            return Expression.all(new ListParser(text, parameters).entries(most, what));
        } catch (InvalidInputException e) {
            throw e.in(what);
        }
    }

    static List<String> checkNames(List<String> names) {
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            boolean word = !name.isEmpty() && Character.isLetter(name.charAt(0));
            for (int j = 0; j < name.length(); j++) {
                char c = name.charAt(j);
                word &= c < 0x80 && (Character.isLetterOrDigit(c) || c == '_');
            }
            String fault = !word
                    ? "use ASCII letters, digits and _, beginning with a letter"
                    : ReservedNames.isReserved(name)
                            ? "that name is a constant or function; take another, such as x"
                            : names.indexOf(name) < k ? "it is given twice" : "";
            if (!fault.isEmpty()) {
                throw new InvalidInputException(Quoting.quote(name) + " cannot name a parameter: " + fault);
            }
        }
        return List.copyOf(names);
    }

    private static boolean mention(List<Expression> expressions, String name) {
        for (Expression expression : expressions) {
            if (expression.node.mentions(name)) {
                return true;
            }
        }
        return false;
    }

    /** All that is given but L. */
    public Singularities singularities() {
        return singularities;
    }

    /** This family if it has a pole at infinity, or else the same in the coordinate of {@link Singularities#chart()}. */
    public ProblemFamily chart() {
        return singularities.poleAtInfinity() ? this : of(singularities.chart(), stagnation, parameters);
    }

    /** E, in the order given. */
    public List<Expression> points() {
        return singularities.points();
    }

    /** t_R … t_0. */
    public List<Expression> times() {
        return singularities.times();
    }

    /** L, the degree of S. */
    public int stagnation() {
        return stagnation;
    }

    /** The parameters' names, in the order given. */
    public List<String> parameters() {
        return parameters;
    }

    /**
     * The member with these values, one for each parameter.
     *
     * @throws InvalidInputException if it is not a valid problem, as where two points meet
     */
    public Problem at(Map<String, Expression> values) {
        return Problem.of(singularities.map(substitution(parameters, values)), stagnation);
    }

    /** Puts the values, one for each parameter, into an expression. */
    static UnaryOperator<Expression> substitution(List<String> parameters, Map<String, Expression> values) {
        Map<String, ExpressionTree> nodes = new HashMap<>();
        for (Map.Entry<String, Expression> entry : values.entrySet()) {
            nodes.put(entry.getKey(), entry.getValue().node);
        }
        if (nodes.size() != parameters.size() || !nodes.keySet().containsAll(parameters)) {
            throw new InvalidInputException("give one value for each of the parameters " + parameters);
        }
        return expression -> substitute(expression, nodes);
    }

    private static Expression substitute(Expression expression, Map<String, ExpressionTree> values) {
        try {
            ExpressionTree node = expression.node;
            return node.constant ? expression : new Expression(TreeArithmetic.substitute(node, values));
        } catch (InvalidInputException e) {
            throw e.in("in " + Quoting.shorten(expression.text()));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProblemFamily that
                && stagnation == that.stagnation
                && parameters.equals(that.parameters)
                && singularities.equals(that.singularities);
    }

    @Override
    public int hashCode() {
        return Objects.hash(singularities, stagnation, parameters);
    }

    @Override
    public String toString() {
        return singularities + ", L = " + stagnation + ", parameters " + parameters;
    }
}
