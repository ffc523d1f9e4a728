package org.boutroux.internal.tablefile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.internal.json.JsonText;
import org.boutroux.internal.json.ResultJson;
import org.boutroux.internal.json.ResultSize;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** One result a line, as {@code verify} reads it. The row's labels and its stamp are under the last key, "table". */
final class JsonLinesFormat implements TableFormat {
    private static final String CLOSE = "\"}}";

    @Override
    public String name() {
        return "JSON Lines";
    }

    @Override
    public int headerLines() {
        return 0;
    }

    @Override
    public String header(TablePlan plan) {
        return "";
    }

    @Override
    public void checkPlanned(Problem problem, int digits) {
        ResultSize.checkPlannedRow(problem, digits);
    }

    /** One line that {@code verify} cannot read would keep it from all the others. */
    @Override
    public TableRow admitted(TablePlan plan, TableRow row) {
        try {
            if (row.problem().isPresent()) {
                ResultSize.checkWritten(body(plan, row) + CLOSE);
            }
            return row;
        } catch (InvalidInputException e) {
            Solution failed = Solution.failed(e.getMessage() + "; a .csv table can hold this row");
            return new TableRow(row.parameters(), Optional.empty(), failed, row.branch(), List.of(), row.note());
        }
    }

    @Override
    public String body(TablePlan plan, TableRow row) {
        Map<String, Object> table = JsonText.object(
                "parameters",
                named(
                        plan.parameters(),
                        row.parameters().stream()
                                .map(ParameterValues.Printed::text)
                                .toList()));
        if (row.branch() > 0) {
            table.put("branch", row.branch());
        }
        if (row.solution().proved() && plan.follows()) {
            table.put("columns", plan.sources(row));
        }
        if (!row.note().isEmpty()) {
            table.put("note", row.note());
        }
        table.put("row_id", "");
        String line = row.problem().isPresent()
                ? ResultJson.line(new Result(row.problem().get(), plan.digits(), List.of(row.solution())), table)
                : ResultJson.failedLine(plan.digits(), row.solution().reason().orElseThrow(), table);
        return line.substring(0, line.length() - CLOSE.length());
    }

    @Override
    public String lineEnd() {
        return CLOSE + "\n";
    }

    static Map<String, String> named(List<String> names, List<String> values) {
        Map<String, String> map = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            map.put(names.get(k), values.get(k));
        }
        return map;
    }
}
