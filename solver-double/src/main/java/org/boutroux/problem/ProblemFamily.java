package org.boutroux.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.ProblemValidation;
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
    private final List<Expression> points;
    private final List<Expression> times;
    private final int stagnation;
    private final List<String> parameters;

    private ProblemFamily(List<Expression> points, List<Expression> times, int stagnation, List<String> parameters) {
        this.points = List.copyOf(points);
        this.times = List.copyOf(times);
        this.stagnation = stagnation;
        this.parameters = checkNames(parameters);
        ProblemValidation.check(Expression.trees(this.points), Expression.trees(this.times), stagnation, false);
        for (String name : parameters) {
            if (!mention(points, name) && !mention(times, name)) {
                throw new InvalidInputException("the parameter " + Quoting.quote(name)
                        + " appears in neither the points nor the times; use it there, or do not vary it");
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
        return new ProblemFamily(points, times, stagnation, parameters);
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

    private static List<Expression> parseList(String text, List<String> parameters, int most, String what) {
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
        Map<String, ExpressionTree> nodes = new HashMap<>();
        for (Map.Entry<String, Expression> entry : values.entrySet()) {
            nodes.put(entry.getKey(), entry.getValue().node);
        }
        if (nodes.size() != parameters.size() || !nodes.keySet().containsAll(parameters)) {
            throw new InvalidInputException("give one value for each of the parameters " + parameters);
        }
        return Problem.of(substitute(points, nodes), substitute(times, nodes), stagnation);
    }

    private static List<Expression> substitute(List<Expression> expressions, Map<String, ExpressionTree> values) {
        List<Expression> out = new ArrayList<>();
        for (Expression expression : expressions) {
            try {
                ExpressionTree node = expression.node;
                out.add(node.constant ? expression : new Expression(TreeArithmetic.substitute(node, values)));
            } catch (InvalidInputException e) {
                throw e.in("in " + Quoting.shorten(expression.text()));
            }
        }
        return out;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProblemFamily that
                && stagnation == that.stagnation
                && parameters.equals(that.parameters)
                && points.equals(that.points)
                && times.equals(that.times);
    }

    @Override
    public int hashCode() {
        return Objects.hash(points, times, stagnation, parameters);
    }

    @Override
    public String toString() {
        return "points " + points + ", times " + times + ", L = " + stagnation + ", parameters " + parameters;
    }
}
