package org.boutroux.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.PoleValues;
import org.boutroux.certificate.Status;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/**
 * The format boutroux-result/1, coming in. An unknown key is an error, since it could be a claim that nobody checks.
 */
final class ResultParser {
    private static final String VALUES =
            "genus s_roots delta_roots s_coefficients delta_coefficients periods polar robin capacity drops poles";
    private static final String[] KEYS = ("status existence_proved reason " + VALUES
                    + " chart measure symbolic tiers cross_check " + RibbonJson.KEY)
            .split(" ", -1);
    private static final String[] CHART_KEYS = ("digits " + VALUES).split(" ", -1);

    private final boolean diagnostics;

    /** Without {@code diagnostics}, the parts that claim nothing are passed over, whatever they hold. */
    ResultParser(boolean diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Checks that the document is a result in this format. */
    static JsonValue checked(JsonValue json) {
        if (!json.isObject() || json.find("format").isEmpty()) {
            throw new InvalidInputException("line " + json.line() + ": this is not a Boutroux result, which has"
                    + " \"format\": \"" + ResultJson.FORMAT + "\"; make one with certify --json");
        }
        JsonValue format = json.get("format");
        if (!format.text().equals(ResultJson.FORMAT)) {
            throw format.error("is " + Quoting.quote(format.text()) + "; this version reads " + ResultJson.FORMAT);
        }
        return json.keys("format", "problem", "digits", "complete", "search", "solutions", "table");
    }

    /**
     * The result in a document.
     *
     * @throws FalseClaim if it is well formed but contradicts itself, or is a table's row that has no problem
     */
    Result result(JsonValue json) {
        return skim(json).orElseGet(() -> read(json));
    }

    /** Finds every fault of form. The result comes too if it has no long decimal. */
    Optional<Result> skim(JsonValue json) {
        return json.skim(this::read);
    }

    private Result read(JsonValue json) {
        JsonValue digits = checked(json).get("digits");
        JsonValue list = json.get("solutions");
        if (list.items().isEmpty()) {
            throw new FalseClaim("it lists no solution, so nothing is proved");
        }
        if (json.get("problem").isNull()) {
            throw new FalseClaim("it has no problem, so nothing is proved: "
                    + reason(list.items().get(0)));
        }
        Problem problem = ProblemJson.read(json.get("problem"));
        if (digits.count() > 0) {
            checkDigits(digits);
        }
        List<Solution> solutions = new ArrayList<>();
        for (JsonValue solution : list.items()) {
            solutions.add(solution(solution, digits));
        }
        Result result = new Result(
                problem, digits.count(), solutions, diagnostic(json, "search").map(DiagnosticsJson::readSearch));
        if (json.find("complete").map(JsonValue::bool).orElse(false) && !result.complete()) {
            throw new FalseClaim("complete: no theorem shows that this list holds every solution");
        }
        return result;
    }

    private static void checkDigits(JsonValue digits) {
        int count = digits.count();
        try {
            Limits.checkDigits(count);
        } catch (InvalidInputException e) {
            throw digits.error(e);
        }
    }

    private Optional<JsonValue> diagnostic(JsonValue json, String key) {
        return diagnostics ? json.find(key) : Optional.empty();
    }

    private static String reason(JsonValue solution) {
        return solution.find("reason").map(JsonValue::text).orElse("no reason is given");
    }

    private Solution solution(JsonValue json, JsonValue digits) {
        Status status = json.keys(KEYS).get("status").oneOf(Status.values(), Status::label);
        boolean exists = json.find("existence_proved").map(JsonValue::bool).orElse(false);
        if (exists && (status == Status.APPROXIMATE || status == Status.FAILED)) {
            throw new FalseClaim(json.path() + ".existence_proved is true, but its status proves nothing");
        }
        if (json.find(MeasureJson.KEY).isPresent() && (status == Status.APPROXIMATE || status == Status.FAILED)) {
            throw new FalseClaim(json.path() + " has a measure, but nothing is proved of it");
        }
        Optional<Certificate> values = Optional.empty();
        if (status == Status.APPROXIMATE) {
            values = Optional.of(values(json, status, false, 0, NumbersJson.ESTIMATED));
        } else if (status != Status.FAILED) {
            if (json.find("reason").isPresent() || digits.count() == 0) {
                throw new FalseClaim(json.get("status").path() + " claims a proof, but "
                        + (digits.count() == 0 ? "digits is 0" : "a reason for failure is given"));
            }
            values = Optional.of(values(json, status, exists, digits.count(), NumbersJson.PROVED));
        }
        return new Solution(
                status,
                status == Status.FAILED ? Optional.of(reason(json)) : Optional.empty(),
                values,
                json.find("symbolic").map(SymbolicJson::read),
                diagnostic(json, "tiers").map(DiagnosticsJson::readTiers),
                diagnostic(json, "cross_check").map(DiagnosticsJson::readCrossCheck),
                json.find(MeasureJson.KEY).map(MeasureJson::read));
    }

    private static Certificate values(JsonValue json, Status status, boolean exists, int digits, NumbersJson numbers) {
        return new Certificate(
                status,
                digits,
                json.get("genus").integer(),
                numbers.readDiscs(json.get("s_roots")),
                numbers.readDiscs(json.get("delta_roots")),
                numbers.readDiscs(json.get("s_coefficients")),
                numbers.readDiscs(json.get("delta_coefficients")),
                json.get("periods").list(period -> period(period, numbers)),
                numbers.readDiscs(json.get("polar")),
                numbers.readInterval(json.get("robin")),
                json.find("capacity").map(numbers::readInterval),
                numbers.readDrops(json.get("drops")),
                json.find("poles")
                        .map(poles -> poles.list(pole -> pole(pole, numbers)))
                        .orElse(List.of()),
                json.find("chart")
                        .map(chart -> values(
                                chart.keys(CHART_KEYS),
                                status,
                                exists,
                                chart.get("digits").count(),
                                numbers)),
                exists);
    }

    private static PoleValues pole(JsonValue json, NumbersJson numbers) {
        json.keys("at", "polar", "mapping_radius");
        return new PoleValues(
                json.get("at").text(),
                numbers.readDiscs(json.get("polar")),
                json.find("mapping_radius").map(numbers::readInterval));
    }

    private static Period period(JsonValue json, NumbersJson numbers) {
        json.keys("from", "to", "value", "via");
        return new Period(
                numbers.readDisc(json.get("from")),
                numbers.readDisc(json.get("to")),
                numbers.readDisc(json.get("value")),
                json.find("via").map(numbers::readDisc));
    }
}
