package org.boutroux.internal.tablefile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.sweep.RootColumns;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.internal.sweep.ValueColumn;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.result.CrossCheck;
import org.boutroux.table.Sweep;

/** Plain CSV with one header line. The stamp is the last column. */
final class CsvFormat implements TableFormat {
    private static final List<String> LAST = List.of("branch", "reason", "note", "row_id");

    @Override
    public String name() {
        return "CSV";
    }

    @Override
    public int headerLines() {
        return 1;
    }

    @Override
    public String header(Sweep sweep) {
        List<String> fixed = new ArrayList<>(List.of("status"));
        fixed.addAll(numberNames(sweep));
        fixed.addAll(LAST);
        List<String> names = new ArrayList<>(sweep.family().parameters());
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
    public String body(Sweep sweep, TableRow row) {
        List<String> cells = new ArrayList<>();
        row.parameters().forEach(parameter -> cells.add(parameter.text()));
        cells.add(row.solution().status().label());
        cells.addAll(
                row.solution().proved()
                        ? numbers(sweep, row)
                        : Collections.nCopies(numberNames(sweep).size(), ""));
        cells.add(row.branch() == 0 ? "" : Integer.toString(row.branch()));
        cells.add(text(row.solution().reason().orElse("")));
        cells.add(text(row.note()));
        return record(cells) + ",";
    }

    private static List<String> numberNames(Sweep sweep) {
        List<String> names = new ArrayList<>(List.of("genus"));
        ValueColumn.of(sweep.family()).forEach(column -> names.addAll(List.of(column.name(), column.name() + "_rad")));
        RootColumns.names(sweep.family()).forEach(root -> names.addAll(List.of(root + "_re", root + "_im")));
        names.addAll(List.of(
                "root_rad", "double_digits", "double_genus", "condition", "smallest_gap", "robin", "robin_rad"));
        return names;
    }

    private static List<String> numbers(Sweep sweep, TableRow row) {
        Certificate certificate = row.solution().certificate();
        List<String> cells = new ArrayList<>(List.of(Integer.toString(certificate.genus())));
        ValueColumn.of(sweep.family())
                .forEach(column -> cells.addAll(cells(column.value().apply(certificate))));
        for (RootColumns.Root root : row.roots()) {
            cells.add(root.disc().map(Disc::re).map(Digits::exact).orElse("inf"));
            cells.add(root.disc().map(Disc::im).map(Digits::exact).orElse("inf"));
        }
        cells.add(row.roots().stream()
                .flatMap(root -> root.disc().stream())
                .map(Disc::rad)
                .max(Comparator.naturalOrder())
                .map(Digits::exact)
                .orElse("0"));
        Optional<CrossCheck> check = row.solution().crossCheck();
        Optional<CrossCheck.DoubleTier> doubles = check.flatMap(CrossCheck::doubleTier);
        cells.add(doubles.flatMap(CrossCheck.DoubleTier::goodDigits)
                .map(digits -> BigDecimal.valueOf(digits)
                        .setScale(1, RoundingMode.DOWN)
                        .toPlainString())
                .orElse(""));
        cells.add(doubles.map(tier -> Integer.toString(tier.genus())).orElse(""));
        cells.add(check.flatMap(CrossCheck::condition).map(Digits::brief).orElse(""));
        cells.add(
                certificate.inChart().drops().isEmpty()
                        ? check.flatMap(CrossCheck::smallestGap)
                                .map(gap -> Digits.estimate(gap.distance(), 6))
                                .orElse("")
                        : "0");
        cells.addAll(cells(certificate.robin()));
        return cells;
    }

    private static List<String> cells(Interval ball) {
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
