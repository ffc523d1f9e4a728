package org.boutroux.internal.tablefile;

import java.util.List;
import org.boutroux.internal.picture.Tex;
import org.boutroux.internal.sweep.TableRow;

/**
 * A booktabs table to {@code \input}. Each number is correctly rounded to the places shown, as its enclosure proves.
 * The stamp is a comment at the end of the row.
 */
final class LatexFormat implements TableFormat {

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
    public String header(TablePlan plan) {
        // The number of branches is not known beforehand.
        int rows = plan.everyBranch() && plan.points() > 1 ? Integer.MAX_VALUE : plan.points();
        return layout.header(heads(plan), rows, plan.digits());
    }

    private static LatexLayout.Heads heads(TablePlan plan) {
        List<String> parameters = plan.parameters().stream()
                .map(name -> name.length() == 1 ? "$" + name + "$" : "\\textit{" + Tex.escape(name) + "}")
                .toList();
        return new LatexLayout.Heads(parameters, plan.countName(), plan.texNames(), plan.everyBranch());
    }

    @Override
    public String footer(String header) {
        return LatexLayout.footer(header);
    }

    @Override
    public String body(TablePlan plan, TableRow row) {
        boolean proved = row.solution().proved();
        LatexLayout.Cells cells = new LatexLayout.Cells(
                row.parameters().stream()
                        .map(parameter -> "$" + (parameter.exact() ? "" : "\\approx ")
                                + LatexNumbers.decimal(parameter.value()) + "$")
                        .toList(),
                row.solution().status().label(),
                proved ? "$" + plan.count(row) + "$" : "",
                proved ? plan.texCells(row) : List.of(),
                row.branch() == 0 ? "" : Integer.toString(row.branch()),
                proved ? "" : Tex.escape(row.solution().reason().orElse("")),
                Tex.escape(row.note()));
        return layout.row(heads(plan), cells) + " % ";
    }
}
