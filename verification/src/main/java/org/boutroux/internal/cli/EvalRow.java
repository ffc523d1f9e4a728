package org.boutroux.internal.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutroux.certificate.MeasureValue;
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
record EvalRow(Expression at, PointValue value, Optional<MeasureValue> measure, int solution, Status status) {
    private static final String CSV_HEADER = "re,im,level,level_rad,solution,status,reason";
    private static final String MEASURE_COLUMNS = ",g_re,g_im,g_rad,density,density_rad,cdf,cdf_rad";

    /** A point is rounded to this many digits, or to as many as its text has characters. */
    private static final int COORDINATE_DIGITS = 20;

    /** Whether the level or g is missing. A density that is infinite, at a hard edge, is no failure. */
    boolean failed() {
        return value.level().isEmpty()
                || measure.filter(known -> known.g().isEmpty()).isPresent();
    }

    private Optional<String> reason() {
        return value.reason().or(() -> measure.flatMap(MeasureValue::reason));
    }

    void addMeasureTo(TextPage page) {
        MeasureValue known = measure.orElseThrow();
        List<List<String>> rows = new ArrayList<>();
        known.density()
                .ifPresent(density -> rows.add(
                        List.of("density", Digits.of(density, Digits.ALL).toString())));
        known.cdf()
                .ifPresent(cdf ->
                        rows.add(List.of("cdf", Digits.of(cdf, Digits.ALL).toString())));
        known.g().ifPresent(g -> rows.add(List.of("g", Digits.of(g, Digits.ALL).toString())));
        known.reason().ifPresent(reason -> rows.add(List.of("not enclosed", reason)));
        for (int k = 0; k < rows.size(); k++) {
            page.row(
                    k == 0 ? "z = " + at.text() : "",
                    rows.get(k).get(0),
                    rows.get(k).get(1));
        }
    }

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
        measure.flatMap(MeasureValue::g).ifPresent(g -> json.put("g", JsonText.disc(g)));
        measure.flatMap(MeasureValue::density).ifPresent(density -> json.put("density", JsonText.interval(density)));
        measure.flatMap(MeasureValue::cdf).ifPresent(cdf -> json.put("cdf", JsonText.interval(cdf)));
        reason().ifPresent(reason -> json.put("reason", reason));
        json.put("solution", solution);
        json.put("status", status.label());
        return json;
    }

    /** The rows with their header. A measure adds its columns at the end. */
    static String csv(List<EvalRow> rows) {
        boolean measures = rows.stream().anyMatch(row -> row.measure.isPresent());
        return rows.stream()
                .map(row -> row.csv() + (measures ? row.measureCells() : "") + "\n")
                .collect(Collectors.joining("", CSV_HEADER + (measures ? MEASURE_COLUMNS : "") + "\n", ""));
    }

    private String measureCells() {
        return measure.flatMap(MeasureValue::g)
                        .map(g -> cells(g.re(), g.im(), g.rad()))
                        .orElse(",,,")
                + measure.flatMap(MeasureValue::density)
                        .map(density -> cells(density.mid(), density.rad()))
                        .orElse(",,")
                + measure.flatMap(MeasureValue::cdf)
                        .map(cdf -> cells(cdf.mid(), cdf.rad()))
                        .orElse(",,");
    }

    private static String cells(BigDecimal... numbers) {
        return Stream.of(numbers).map(number -> "," + Digits.exact(number)).collect(Collectors.joining());
    }

    /** The point is given as two numbers, so that no text of the user's reaches a spreadsheet. */
    private String csv() {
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
                reason().map(reason -> '"' + reason.replace('"', '\'') + '"').orElse(""));
    }
}
