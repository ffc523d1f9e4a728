package org.boutroux.internal.tablefile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.InvalidInputException;

/** Plain CSV with one header line. The stamp is the last column. */
final class CsvFormat implements TableFormat {

    @Override
    public String name() {
        return "CSV";
    }

    @Override
    public int headerLines() {
        return 1;
    }

    @Override
    public String header(TablePlan plan) {
        List<String> fixed = new ArrayList<>(List.of("status", plan.countName()));
        fixed.addAll(plan.csvNames());
        fixed.addAll(plan.follows() ? List.of("branch", "reason", "note", "row_id") : List.of("reason", "row_id"));
        List<String> names = new ArrayList<>(plan.parameters());
        for (String name : names) {
            if (fixed.contains(name)) {
                throw new InvalidInputException(
                        "the table has a column of its own named " + name + ": give the parameter another name");
            }
        }
        names.addAll(fixed);
        return record(names) + "\n";
    }

    @Override
    public String body(TablePlan plan, TableRow row) {
        List<String> cells = new ArrayList<>();
        row.parameters().forEach(parameter -> cells.add(parameter.text()));
        cells.add(row.solution().status().label());
        boolean proved = row.solution().proved();
        cells.add(proved ? Integer.toString(plan.count(row)) : "");
        cells.addAll(
                proved
                        ? plan.csvCells(row)
                        : Collections.nCopies(plan.csvNames().size(), ""));
        String reason = text(row.solution().reason().orElse(""));
        cells.addAll(
                plan.follows()
                        ? List.of(row.branch() == 0 ? "" : Integer.toString(row.branch()), reason, text(row.note()))
                        : List.of(reason));
        return record(cells) + ",";
    }

    static List<String> cells(Interval ball) {
        return List.of(Digits.exact(ball.mid()), Digits.exact(ball.rad()));
    }

    /** On one line, and marked as text unless it starts with a letter: a spreadsheet would run "=1" or "-x". */
    static String text(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        return line.isEmpty() || Character.isLetter(line.charAt(0)) ? line : "'" + line;
    }

    /**
     * One record of RFC 4180. A cell is quoted where it must be, and also where a lenient reader
     * might trim it, take it for a comment or skip it.
     */
    static String record(List<String> cells) {
        StringJoiner line = new StringJoiner(",");
        for (int k = 0; k < cells.size(); k++) {
            String cell = cells.get(k);
            boolean quoted = cell.isEmpty()
                    ? k == 0
                    : cell.charAt(0) <= '#'
                            || cell.charAt(cell.length() - 1) <= ' '
                            || cell.chars().anyMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
            line.add(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
        }
        return line.toString();
    }
}
