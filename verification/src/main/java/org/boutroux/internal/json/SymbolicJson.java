package org.boutroux.internal.json;

import static org.boutroux.internal.json.JsonText.object;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.ResidueTheorem;
import org.boutroux.certificate.ResidueTheorem.ClosingEdge;
import org.boutroux.certificate.SymbolicCheck;

/** A solution's {@code symbolic}, written and read. */
final class SymbolicJson {
    private SymbolicJson() {}

    static Map<String, Object> write(SymbolicCheck check) {
        Map<String, Object> json = object("agrees", check.disagreement().isEmpty());
        check.disagreement().ifPresent(what -> json.put("disagreement", what));
        json.put("defects", check.defects());
        json.put("residue_formula", check.residueFormula());
        check.closedForm().ifPresent(form -> json.put("closed_form", form));
        check.residueTheorem().ifPresent(theorem -> json.put("residue_theorem", write(theorem)));
        if (!check.minimalPolynomials().isEmpty()) {
            json.put("minimal_polynomials", check.minimalPolynomials());
        }
        return json;
    }

    private static Map<String, Object> write(ResidueTheorem theorem) {
        Map<String, Object> json =
                object("period_sum", JsonText.disc(theorem.periodSum()), "residue_sum", theorem.residueSum());
        theorem.closingEdge().ifPresent(edge -> {
            Map<String, Object> path = object("from", edge.from(), "to", edge.to());
            edge.via().ifPresent(via -> path.put("via", JsonText.disc(via)));
            json.put("closing_edge", path);
        });
        return json;
    }

    static SymbolicCheck read(JsonValue json) {
        json.keys(
                "agrees",
                "disagreement",
                "defects",
                "residue_formula",
                "closed_form",
                "residue_theorem",
                "minimal_polynomials");
        Optional<String> disagreement = json.find("disagreement").map(JsonValue::text);
        if (json.get("agrees").bool() == disagreement.isPresent()) {
            throw new FalseClaim(json.path() + ".agrees does not match the disagreement, or the lack of one");
        }
        return new SymbolicCheck(
                disagreement,
                json.get("defects").list(JsonValue::decimal),
                json.get("residue_formula").text(),
                json.find("closed_form").map(JsonValue::text),
                json.find("residue_theorem").map(SymbolicJson::readTheorem),
                json.find("minimal_polynomials")
                        .map(list -> list.list(JsonValue::text))
                        .orElse(List.of()));
    }

    private static ResidueTheorem readTheorem(JsonValue json) {
        json.keys("period_sum", "residue_sum", "closing_edge");
        return new ResidueTheorem(
                NumbersJson.PROVED.readDisc(json.get("period_sum")),
                json.get("residue_sum").text(),
                json.find("closing_edge").map(SymbolicJson::readEdge));
    }

    private static ClosingEdge readEdge(JsonValue json) {
        json.keys("from", "to", "via");
        return new ClosingEdge(
                json.get("from").count(),
                json.get("to").count(),
                json.find("via").map(NumbersJson.PROVED::readDisc));
    }
}
