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
import org.boutroux.internal.sweep.RootColumns;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.internal.sweep.ValueColumn;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Sweep;

/**
 * A booktabs table to {@code \input}. Each number is correctly rounded to the places shown, as its enclosure proves.
 * The stamp is a comment at the end of the row.
 */
final class LatexFormat implements TableFormat {

    /** Beyond 10 to this power, either way, numbers get an exponent. */
    private static final int PLAIN = 6;

    private final LatexLayout layout;

    LatexFormat() {
        this(LatexLayout.STACKED);
    }

    private LatexFormat(LatexLayout layout) {
        this.layout = layout;
    }

    @Override
    public String name() {
        return "LaTeX";
    }

    @Override
    public int headerLines() {
        return 5;
    }

    @Override
    public List<TableFormat> layouts() {
        return List.of(this, new LatexFormat(LatexLayout.WIDE));
    }

    @Override
    public String header(Sweep sweep) {
        // The number of branches is not known beforehand.
        int rows = sweep.all() && sweep.points() > 1 ? Integer.MAX_VALUE : sweep.points();
        return layout.header(heads(sweep), rows, sweep.digits());
    }

    /** The Robin constant stands in where there is no other value, unless a branch point at infinity makes it 0. */
    private static List<ValueColumn> values(ProblemFamily family) {
        List<ValueColumn> values = ValueColumn.of(family);
        String name = "Robin constant" + (family.singularities().poleAtInfinity() ? "" : " in the chart");
        return values.isEmpty() && !family.singularities().halfPowers()
                ? List.of(new ValueColumn("robin", name, Certificate::robin))
                : values;
    }

    private static LatexLayout.Heads heads(Sweep sweep) {
        List<String> parameters = sweep.family().parameters().stream()
                .map(name -> name.length() == 1 ? "$" + name + "$" : "\\textit{" + Tex.escape(name) + "}")
                .toList();
        List<String> numbers = new ArrayList<>(
                values(sweep.family()).stream().map(ValueColumn::tex).toList());
        for (String root : RootColumns.names(sweep.family())) {
            numbers.add("$" + root.charAt(0) + "_{" + root.substring(1) + "}$");
        }
        return new LatexLayout.Heads(parameters, numbers, sweep.all());
    }

    @Override
    public String footer(String header) {
        return LatexLayout.footer(header);
    }

    @Override
    public String body(Sweep sweep, TableRow row) {
        boolean proved = row.solution().proved();
        LatexLayout.Cells cells = new LatexLayout.Cells(
                row.parameters().stream()
                        .map(parameter ->
                                "$" + (parameter.exact() ? "" : "\\approx ") + decimal(parameter.value()) + "$")
                        .toList(),
                row.solution().status().label(),
                proved ? "$" + row.solution().certificate().genus() + "$" : "",
                proved ? numbers(sweep.family(), row, sweep.digits()) : List.of(),
                row.branch() == 0 ? "" : Integer.toString(row.branch()),
                proved ? "" : Tex.escape(row.solution().reason().orElse("")),
                Tex.escape(row.note()));
        return layout.row(heads(sweep), cells) + " % ";
    }

    private static List<String> numbers(ProblemFamily family, TableRow row, int digits) {
        Certificate certificate = row.solution().certificate();
        List<String> cells = new ArrayList<>();
        for (ValueColumn column : values(family)) {
            Interval value = column.value().apply(certificate);
            cells.add("$"
                    + rounded(value, places(Stream.of(value.mid(), value.rad().scaleByPowerOfTen(digits)), digits))
                    + "$");
        }
        Problem problem = row.problem().orElseThrow();
        // All roots of a row are rounded at one place, set by the largest root, point or pole.
        Stream<BigDecimal> sizes = Stream.concat(
                row.roots().stream()
                        .flatMap(root -> root.disc().stream())
                        .flatMap(disc -> Stream.of(disc.re(), disc.im())),
                Stream.concat(
                                problem.points().stream(),
                                problem.poles().stream().map(Pole::at))
                        .map(point -> point.value(2))
                        .flatMap(point -> Stream.of(point.re(), point.im())));
        int places = places(sizes, digits);
        row.roots()
                .forEach(root -> cells.add(
                        "$" + root.disc().map(disc -> complex(disc, places)).orElse("\\infty") + "$"));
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
