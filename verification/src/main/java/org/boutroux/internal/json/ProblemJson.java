package org.boutroux.internal.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.internal.notation.TextInput;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;

/** The "problem" object, alone in a problem file or inside a result. */
public final class ProblemJson {
    /**
     * A problem as it is written, which may mention parameters and is not yet known to be valid.
     *
     * @param points E
     * @param times t_R … t_0
     * @param stagnation L
     */
    public record Parts(List<Expression> points, List<Expression> times, int stagnation) {}

    private ProblemJson() {}

    static Object write(Problem problem) {
        return JsonText.object(
                "points", texts(problem.points()), "times", texts(problem.times()), "stagnation", problem.stagnation());
    }

    static Object write(ProblemFamily family) {
        return JsonText.object(
                "points", texts(family.points()), "times", texts(family.times()), "stagnation", family.stagnation());
    }

    private static List<String> texts(List<Expression> expressions) {
        List<String> texts = new ArrayList<>();
        for (Expression expression : expressions) {
            texts.add(expression.text());
        }
        return texts;
    }

    /** Reads a problem file, or takes the problem out of a whole result. */
    public static Parts read(Path file, List<String> parameters) {
        JsonInput input = new JsonInput(TextInput.open(file));
        try (input) {
            JsonValue json = input.next()
                    .orElseThrow(() -> new InvalidInputException("it is empty; write {\"points\": [\"-1\", \"1\"]}"));
            Optional<JsonValue> second = input.next();
            if (second.isPresent()) {
                throw new InvalidInputException(
                        "line " + second.get().line() + ": a second document begins; a problem file holds one");
            }
            boolean whole = json.find("format").isPresent();
            return parts(whole ? ResultParser.checked(json).get("problem") : json, parameters);
        } catch (InvalidInputException e) {
            throw e.in(TextInput.name(file));
        }
    }

    /** The problem of a result, where no key may be left to its default. */
    static Problem read(JsonValue json) {
        json.get("points");
        json.get("times");
        json.get("stagnation");
        Parts parts = parts(json, List.of());
        try {
            return Problem.of(parts.points(), parts.times(), parts.stagnation());
        } catch (InvalidInputException e) {
            throw json.error(e);
        }
    }

    /** The problem of a file of transitions. */
    static ProblemFamily readFamily(JsonValue json, List<String> parameters) {
        Parts parts = parts(json, parameters);
        try {
            return ProblemFamily.of(parts.points(), parts.times(), parts.stagnation(), parameters);
        } catch (InvalidInputException e) {
            throw json.error(e);
        }
    }

    private static Parts parts(JsonValue json, List<String> parameters) {
        json.keys("points", "times", "stagnation");
        Optional<JsonValue> points = json.find("points");
        Optional<JsonValue> times = json.find("times");
        Optional<JsonValue> stagnation = json.find("stagnation");
        return new Parts(
                points.isPresent() ? numbers(points.get(), true, parameters) : List.of(),
                times.isPresent() ? numbers(times.get(), false, parameters) : Expression.parseList("1"),
                stagnation.isPresent() ? stagnation.get().count() : 0);
    }

    private static List<Expression> numbers(JsonValue json, boolean points, List<String> parameters) {
        List<String> entries = new ArrayList<>();
        for (JsonValue item : json.items()) {
            entries.add(item.literal());
        }
        try {
            if (points) {
                Limits.checkPoints(entries.size());
            } else {
                Limits.checkOrder(entries.size() - 1L);
            }
            return ProblemFamily.parse(entries, parameters);
        } catch (InvalidInputException e) {
            throw json.error(e);
        }
    }
}
