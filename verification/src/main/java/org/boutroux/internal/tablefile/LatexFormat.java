package org.boutroux.internal.tablefile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.picture.Tex;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.RootColumns;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.internal.wording.Digits;
import org.boutroux.table.Sweep;

/**
 * A booktabs table to {@code \input}. Each number is correctly rounded to the places shown, as its enclosure proves.
 * The stamp is a comment at the end of the row.
 */
final class LatexFormat implements TableFormat {
    /** A tabular of more rows would run off the page. */
    private static final int PAGE = 40;

    /** Beyond 10 to this power, either way, numbers get an exponent. */
    private static final int PLAIN = 6;

    @Override
    public String name() {
        return "LaTeX";
    }

    @Override
    public int headerLines() {
        return 5;
    }

    @Override
    public String header(Sweep sweep) {
        List<String> heads = new ArrayList<>();
        for (String name : sweep.family().parameters()) {
            heads.add(name.length() == 1 ? "$" + name + "$" : "\\textit{" + Tex.escape(name) + "}");
        }
        String columns = "r".repeat(heads.size()) + "l";
        heads.addAll(
                List.of("status", "genus", RootColumns.hasCapacity(sweep.family()) ? "capacity" : "Robin constant"));
        for (String root : RootColumns.names(sweep.family())) {
            heads.add("$" + root.charAt(0) + "_{" + root.substring(1) + "}$");
        }
        columns += "r".repeat(heads.size() - columns.length());
        if (sweep.all()) {
            heads.add("branch");
            columns += "r";
        }
        boolean longer = sweep.points() > PAGE || (sweep.all() && sweep.points() > 1);
        return "% Needs \\usepackage{booktabs" + (longer ? ",longtable" : "")
                + "}. Numbers are proved to be correctly rounded; the status says of what.\n"
                + "\\begin{" + (longer ? "longtable" : "tabular") + "}{" + columns + "}\n"
                + "\\toprule\n"
                + String.join(" & ", heads) + " \\\\\n"
                + (longer ? "\\midrule\\endhead\n" : "\\midrule\n");
    }

    @Override
    public String footer(String header) {
        return "\\bottomrule\n\\end{" + (header.contains("\\begin{longtable}") ? "longtable" : "tabular") + "}\n";
    }

    @Override
    public String body(Sweep sweep, TableRow row) {
        List<String> cells = new ArrayList<>();
        for (ParameterValues.Printed parameter : row.parameters()) {
            cells.add("$" + (parameter.exact() ? "" : "\\approx ") + decimal(parameter.value()) + "$");
        }
        cells.add(row.solution().status().label());
        int width = 2 + RootColumns.names(sweep.family()).size();
        if (row.solution().proved()) {
            cells.addAll(numbers(row, sweep.digits()));
        } else {
            cells.add(paragraph(width, row.solution().reason().orElse("")));
        }
        if (sweep.all()) {
            cells.add(row.branch() == 0 ? "" : Integer.toString(row.branch()));
        }
        String note = row.note().isEmpty()
                ? ""
                : " " + "& ".repeat(row.parameters().size() + 1) + paragraph(width, row.note()) + " \\\\";
        return String.join(" & ", cells) + " \\\\" + note + " % ";
    }

    private static String paragraph(int columns, String text) {
        return "\\multicolumn{" + columns + "}{p{" + Math.min(30, 7 * columns) + "em}}{\\footnotesize "
                + Tex.escape(text) + "}";
    }

    private static List<String> numbers(TableRow row, int digits) {
        Certificate certificate = row.solution().certificate();
        Interval value = certificate.capacity().orElse(certificate.robin());
        List<String> cells = new ArrayList<>(List.of("$" + certificate.genus() + "$"));
        cells.add("$" + rounded(value, places(Stream.of(value.mid(), value.rad().scaleByPowerOfTen(digits)), digits))
                + "$");
        // All roots of a row are rounded at one place, set by the largest root or point.
        Stream<BigDecimal> sizes = Stream.concat(
                row.roots().stream().map(RootColumns.Root::disc).flatMap(disc -> Stream.of(disc.re(), disc.im())),
                row.problem().orElseThrow().points().stream()
                        .map(point -> point.value(2))
                        .flatMap(point -> Stream.of(point.re(), point.im())));
        int places = places(sizes, digits);
        row.roots().forEach(root -> cells.add("$" + complex(root.disc(), places) + "$"));
        return cells;
    }

    /** The decimal places that give the largest of the sizes this many significant digits. */
    private static int places(Stream<BigDecimal> sizes, int digits) {
        return digits
                - 1
                - Digits.exponent(sizes.map(BigDecimal::abs)
                        .max(Comparator.naturalOrder())
                        .orElse(BigDecimal.ONE));
    }

    private static String complex(Disc disc, int places) {
        String im = rounded(new Interval(disc.im(), disc.rad()), places);
        return rounded(new Interval(disc.re(), disc.rad()), places) + (im.startsWith("-") ? "" : "+") + im + "\\,i";
    }

    private static String rounded(Interval ball, int places) {
        int proved = ball.rad().signum() == 0 ? places : Math.min(places, -Digits.exponent(ball.rad()) - 1);
        return ProvedRounding.proved(ball, proved).map(LatexFormat::decimal).orElse("?");
    }

    /** Never pads with zeros, which would pass for digits. */
    private static String decimal(BigDecimal x) {
        int exponent = x.signum() == 0 ? -x.scale() : Digits.exponent(x);
        if (x.scale() >= 0 && (x.signum() == 0 || exponent >= -PLAIN)) {
            return x.toPlainString();
        }
        return x.scaleByPowerOfTen(-exponent).toPlainString() + "\\times10^{" + exponent + "}";
    }
}
