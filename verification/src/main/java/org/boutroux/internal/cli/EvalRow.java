package org.boutroux.internal.cli;

import java.util.Map;
import org.boutroux.certificate.PointValue;
import org.boutroux.certificate.Status;
import org.boutroux.internal.json.JsonText;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Limits;

/**
 * What {@code eval} found at one point for one solution, in each of its formats.
 *
 * @param solution the solution's number in its file, from 1
 */
record EvalRow(Expression at, PointValue value, int solution, Status status) {
    static final String CSV_HEADER = "re,im,level,level_rad,solution,status,reason\n";

    /** A point is rounded to this many digits, or to as many as its text has characters. */
    private static final int COORDINATE_DIGITS = 20;

    void addTo(TextPage page) {
        page.row(
                "z = " + at.text(),
                value.level()
                        .map(level -> Digits.of(level, Digits.ALL).toString())
                        .orElseGet(() -> "not enclosed: " + value.reason().orElseThrow()));
    }

    Map<String, Object> json() {
        Map<String, Object> json = JsonText.object("at", at.text());
        value.level().ifPresent(level -> json.put("level", JsonText.interval(level)));
        value.reason().ifPresent(reason -> json.put("reason", reason));
        json.put("solution", solution);
        json.put("status", status.label());
        return json;
    }

    /** The point is given as two numbers, so that no text of the user's reaches a spreadsheet. */
    String csv() {
        DecimalComplex z =
                at.value(Math.max(COORDINATE_DIGITS, Math.min(at.text().length(), Limits.DIGITS)));
        return String.join(
                        ",",
                        Digits.exact(z.re().stripTrailingZeros()),
                        Digits.exact(z.im().stripTrailingZeros()),
                        value.level().map(level -> Digits.exact(level.mid())).orElse(""),
                        value.level().map(level -> Digits.exact(level.rad())).orElse(""),
                        Integer.toString(solution),
                        status.label(),
                        value.reason()
                                .map(reason -> '"' + reason.replace('"', '\'') + '"')
                                .orElse(""))
                + "\n";
    }
}
