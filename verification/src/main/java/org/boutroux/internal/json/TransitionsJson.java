package org.boutroux.internal.json;

import static org.boutroux.internal.json.JsonText.object;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.certificate.TransitionBranch;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.wording.TransitionWording;
import org.boutroux.problem.Limits;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Crossing;
import org.boutroux.table.Survey;

/** The format boutroux-transitions/1: what {@code locate --json} prints and {@code verify} reads. */
public final class TransitionsJson {
    private static final String FORMAT = "boutroux-transitions/1";

    /**
     * What a file claims.
     *
     * @param family the problem, with one parameter
     * @param crossings its transitions
     */
    public record Saved(ProblemFamily family, List<Crossing> crossings) {}

    private TransitionsJson() {}

    /** The text of a survey from this many samples. */
    public static String write(ProblemFamily family, Survey survey, int digits, int samples) {
        return JsonText.pretty(object(
                "format", FORMAT,
                "problem", ProblemJson.write(family),
                "varied", family.parameters().get(0),
                "digits", digits,
                "transitions",
                        survey.crossings().stream()
                                .map(TransitionsJson::crossing)
                                .toList(),
                "branches", survey.branches(),
                "samples", samples,
                "notes", survey.notes(),
                "caveat", TransitionWording.CAVEAT));
    }

    private static Map<String, Object> crossing(Crossing crossing) {
        Map<String, Object> json = object(
                "parameter",
                        crossing.proof()
                                .map(proof -> JsonText.interval(proof.parameter()))
                                .orElse(object("mid", crossing.estimate())),
                "kind", crossing.kind().label(),
                "status", crossing.status().label(),
                "branch", crossing.branch());
        crossing.proof().ifPresent(proof -> json.put("at", JsonText.disc(proof.at())));
        crossing.proof().flatMap(Transition::branch).ifPresent(branch -> json.put("proof", branch(branch)));
        crossing.reason().ifPresent(reason -> json.put("reason", reason));
        return json;
    }

    private static Map<String, Object> branch(TransitionBranch branch) {
        List<Map<String, Object>> zeros = branch.zeros().stream()
                .map(zero ->
                        object("at", JsonText.disc(zero.at()), "stagnation", zero.stagnation(), "delta", zero.delta()))
                .toList();
        return object("zeros", zeros, "dropped_points", branch.droppedPoints(), "index", branch.index());
    }

    /** Whether a document is one of {@code locate}'s, with or without its proofs. */
    static boolean holds(JsonValue json) {
        return json.isObject() && json.find("transitions").isPresent();
    }

    /**
     * The claims in a document.
     *
     * @throws FalseClaim if it is well formed but contradicts itself
     */
    static Saved read(JsonValue json) {
        JsonValue format = json.find("format")
                .orElseThrow(() ->
                        json.error("lists transitions without their problem and proofs; run locate --json again"));
        if (!format.text().equals(FORMAT)) {
            throw format.error("is " + Quoting.quote(format.text()) + "; this version reads " + FORMAT);
        }
        json.keys("format", "problem", "varied", "digits", "transitions", "branches", "samples", "notes", "caveat");
        int digits = Limits.checkDigits(json.get("digits").count());
        ProblemFamily family = ProblemJson.readFamily(
                json.get("problem"), List.of(json.get("varied").text()));
        return new Saved(family, json.get("transitions").list(item -> crossing(item, digits)));
    }

    private static Crossing crossing(JsonValue json, int digits) {
        Status status = json.get("status").oneOf(Status.values(), Status::label);
        DropKind kind = json.get("kind").oneOf(DropKind.values(), DropKind::label);
        int number = json.get("branch").count();
        if (status == Status.APPROXIMATE || status == Status.FAILED) {
            json.keys("parameter", "kind", "status", "branch", "reason");
            BigDecimal estimate =
                    NumbersJson.ESTIMATED.readInterval(json.get("parameter")).mid();
            return new Crossing(
                    status,
                    kind,
                    number,
                    estimate,
                    Optional.empty(),
                    json.find("reason").map(reason -> Quoting.printable(reason.text())));
        }
        json.keys("parameter", "kind", "status", "branch", "at", "proof");
        Interval parameter = NumbersJson.PROVED.readInterval(json.get("parameter"));
        Transition proof = new Transition(
                parameter,
                kind,
                NumbersJson.PROVED.readDisc(json.get("at")),
                status,
                Optional.of(branch(json.get("proof"), digits)));
        return new Crossing(status, kind, number, parameter.mid(), Optional.of(proof), Optional.empty());
    }

    private static TransitionBranch branch(JsonValue json, int digits) {
        json.keys("zeros", "dropped_points", "index");
        List<TransitionBranch.EnclosedZero> zeros = json.get("zeros")
                .list(zero -> new TransitionBranch.EnclosedZero(
                        NumbersJson.PROVED.readDisc(
                                zero.keys("at", "stagnation", "delta").get("at")),
                        zero.get("stagnation").count(),
                        zero.get("delta").count()));
        return new TransitionBranch(
                zeros,
                json.get("dropped_points").list(JsonValue::count),
                json.get("index").count(),
                digits);
    }
}
