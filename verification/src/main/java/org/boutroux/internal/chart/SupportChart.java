package org.boutroux.internal.chart;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.boutroux.certificate.Status;
import org.boutroux.flow.Progress;
import org.boutroux.internal.picture.Axis;
import org.boutroux.internal.picture.Palette;
import org.boutroux.internal.picture.Pen;
import org.boutroux.internal.picture.Plot;
import org.boutroux.internal.picture.Point;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.SupportSketch;
import org.boutroux.internal.tablefile.StampedLine;
import org.boutroux.internal.tablefile.TableFormat;
import org.boutroux.internal.tablefile.TableReader;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.table.EquilibriumSweep;
import org.boutroux.table.Grid;

/** A picture of a finished table of equilibrium measures. As for a {@link TableChart}, the numbers are found again in doubles. */
public enum SupportChart {
    /** The cuts against one parameter. */
    SUPPORT("support"),
    /** The number of cuts over two parameters: the phase diagram. */
    CUTS("number of cuts"),
    /** The number of hard edges over two parameters. */
    EDGES("number of hard edges");

    /** More grid points than this are thinned. */
    private static final int MAX_POINTS = 400;

    private static final Pen CUT = Pen.solid(0xa9c3e8, 1.2);
    private static final Point BREAK = new Point(Double.NaN, Double.NaN);

    private final String title;

    SupportChart(String title) {
        this.title = title;
    }

    /** The name that users write. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What is drawn unless the user chooses. */
    public static SupportChart usual(EquilibriumSweep sweep) {
        return sweep.grids().size() == 1 ? SUPPORT : CUTS;
    }

    /** Refuses a sweep that has no such picture. Call it before the table is made. */
    public void check(EquilibriumSweep sweep) {
        if ((this == SUPPORT) != (sweep.grids().size() == 1)) {
            throw new InvalidInputException("over one parameter, plot support; over two, plot cuts or edges");
        }
        TableChart.requireTwoValues(sweep.grids());
    }

    /** Draws the whole table in {@code file}, which this sweep wrote. */
    public Plot of(EquilibriumSweep sweep, Path file, Progress progress) throws IOException {
        check(sweep);
        if (this == SUPPORT) {
            return support(sweep, file, progress);
        }
        PhaseMap map = new PhaseMap(sweep.grids(), Axis.count(title), false);
        read(
                sweep,
                file,
                1,
                progress,
                (sketch, point) -> map.add(
                        point,
                        this == CUTS
                                ? sketch.cuts()
                                : (double) sketch.phase().stream()
                                        .filter(wall -> wall >= 0)
                                        .count()));
        return map.plot();
    }

    private static void read(
            EquilibriumSweep sweep, Path file, int stride, Progress progress, ObjIntConsumer<SupportSketch> draw)
            throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            TableReader reader = new TableReader(in, TableFormat.of(file));
            for (StampedLine line = reader.next(); line != null; line = reader.next()) {
                int point = line.stamp().point();
                progress.report("plotting grid point " + (point + 1) + " of "
                        + line.stamp().points());
                if (line.status() != Status.FAILED && point % stride == 0) {
                    SupportSketch.of(sweep.family(), ParameterValues.exact(sweep.grids(), point))
                            .ifPresent(sketch -> draw.accept(sketch, point));
                }
            }
        }
    }

    /** Each cut is an upright line. The edges of neighbouring rows are joined while the phase stays the same. */
    private static Plot support(EquilibriumSweep sweep, Path file, Progress progress) throws IOException {
        Grid grid = sweep.grids().get(0);
        int stride = (grid.count() + MAX_POINTS - 1) / MAX_POINTS;
        Map<Integer, SupportSketch> rows = new TreeMap<>();
        read(sweep, file, stride, progress, (sketch, point) -> rows.put(point, sketch));
        List<Point> cuts = new ArrayList<>();
        List<Point> soft = new ArrayList<>();
        List<Point> hard = new ArrayList<>();
        rows.forEach((point, row) -> {
            SupportSketch before = rows.get(point - stride);
            for (int k = 0; k < row.edges().size(); k++) {
                Point edge = edge(grid, point, row, k);
                cuts.addAll(k % 2 == 0 ? List.of(edge) : List.of(edge, BREAK));
                if (before != null && before.phase().equals(row.phase())) {
                    (row.phase().get(k) < 0 ? soft : hard)
                            .addAll(List.of(edge(grid, point - stride, before, k), edge, BREAK));
                }
            }
        });
        Plot plot = new Plot("The support", TableChart.axis(grid), Axis.linear("support")).line(cuts, CUT, "cuts");
        plot.line(soft, Pen.solid(Palette.BLUE, 1.4), soft.isEmpty() ? "" : "soft edge");
        plot.line(hard, Pen.solid(Palette.RED, 1.4), hard.isEmpty() ? "" : "hard edge");
        return plot.note(
                "Drawn in doubles. The edges' curves break where the number of cuts or the kind of an edge changes.");
    }

    private static Point edge(Grid grid, int point, SupportSketch row, int k) {
        return new Point(TableChart.share(grid, point), row.edge(k).doubleValue());
    }
}
