package org.boutroux.internal.json;

import static org.boutroux.internal.json.JsonText.object;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.PoleValues;
import org.boutroux.internal.graph.SolutionRibbon;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.jspecify.annotations.Nullable;

/** The format boutroux-result/1, going out. {@link ResultParser} is the way back. */
public final class ResultJson {
    /** The value of the key "format". */
    public static final String FORMAT = "boutroux-result/1";

    private ResultJson() {}

    /**
     * The whole result, indented.
     *
     * @throws org.boutroux.problem.InvalidInputException if it has a proof, but is beyond what {@code verify} reads
     */
    public static String write(Result result) {
        String text = JsonText.pretty(result(result, true));
        if (result.digits() > 0) {
            ResultSize.checkWritten(text);
        }
        return text;
    }

    /**
     * The result on one line, without timings, a ribbon graph or a newline.
     *
     * @param table labels for the key "table", such as a row's parameters; they are not claims
     */
    public static String line(Result result, Map<String, ?> table) {
        Map<String, Object> json = result(result, false);
        if (!table.isEmpty()) {
            json.put("table", table);
        }
        return JsonText.line(json);
    }

    /** The line for a table's row whose parameters give no valid problem. */
    public static String failedLine(int digits, String reason, Map<String, ?> table) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.put("problem", null);
        json.put("digits", digits);
        json.put("solutions", List.of(solution(Solution.failed(reason), false)));
        json.put("table", table);
        return JsonText.line(json);
    }

    /**
     * Reads back what {@link #write} or {@link #line} wrote. Reading proves nothing.
     *
     * @throws org.boutroux.problem.InvalidInputException if the text is not one result
     */
    public static Result read(String json) {
        return ResultReader.of(json).only();
    }

    private static Map<String, Object> result(Result result, boolean whole) {
        Map<String, Object> json =
                object("format", FORMAT, "problem", ProblemJson.write(result.problem()), "digits", result.digits());
        if (result.search().isPresent()) {
            json.put("complete", result.complete());
            json.put("search", DiagnosticsJson.search(result.search().get()));
        }
        List<Object> solutions = new ArrayList<>();
        for (Solution solution : result.solutions()) {
            Map<String, Object> entry = solution(solution, whole);
            // Tracing the graph would cost a table's row more than its proof.
            solution.values()
                    .filter(values -> whole)
                    .flatMap(values -> SolutionRibbon.of(result.problem(), values))
                    .ifPresent(ribbon -> entry.put(RibbonJson.KEY, RibbonJson.write(ribbon, false)));
            solutions.add(entry);
        }
        json.put("solutions", solutions);
        return json;
    }

    private static Map<String, Object> solution(Solution solution, boolean timings) {
        Map<String, Object> json = object("status", solution.status().label());
        json.put("existence_proved", solution.proved() && solution.certificate().existenceProved());
        solution.reason().ifPresent(reason -> json.put("reason", reason));
        solution.values().ifPresent(values -> values(json, values, NumbersJson.of(solution)));
        solution.measure().ifPresent(measure -> json.put(MeasureJson.KEY, MeasureJson.write(measure)));
        solution.symbolic().ifPresent(check -> json.put("symbolic", SymbolicJson.write(check)));
        solution.tiers().ifPresent(tiers -> json.put("tiers", DiagnosticsJson.tiers(tiers, timings)));
        solution.crossCheck().ifPresent(check -> json.put("cross_check", DiagnosticsJson.crossCheck(check)));
        return json;
    }

    private static void values(Map<String, Object> json, Certificate values, NumbersJson numbers) {
        json.put("genus", values.genus());
        json.put("s_roots", numbers.discs(values.sRoots()));
        json.put("delta_roots", numbers.discs(values.deltaRoots()));
        json.put("s_coefficients", numbers.discs(values.sCoefficients()));
        json.put("delta_coefficients", numbers.discs(values.deltaCoefficients()));
        List<Object> periods = new ArrayList<>();
        for (Period period : values.periods()) {
            Map<String, Object> entry = object(
                    "from",
                    numbers.disc(period.from()),
                    "to",
                    numbers.disc(period.to()),
                    "value",
                    numbers.disc(period.value()));
            period.via().ifPresent(via -> entry.put("via", numbers.disc(via)));
            periods.add(entry);
        }
        json.put("periods", periods);
        json.put("polar", numbers.discs(values.polar()));
        json.put("robin", numbers.interval(values.robin()));
        values.capacity().ifPresent(capacity -> json.put("capacity", numbers.interval(capacity)));
        json.put("drops", numbers.drops(values.drops()));
        if (!values.poles().isEmpty()) {
            json.put(
                    "poles",
                    values.poles().stream().map(pole -> pole(pole, numbers)).toList());
        }
        values.chart().ifPresent(chart -> {
            Map<String, Object> inChart = object("digits", chart.digits());
            values(inChart, chart, numbers);
            json.put("chart", inChart);
        });
    }

    private static Map<String, Object> pole(PoleValues pole, NumbersJson numbers) {
        Map<String, Object> json = object("at", pole.at(), "polar", numbers.discs(pole.polar()));
        pole.mappingRadius().ifPresent(radius -> json.put("mapping_radius", numbers.interval(radius)));
        return json;
    }
}
