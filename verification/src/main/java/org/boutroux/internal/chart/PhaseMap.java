package org.boutroux.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.boutroux.internal.picture.Axis;
import org.boutroux.internal.picture.Box;
import org.boutroux.internal.picture.Plot;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.table.Grid;

/** One number over two parameters. A cell that covers several rows shows the least, so that no drop is thinned out. */
final class PhaseMap {
    private static final int MAX_CELLS = 200;

    /** The range of a gap's colours. One cell that happens to lie on a wall must not wash out the others. */
    private static final int DECADES = 3;

    private final boolean gaps;
    private final Axis axis;
    private final Side across;
    private final Side up;
    private final double[][] values;

    private record Side(Grid grid, int cells, boolean descends) {
        static Side of(Grid grid) {
            return new Side(
                    grid,
                    Math.min(grid.count(), MAX_CELLS),
                    ParameterValues.span(grid.range()).signum() < 0);
        }

        int cell(int k) {
            int steps = grid.count() - 1;
            return (int) Math.round((double) (descends ? steps - k : k) * (cells - 1) / steps);
        }
    }

    PhaseMap(List<Grid> grids, Axis axis, boolean gaps) {
        this.gaps = gaps;
        this.axis = axis;
        across = Side.of(grids.get(0));
        up = Side.of(grids.get(1));
        values = new double[across.cells][up.cells];
        Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
    }

    void add(int point, double value) {
        double[] column = values[across.cell(point / up.grid.count())];
        int cell = up.cell(point % up.grid.count());

        column[cell] = Double.isNaN(column[cell]) ? value : Math.min(column[cell], value);
    }

    Plot plot() {
        String note = "Drawn in doubles.";
        if (gaps) {
            double floor = cells().filter(Double::isFinite).max().orElse(0) - DECADES;
            for (double[] column : values) {
                Arrays.setAll(column, k -> column[k] < floor ? Double.NEGATIVE_INFINITY : column[k]);
            }
            note += " The genus drops where the gap closes. Gaps below the scale take its darkest colour.";
        }
        return new Plot("Map of the " + axis.label(), TableChart.axis(across.grid), TableChart.axis(up.grid))
                .cells(new Box(0, 1, 0, 1), values, axis)
                .note(note + (cells().anyMatch(Double::isNaN) ? " Grey: no value." : ""));
    }

    private DoubleStream cells() {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream);
    }
}
