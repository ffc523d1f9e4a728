package org.boutroux.internal.json;

import static org.boutroux.internal.json.JsonText.object;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.boutroux.problem.RealInterval;

/** An equilibrium problem and its measure, to and from JSON. */
final class MeasureJson {
    /** The key of the statement, in a problem. */
    static final String STATEMENT = "equilibrium";

    /** The key of the measure, in a solution. */
    static final String KEY = "measure";

    private MeasureJson() {}

    static Object write(EquilibriumProblem problem) {
        return object(
                "potential",
                problem.potential().text(),
                "on",
                problem.set().stream().map(RealInterval::texts).toList(),
                "mass",
                problem.mass().text());
    }

    /** The statement, which may mention parameters. Each key has the default of its option. */
    static EquilibriumFamily readStatement(JsonValue json, List<String> parameters) {
        json.keys("potential", "on", "mass");
        String potential = json.find("potential").map(JsonValue::literal).orElse("0");
        String mass = json.find("mass").map(JsonValue::literal).orElse("1");
        String on = json.find("on")
                .map(set -> set.isString()
                        ? set.text()
                        : set.list(interval -> interval.list(JsonValue::literal))
                                .toString())
                .orElse(EquilibriumProblem.REAL_LINE);
        try {
            return EquilibriumFamily.of(potential, on, mass, parameters);
        } catch (InvalidInputException e) {
            throw json.error(e);
        }
    }

    /**
     * The Boutroux problem that a statement gives, with the hard edges and the L of the one that the file lists.
     *
     * @throws FalseClaim if the two differ
     */
    static Problem derived(EquilibriumProblem statement, Problem listed) {
        Problem derived;
        try {
            derived = statement.withHardEdges(listed.points(), listed.stagnation());
        } catch (InvalidInputException e) {
            throw new FalseClaim("problem: it does not follow from its potential, set and mass: " + e.getMessage());
        }
        if (!derived.singularities().equals(listed.singularities())) {
            throw new FalseClaim("problem: its times and poles are not those of its potential and mass");
        }
        return derived;
    }

    static Object write(Measure measure) {
        Map<String, Object> json = object("proved", measure.proved());
        measure.reason().ifPresent(reason -> json.put("reason", reason));
        measure.values().ifPresent(values -> {
            json.put(
                    "support",
                    values.support().stream()
                            .map(cut -> object(
                                    "from",
                                    JsonText.interval(cut.from()),
                                    "to",
                                    JsonText.interval(cut.to()),
                                    "mass",
                                    JsonText.interval(cut.mass())))
                            .toList());
            json.put("energy", JsonText.interval(values.energy()));
            json.put("constant", JsonText.interval(values.constant()));
            json.put(
                    "moments", values.moments().stream().map(JsonText::interval).toList());
        });
        return json;
    }

    static Measure read(JsonValue json) {
        boolean proved = json.keys("proved", "reason", "support", "energy", "constant", "moments")
                .get("proved")
                .bool();
        if (proved && (json.find("reason").isPresent() || json.find("support").isEmpty())) {
            throw new FalseClaim(json.path() + ".proved is true, but there is a reason for failure, or no support");
        }
        Optional<String> reason = Optional.of(
                        json.find("reason").map(JsonValue::text).orElse("no reason is given"))
                .filter(any -> !proved);
        if (json.find("support").isEmpty()) {
            json.keys("proved", "reason");
            return new Measure(reason, Optional.empty());
        }
        return new Measure(
                reason,
                Optional.of(new Measure.Values(
                        json.get("support").list(MeasureJson::cut),
                        interval(json.get("energy")),
                        interval(json.get("constant")),
                        json.get("moments").list(MeasureJson::interval))));
    }

    private static Measure.Cut cut(JsonValue json) {
        json.keys("from", "to", "mass");
        return new Measure.Cut(interval(json.get("from")), interval(json.get("to")), interval(json.get("mass")));
    }

    private static Interval interval(JsonValue json) {
        return NumbersJson.PROVED.readInterval(json);
    }
}
