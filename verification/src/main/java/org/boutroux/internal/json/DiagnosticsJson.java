package org.boutroux.internal.json;

import static org.boutroux.internal.json.JsonText.object;
import static org.boutroux.internal.json.NumbersJson.ESTIMATED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Refinement;
import org.boutroux.certificate.Residuals;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Search;
import org.boutroux.result.Tiers;

/** The parts of a result that claim nothing, to and from JSON: "search", "tiers" and "cross_check". */
final class DiagnosticsJson {
    private static final String[] STEPS = {"newton", "flow"};
    private static final String[] FORMS = {"reduced", "full-genus"};

    private DiagnosticsJson() {}

    static Object search(Search search) {
        return object("starts", search.starts(), "saturated", search.saturated(), "indistinct", search.indistinct());
    }

    static Search readSearch(JsonValue json) {
        json.keys("starts", "saturated", "indistinct");
        return new Search(
                json.get("starts").count(),
                json.get("saturated").bool(),
                json.get("indistinct").count());
    }

    static Object tiers(Tiers tiers, boolean timings) {
        Map<String, Object> json = object("double", flow(tiers.flow()));
        if (tiers.precise().isPresent()) {
            json.put("precise", precise(tiers.precise().get()));
            json.put("agreement", object("s_roots", tiers.sAgreement(), "delta_roots", tiers.deltaAgreement()));
        }
        if (timings && tiers.seconds().isPresent()) {
            Tiers.Seconds seconds = tiers.seconds().get();
            json.put("seconds", object("double", seconds.flow(), "precise", seconds.precise()));
        }
        return json;
    }

    static Tiers readTiers(JsonValue json) {
        json.keys("double", "precise", "agreement", "seconds");
        return new Tiers(
                readFlow(json.get("double")),
                json.find("precise").map(DiagnosticsJson::readPrecise),
                readAgreement(json, "s_roots"),
                readAgreement(json, "delta_roots"),
                json.find("seconds")
                        .map(seconds -> new Tiers.Seconds(
                                seconds.keys("double", "precise").get("double").real(),
                                seconds.get("precise").real())));
    }

    private static List<Double> readAgreement(JsonValue tiers, String key) {
        return tiers.find("agreement")
                .map(json -> json.keys("s_roots", "delta_roots").get(key).list(JsonValue::real))
                .orElse(List.of());
    }

    private static Object flow(Tiers.FlowRun flow) {
        return object(
                "genus", flow.genus(),
                "s_roots", ESTIMATED.discs(flow.sRoots()),
                "delta_roots", ESTIMATED.discs(flow.deltaRoots()),
                "iterations", flow.iterations(),
                "restarts", flow.restarts(),
                "log10_residuals", flow.log10Residuals(),
                "condition", flow.condition());
    }

    private static Tiers.FlowRun readFlow(JsonValue json) {
        json.keys("genus", "s_roots", "delta_roots", "iterations", "restarts", "log10_residuals", "condition");
        return new Tiers.FlowRun(
                json.get("genus").integer(),
                ESTIMATED.readDiscs(json.get("s_roots")),
                ESTIMATED.readDiscs(json.get("delta_roots")),
                json.get("iterations").count(),
                json.get("restarts").count(),
                json.get("log10_residuals").list(JsonValue::real),
                json.get("condition").real());
    }

    private static Object precise(Refinement refinement) {
        List<Object> steps = new ArrayList<>();
        for (Refinement.Step step : refinement.steps()) {
            steps.add(object(
                    "kind", STEPS[step.newton() ? 0 : 1],
                    "digits", step.digits(),
                    "log10_residual", step.log10Residual()));
        }
        Map<String, Object> json = object(
                "steps", steps, "working_digits", refinement.workingDigits(), "condition", refinement.condition());
        refinement.start().ifPresent(start -> json.put("residuals_of_doubles", residuals(start)));
        json.put("residuals", residuals(refinement.end()));
        return json;
    }

    private static Refinement readPrecise(JsonValue json) {
        json.keys("steps", "working_digits", "condition", "residuals_of_doubles", "residuals");
        return new Refinement(
                json.get("steps").list(DiagnosticsJson::readStep),
                json.get("working_digits").count(),
                json.get("condition").decimal(),
                json.find("residuals_of_doubles").map(DiagnosticsJson::readResiduals),
                readResiduals(json.get("residuals")));
    }

