package org.boutroux.internal.json;

import static org.boutroux.internal.json.JsonText.object;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.SupportChange;
import org.boutroux.certificate.SupportChangeKind;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.wording.PhaseWording;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.RealInterval;
import org.boutroux.table.PhaseSurvey;
import org.boutroux.table.PhaseTransition;

/** The transitions of equilibrium measures, in the format of {@link TransitionsJson}. */
public final class PhasesJson {
    private static final String[] SIDES = {"below", "above"};

    private PhasesJson() {}

    /** The text of a survey from this many samples. */
    public static String write(EquilibriumFamily family, PhaseSurvey survey, int digits, int samples) {
        Object statement = object(
                "potential",
                family.potential().text(),
                "on",
                family.set().stream().map(RealInterval::texts).toList(),
                "mass",
                family.mass().text());
        return JsonText.pretty(object(
                "format",
                TransitionsJson.FORMAT,
                "problem",
                object(MeasureJson.STATEMENT, statement),
                "varied",
                family.parameters().get(0),
                "digits",
                digits,
                "transitions",
                survey.transitions().stream().map(PhasesJson::transition).toList(),
                "samples",
                samples,
                "notes",
                survey.notes(),
                "caveat",
                PhaseWording.CAVEAT));
    }

    private static Map<String, Object> transition(PhaseTransition transition) {
        Map<String, Object> json = TransitionsJson.head(
                transition.proof().map(SupportChange::parameter),
                transition.estimate(),
                transition.kind().label(),
                transition.status());
        transition.proof().ifPresent(change -> {
            json.put("at", JsonText.interval(change.at()));
            json.put("side", SIDES[change.above() ? 1 : 0]);
            json.put("cuts", object("below", change.cutsBelow(), "above", change.cutsAbove()));
        });
        transition.reason().ifPresent(reason -> json.put("reason", reason));
        return json;
    }

    static boolean holds(JsonValue json) {
        return json.get("problem").isObject()
                && json.get("problem").find(MeasureJson.STATEMENT).isPresent();
    }

    static TransitionsJson.Phases read(JsonValue json, List<String> parameters) {
        EquilibriumFamily family = MeasureJson.readStatement(
                json.get("problem").keys(MeasureJson.STATEMENT).get(MeasureJson.STATEMENT), parameters);
        return new TransitionsJson.Phases(family, json.get("transitions").list(PhasesJson::transition));
    }

    private static PhaseTransition transition(JsonValue json) {
        Status status = json.get("status").oneOf(new Status[] {Status.CERTIFIED, Status.APPROXIMATE}, Status::label);
        SupportChangeKind kind = json.get("kind").oneOf(SupportChangeKind.values(), SupportChangeKind::label);
        if (status == Status.APPROXIMATE) {
            json.keys("parameter", "kind", "status", "reason");
            BigDecimal estimate =
                    NumbersJson.ESTIMATED.readInterval(json.get("parameter")).mid();
            return new PhaseTransition(
                    status,
                    kind,
                    estimate,
                    Optional.empty(),
                    json.find("reason").map(reason -> Quoting.printable(reason.text())));
        }
        json.keys("parameter", "kind", "status", "at", "side", "cuts");
        JsonValue cuts = json.get("cuts").keys(SIDES);
        SupportChange change = new SupportChange(
                NumbersJson.PROVED.readInterval(json.get("parameter")),
                kind,
                NumbersJson.PROVED.readInterval(json.get("at")),
                json.get("side").oneOf(SIDES, Function.identity()).equals("above"),
                cuts.get("below").count(),
                cuts.get("above").count());
        return new PhaseTransition(status, kind, change.parameter().mid(), Optional.of(change), Optional.empty());
    }
}
