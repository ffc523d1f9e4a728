package org.boutroux.internal.tablefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the cells of a LaTeX table stand. Either layout has a header of five lines, and a row on one line. */
enum LatexLayout {
    /** A row's numbers stand one under another, in a column that takes up the rest of the line. So it fits any page. */
    STACKED {
        @Override
        String header(Heads heads, int rows, int digits) {
            // In points, for the \small of a 10 pt document. A line of the last column holds about 15 digits a part.
            List<Integer> widths = new ArrayList<>();
            int usual = heads.parameters().size() == 1 ? 74 : 52;
            heads.parameters()
                    .forEach(name -> widths.add(Math.max(usual, 6 * (name.length() - "\\textit{}".length()))));
            widths.addAll(heads.branch() ? List.of(44, 26, 30) : List.of(44, 26));
            int taken = widths.stream().mapToInt(width -> width + 8).sum();
            boolean longer = heads.branch() || (long) rows * heads.numbers().size() * (1 + digits / 15) > PAGE;
            List<String> names = new ArrayList<>(heads.parameters());
            names.addAll(
                    heads.branch()
                            ? List.of("status", heads.count(), "branch", "values")
                            : List.of("status", heads.count(), "values"));
            String columns = widths.stream().map(width -> column(ems(width))).collect(Collectors.joining())
                    + column("\\dimexpr\\linewidth-" + ems(taken) + "\\relax");
            return opening(
                    "array,booktabs",
                    longer,
                    "\\begingroup\\small\\setlength{\\tabcolsep}{" + ems(3.9) + "}" + (longer ? "" : "\\noindent"),
                    "@{}" + columns + "@{}",
                    names);
        }

        @Override
        String row(Heads heads, Cells cells) {
            List<String> first = new ArrayList<>();
            cells.parameters().forEach(value -> first.add(breakable(value, LONG_PARAMETER)));
            first.addAll(List.of(cells.status(), cells.count()));
            if (heads.branch()) {
                first.add(cells.branch());
            }
            List<String> values = new ArrayList<>();
            for (int k = 0; k < cells.numbers().size(); k++) {
                values.add(heads.numbers().get(k) + " = "
                        + breakable(cells.numbers().get(k), LONG_VALUE));
            }
            Stream.of(cells.reason(), cells.note())
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> values.add("\\footnotesize " + breakable(text, LONG_VALUE)));
            return String.join(" & ", first) + " & " + String.join(" \\\\ " + "& ".repeat(first.size()), values)
                    + " \\\\ \\addlinespace";
        }
    },

    /** Each number has a column. No new table is begun so, as few fit a page; one that was is finished so. */
    WIDE {
        @Override
        String header(Heads heads, int rows, int digits) {
            List<String> names = new ArrayList<>(heads.parameters());
            names.addAll(List.of("status", heads.count()));
            names.addAll(heads.numbers());
            if (heads.branch()) {
                names.add("branch");
            }
            int before = heads.parameters().size();
            return opening(
                    "booktabs",
                    rows > PAGE,
                    "",
                    "r".repeat(before) + "l" + "r".repeat(names.size() - before - 1),
                    names);
        }

        @Override
        String row(Heads heads, Cells cells) {
            int width = 1 + heads.numbers().size();
            List<String> all = new ArrayList<>(cells.parameters());
            all.add(cells.status());
            all.add(cells.numbers().isEmpty() ? paragraph(width, cells.reason()) : cells.count());
            all.addAll(cells.numbers());
            if (heads.branch()) {
                all.add(cells.branch());
            }
            String note = cells.note().isEmpty()
                    ? ""
                    : " " + "& ".repeat(cells.parameters().size() + 1) + paragraph(width, cells.note()) + " \\\\";
            return String.join(" & ", all) + " \\\\" + note;
        }
    };

    /** A tabular of more lines would run off the page. */
    private static final int PAGE = 40;

    /** Runs of digits that may be too long for their columns. */
    private static final Pattern LONG_PARAMETER = Pattern.compile("[0-9][0-9.]{8,}");

    private static final Pattern LONG_VALUE = Pattern.compile("[0-9][0-9.]{15,}");

    /**
     * The names of the columns, in LaTeX.
     *
     * @param parameters those of the parameters
     * @param count that of the genus, or of the number of cuts
     * @param numbers those of the other numbers
     * @param branch whether rows have a branch
     */
    record Heads(List<String> parameters, String count, List<String> numbers, boolean branch) {}

    /** A row, in LaTeX. A failed one has a reason, and no count or numbers. */
    record Cells(
            List<String> parameters,
            String status,
            String count,
            List<String> numbers,
            String branch,
            String reason,
            String note) {}

    /** The header of a table of about so many rows. */
    abstract String header(Heads heads, int rows, int digits);

    abstract String row(Heads heads, Cells cells);

    /** What closes a table that opens with this header. */
    static String footer(String header) {
        return "\\bottomrule\n\\end{" + (header.contains("\\begin{longtable}") ? "longtable" : "tabular") + "}"
                + (header.contains("\\begingroup") ? "\\endgroup\n" : "\n");
    }

    private static String opening(String packages, boolean longer, String before, String columns, List<String> names) {
        return "% Needs \\usepackage{" + packages + (longer ? ",longtable" : "")
                + "}. Numbers are proved to be correctly rounded; the status says of what.\n"
                + before + "\\begin{" + (longer ? "longtable" : "tabular") + "}{" + columns + "}\n"
                + "\\toprule\n"
                + String.join(" & ", names) + " \\\\\n"
                + (longer ? "\\midrule\\endhead\n" : "\\midrule\n");
    }

    private static String column(String width) {
        return ">{\\raggedright\\arraybackslash}p{" + width + "}";
    }

    /** A width in ems, so that it grows with the document's type. */
    private static String ems(double points) {
        return String.format(Locale.ROOT, "%.2fem", points / 9.25);
    }

    /** Lets a line end after every fifth digit of a long number. */
    private static String breakable(String cell, Pattern tooLong) {
        return tooLong.matcher(cell)
                .replaceAll(run ->
                        Matcher.quoteReplacement(run.group().replaceAll("([0-9]{5})(?=[0-9])", "$1\\\\allowbreak ")));
    }

    private static String paragraph(int columns, String text) {
        return "\\multicolumn{" + columns + "}{p{" + Math.min(30, 7 * columns) + "em}}{\\footnotesize " + text + "}";
    }
}
