package org.boutroux.table.internal;

import java.util.Arrays;
import org.boutroux.certificate.Status;
import org.boutroux.picture.internal.Box;
import org.boutroux.picture.internal.Plot;
import org.boutroux.table.Grid;
import org.boutroux.table.Sweep;

/** One number over two parameters. A cell that covers several rows shows the least, so that no drop is thinned out. */
final class PhaseMap implements Chart.Sketch {
    private static final int MAX_CELLS = 200;

    private final Sweep sweep;
    private final Chart chart;
    private final Side across;
    private final Side up;
    private final double[][] values;

    private record Side(Grid grid, int cells, boolean descends) {
        static Side of(Grid grid) {
            return new Side(
                    grid,
                    Math.min(grid.count(), MAX_CELLS),
                    Parameters.span(grid.range()).signum() < 0);
        }

        int cell(int k) {
            int steps = grid.count() - 1;
            return (int) Math.round((double) (descends ? steps - k : k) * (cells - 1) / steps);
        }
    }

    PhaseMap(Sweep sweep, Chart chart) {
        this.sweep = sweep;
        this.chart = chart;
        across = Side.of(sweep.grids().get(0));
        up = Side.of(sweep.grids().get(1));
        values = new double[across.cells][up.cells];
        Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
    }

    @Override
    public void add(int point, Branch branch, Status status) {
        double[] column = values[across.cell(point / up.grid.count())];
        int cell = up.cell(point % up.grid.count());
        double value = chart.value(branch.at());
        column[cell] = Double.isNaN(column[cell]) ? value : Math.min(column[cell], value);
    }

    @Override
    public Plot plot() {
        String title = chart.axis(sweep).label();
        boolean failed = Arrays.stream(values).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
        return new Plot("Map of the " + title, Chart.axis(across.grid), Chart.axis(up.grid))
                .cells(new Box(0, 1, 0, 1), values, chart.axis(sweep))
                .note("Drawn in doubles." + (chart == Chart.GAP ? " The genus drops where the gap closes." : "")
                        + (failed ? " Grey: no proved value." : ""));
    }
}
