package org.boutroux.internal.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.boutroux.internal.notation.TextInput;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.problem.Singularities;
import org.boutroux.problem.StrebelPole;

/** The "problem" object, alone in a problem file or inside a result. */
public final class ProblemJson {
    /** A problem as it is written, which may mention parameters and is not yet known to be valid. */
    public record Parts(Singularities singularities, int stagnation, Optional<EquilibriumFamily> equilibrium) {
        public Parts(Singularities singularities, int stagnation) {
            this(singularities, stagnation, Optional.empty());
        }
    }

    private ProblemJson() {}

    static Object write(Problem problem) {
        Map<String, Object> json = write(problem.singularities(), problem.stagnation());
        problem.equilibrium().ifPresent(statement -> json.put(MeasureJson.STATEMENT, MeasureJson.write(statement)));
        return json;
    }

    static Object write(ProblemFamily family) {
        return write(family.singularities(), family.stagnation());
    }

    private static Map<String, Object> write(Singularities given, int stagnation) {
        List<String> points = texts(given.points());
        if (!given.strebelPoles().isEmpty()) {
            if (given.pointAtInfinity()) {
                points.add("inf");
            }
            return JsonText.object(
                    "poles",
                    given.strebelPoles().stream().map(StrebelPole::place).toList(),
                    "perimeters",
                    texts(given.strebelPoles().stream()
                            .map(StrebelPole::perimeter)
                            .toList()),
                    "points",
                    points);
        }
        Map<String, Object> json =
                JsonText.object("points", points, "times", texts(given.times()), "stagnation", stagnation);
        if (!given.poles().isEmpty()) {
            json.put(
                    "poles",
                    given.poles().stream()
                            .map(pole -> JsonText.object("at", pole.at().text(), "polar", texts(pole.polar())))
                            .toList());
        }
        if (given.halfPowers()) {
            json.put("half_powers", true);
        }
        return json;
    }

    /** The problem file of a problem, on one line. */
    public static String line(Problem problem) {
        return JsonText.line(write(problem));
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
        if (json.find("perimeters").isEmpty()) {
            json.get("times");
            json.get("stagnation");
        }
        Parts parts = parts(json, List.of());
        try {
            Problem listed = Problem.of(parts.singularities(), parts.stagnation());
            return parts.equilibrium()
                    .map(statement -> MeasureJson.derived(statement.at(Map.of()), listed))
                    .orElse(listed);
        } catch (InvalidInputException e) {
            throw json.error(e);
        }
    }

    /** The problem of a file of transitions. */
    static ProblemFamily readFamily(JsonValue json, List<String> parameters) {
        Parts parts = parts(json, parameters);
        try {
            return ProblemFamily.of(parts.singularities(), parts.stagnation(), parameters);
        } catch (InvalidInputException e) {
            throw json.error(e);
        }
    }

    private static Parts parts(JsonValue json, List<String> parameters) {
        List<JsonValue> poles = json.find("poles").map(JsonValue::items).orElse(List.of());
        if (json.find("perimeters").isPresent()
                || (!poles.isEmpty() && !poles.get(0).isObject())) {
            return new Parts(strebel(json.keys("poles", "perimeters", "points"), parameters), 0);
        }
        boolean potential = json.find("potential").isPresent();
        if (potential) {
            json.keys("points", "potential", "t0", "stagnation");
        } else {
            json.keys("points", "times", "stagnation", "poles", "half_powers", "potential", MeasureJson.STATEMENT);
        }
        List<Expression> points = json.find("points")
                .map(list -> numbers(list, Limits::checkPoints, parameters))
                .orElse(List.of());
        int stagnation = json.find("stagnation").map(JsonValue::count).orElse(0);
        if (potential) {
            String phi = json.get("potential").text();
            String t0 = json.find("t0").map(JsonValue::literal).orElse("0");
            return new Parts(placed(json, () -> Singularities.ofPotential(points, phi, t0, parameters)), stagnation);
        }
        List<Expression> times = json.find("times")
                .map(list -> numbers(list, count -> Limits.checkOrder(count - 1), parameters))
                .orElseGet(() -> Expression.parseList("1"));
        placed(json, () -> Limits.checkPoles(poles.size()));
        boolean halfPowers = json.find("half_powers").map(JsonValue::bool).orElse(false);
        return new Parts(
                Singularities.of(
                        points,
                        times,
                        poles.stream().map(pole -> pole(pole, parameters)).toList(),
                        halfPowers),
                stagnation,
                json.find(MeasureJson.STATEMENT).map(statement -> MeasureJson.readStatement(statement, parameters)));
    }

    private static Pole pole(JsonValue json, List<String> parameters) {
        String at = json.keys("at", "polar").get("at").literal();
        return new Pole(
                placed(json.get("at"), () -> ProblemFamily.parse(at, parameters)),
                numbers(json.get("polar"), Limits::checkPoleOrder, parameters));
    }

    private static Singularities strebel(JsonValue json, List<String> parameters) {
        List<Optional<Expression>> places = onSphere(json.get("poles"), Limits::checkPoles, parameters);
        List<Expression> perimeters = json.find("perimeters")
                .map(list -> numbers(list, Limits::checkPoles, parameters))
                .orElseGet(() -> Collections.nCopies(places.size(), Expression.parse("2*pi")));
        if (perimeters.size() != places.size()) {
            throw json.get("perimeters").error("must hold one perimeter for each of the " + places.size() + " poles");
        }
        List<StrebelPole> poles = IntStream.range(0, places.size())
                .mapToObj(j -> new StrebelPole(places.get(j), perimeters.get(j)))
                .toList();
        List<Optional<Expression>> points = json.find("points")
                .map(list -> onSphere(list, Limits::checkPoints, parameters))
                .orElse(List.of());
        return placed(json, () -> Singularities.strebel(poles, points));
    }

    /** Numbers, and empty for "inf". */
    private static List<Optional<Expression>> onSphere(JsonValue json, LongConsumer limit, List<String> parameters) {
        List<String> entries = json.list(JsonValue::literal);
        List<Expression> numbers = numbers(
                json,
                entries.stream().map(entry -> entry.equals("inf") ? "0" : entry).toList(),
                limit,
                parameters);
        return IntStream.range(0, entries.size())
                .mapToObj(k -> Optional.of(numbers.get(k))
                        .filter(number -> !entries.get(k).equals("inf")))
                .toList();
    }

    private static List<Expression> numbers(JsonValue json, LongConsumer limit, List<String> parameters) {
        return numbers(json, json.list(JsonValue::literal), limit, parameters);
    }

    private static List<Expression> numbers(
            JsonValue json, List<String> entries, LongConsumer limit, List<String> parameters) {
        return placed(json, () -> {
            limit.accept(entries.size());
            return ProblemFamily.parse(entries, parameters);
        });
    }

    /** Reads something, and places any complaint at this value. */
    private static <T> T placed(JsonValue json, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw json.error(e);
        }
    }
}