    private static Refinement.Step readStep(JsonValue json) {
        json.keys("kind", "digits", "log10_residual");
        return new Refinement.Step(
                json.get("kind").oneOf(STEPS, String::valueOf).equals(STEPS[0]),
                json.get("digits").count(),
                json.get("log10_residual").real());
    }

    private static Object residuals(Residuals residuals) {
        return object("periods", residuals.periods(), "t0", residuals.t0());
    }

    private static Residuals readResiduals(JsonValue json) {
        json.keys("periods", "t0");
        return new Residuals(json.get("periods").decimal(), json.get("t0").decimal());
    }

    static Object crossCheck(CrossCheck check) {
        Map<String, Object> json = object();
        check.smallestGap().ifPresent(gap -> json.put("smallest_gap", gap(gap)));
        check.condition().ifPresent(condition -> json.put("condition", condition));
        check.doubleTier().ifPresent(tier -> json.put("double_tier", doubleTier(tier)));
        check.rival().ifPresent(rival -> json.put("rival", rival(rival)));
        return json;
    }

    static CrossCheck readCrossCheck(JsonValue json) {
        json.keys("smallest_gap", "condition", "double_tier", "rival");
        return new CrossCheck(
                json.find("smallest_gap").map(DiagnosticsJson::readGap),
                json.find("condition").map(JsonValue::decimal),
                json.find("double_tier").map(DiagnosticsJson::readDoubleTier),
                json.find("rival").map(DiagnosticsJson::readRival));
    }

    private static Object gap(CrossCheck.Gap gap) {
        return object(
                "distance", gap.distance(), "relative", gap.relative(), "between", List.of(gap.first(), gap.second()));
    }

    private static CrossCheck.Gap readGap(JsonValue json) {
        List<String> between =
                json.keys("distance", "relative", "between").get("between").list(JsonValue::text);
        if (between.size() != 2) {
            throw json.get("between").error("must hold two names");
        }
        return new CrossCheck.Gap(
                json.get("distance").decimal(), json.get("relative").decimal(), between.get(0), between.get(1));
    }

    private static Object doubleTier(CrossCheck.DoubleTier tier) {
        Map<String, Object> json = object("genus", tier.genus(), "genus_right", tier.genusRight());
        tier.goodDigits().ifPresent(digits -> json.put("good_digits", digits));
        tier.widening()
                .ifPresent(w -> json.put("widening", object("closest", w.closest(), "widened_to", w.widenedTo())));
        return json;
    }

    private static CrossCheck.DoubleTier readDoubleTier(JsonValue json) {
        json.keys("genus", "genus_right", "good_digits", "widening");
        return new CrossCheck.DoubleTier(
                json.get("genus").integer(),
                json.get("genus_right").bool(),
                json.find("good_digits").map(JsonValue::real),
                json.find("widening").map(DiagnosticsJson::readWidening));
    }

    private static CrossCheck.Widening readWidening(JsonValue json) {
        json.keys("closest", "widened_to");
        return new CrossCheck.Widening(
                json.get("closest").decimal(), json.get("widened_to").decimal());
    }

    private static Object rival(CrossCheck.Rival rival) {
        return object(
                "form", FORMS[rival.reduced() ? 0 : 1],
                "genus", rival.genus(),
                "s_roots", ESTIMATED.discs(rival.sRoots()),
                "delta_roots", ESTIMATED.discs(rival.deltaRoots()),
                "drops", ESTIMATED.drops(rival.drops()));
    }

    private static CrossCheck.Rival readRival(JsonValue json) {
        json.keys("form", "genus", "s_roots", "delta_roots", "drops");
        return new CrossCheck.Rival(
                json.get("form").oneOf(FORMS, String::valueOf).equals(FORMS[0]),
                json.get("genus").integer(),
                ESTIMATED.readDiscs(json.get("s_roots")),
                ESTIMATED.readDiscs(json.get("delta_roots")),
                ESTIMATED.readDrops(json.get("drops")));
    }
}
