package org.boutroux.internal.json;

import static org.boutroux.internal.json.JsonText.object;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Meeting;
import org.boutroux.certificate.MeetingKind;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.certificate.TransitionBranch;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.wording.TransitionWording;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.Limits;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Crossing;
import org.boutroux.table.Encounter;
import org.boutroux.table.PhaseTransition;
import org.boutroux.table.Survey;

/** The format boutroux-transitions/1: what {@code locate --json} prints and {@code verify} reads. */
public final class TransitionsJson {
    static final String FORMAT = "boutroux-transitions/1";

    /** What a file claims. */
    public sealed interface Saved {}

    /** The transitions of a family of equilibrium measures. */
    public record Phases(EquilibriumFamily family, List<PhaseTransition> transitions) implements Saved {}

    /**
     * The transitions of a Boutroux problem.
     *
     * @param family the problem, with one parameter
     * @param survey its transitions, without the branch count and the notes, which claim nothing
     * @param listed the same in the order of the file, each as a survey of one
     */
    public record Branches(ProblemFamily family, Survey survey, List<Survey> listed) implements Saved {}

    private TransitionsJson() {}

    /** The text of a survey from this many samples. */
    public static String write(ProblemFamily family, Survey survey, int digits, int samples) {
        return JsonText.pretty(object(
                "format", FORMAT,
                "problem", ProblemJson.write(family),
                "varied", family.parameters().get(0),
                "digits", digits,
                "transitions", TransitionWording.inOrder(survey, TransitionsJson::crossing, TransitionsJson::encounter),
                "branches", survey.branches(),
                "samples", samples,
                "notes", survey.notes(),
                "caveat", TransitionWording.CAVEAT));
    }

    private static Map<String, Object> crossing(Crossing crossing) {
        Map<String, Object> json = head(
                crossing.proof().map(Transition::parameter),
                crossing.estimate(),
                crossing.kind().label(),
                crossing.status());
        json.put("branch", crossing.branch());
        crossing.proof().ifPresent(proof -> json.put("at", JsonText.disc(proof.at())));
        crossing.proof().flatMap(Transition::branch).ifPresent(branch -> json.put("proof", branch(branch)));
        crossing.reason().ifPresent(reason -> json.put("reason", reason));
        return json;
    }

    private static Map<String, Object> encounter(Encounter encounter) {
        Map<String, Object> json = head(
                encounter.proof().map(Meeting::parameter),
                encounter.estimate(),
                encounter.kind().label(),
                encounter.status());
        json.put("branch", encounter.branch());
        encounter.proof().ifPresent(proof -> {
            json.put("at", JsonText.disc(proof.at()));
            json.put("proof", branch(proof.branch()));
        });
        encounter.reason().ifPresent(reason -> json.put("reason", reason));
        return json;
    }

    /** The keys that every transition has. */
    static Map<String, Object> head(Optional<Interval> proved, BigDecimal estimate, String kind, Status status) {
        return object(
                "parameter",
                proved.map(JsonText::interval).orElse(object("mid", estimate)),
                "kind",
                kind,
                "status",
                status.label());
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
        List<String> parameters = List.of(json.get("varied").text());
        if (PhasesJson.holds(json)) {
            return PhasesJson.read(json, parameters);
        }
        ProblemFamily family = ProblemJson.readFamily(json.get("problem"), parameters);
        List<Survey> listed = json.get("transitions").list(item -> transition(item, digits));
        Survey all = new Survey(
                listed.stream().flatMap(one -> one.crossings().stream()).toList(),
                0,
                List.of(),
                listed.stream().flatMap(one -> one.encounters().stream()).toList());
        return new Branches(family, all, listed);
    }

    private static Survey transition(JsonValue json, int digits) {
        Status status = json.get("status").oneOf(Status.values(), Status::label);
        String[] labels = Stream.concat(
                        Arrays.stream(DropKind.values()).map(DropKind::label),
                        Arrays.stream(MeetingKind.values()).map(MeetingKind::label))
                .toArray(String[]::new);
        String label = json.get("kind").oneOf(labels, Function.identity());
        int number = json.get("branch").count();
        boolean proved = status != Status.APPROXIMATE && status != Status.FAILED;
        if (proved) {
            json.keys("parameter", "kind", "status", "branch", "at", "proof");
        } else {
            json.keys("parameter", "kind", "status", "branch", "reason");
        }
        Interval parameter = (proved ? NumbersJson.PROVED : NumbersJson.ESTIMATED).readInterval(json.get("parameter"));
        Optional<Disc> at = proved ? Optional.of(NumbersJson.PROVED.readDisc(json.get("at"))) : Optional.empty();
        Optional<String> reason = json.find("reason").map(text -> Quoting.printable(text.text()));
        for (MeetingKind kind : MeetingKind.values()) {
            if (kind.label().equals(label)) {
                Optional<Meeting> proof =
                        at.map(disc -> new Meeting(parameter, kind, disc, status, branch(json.get("proof"), digits)));
                return new Survey(
                        List.of(),
                        0,
                        List.of(),
                        List.of(new Encounter(status, kind, number, parameter.mid(), proof, reason)));
            }
        }
        DropKind kind = json.get("kind").oneOf(DropKind.values(), DropKind::label);
        Optional<Transition> proof = at.map(
                disc -> new Transition(parameter, kind, disc, status, Optional.of(branch(json.get("proof"), digits))));
        return new Survey(List.of(new Crossing(status, kind, number, parameter.mid(), proof, reason)), 0, List.of());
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
