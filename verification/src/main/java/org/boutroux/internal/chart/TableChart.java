package org.boutroux.internal.chart;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.boutroux.certificate.Status;
import org.boutroux.flow.Progress;
import org.boutroux.internal.picture.Axis;
import org.boutroux.internal.picture.Plot;
import org.boutroux.internal.sweep.Branch;
import org.boutroux.internal.sweep.GridStation;
import org.boutroux.internal.sweep.GridWalk;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.RootColumns;
import org.boutroux.internal.tablefile.RowStamp;
import org.boutroux.internal.tablefile.StampedLine;
import org.boutroux.internal.tablefile.TableFormat;
import org.boutroux.internal.tablefile.TableReader;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.boutroux.table.Grid;
import org.boutroux.table.Sweep;

/**
 * A picture of a finished table. The statuses are the file's. The numbers are the double tier's, followed once more,
 * so that every format, and a resumed or merged table, is drawn alike.
 */
public enum TableChart {
    /** The capacity, or else the Robin constant. */
    CAPACITY,

    /** The real and imaginary part of each root, against the parameter. */
    ROOTS,
    /** The paths of the roots and points in the plane. */
    PLANE,
    /** The smallest gap, on a logarithmic scale. Over two parameters this is the phase diagram. */
    GAP,
    /** The mapping radii of a Jenkins–Strebel differential. Over two parameters, their geometric mean. */
    RADIUS;

    /** Takes a table's proved rows, in order, and draws them. */
    interface Sketch {
        void add(int point, Problem problem, Branch branch, Status status);

        Plot plot();
    }

    private record MapSketch(PhaseMap map, PlottedQuantity measure) implements Sketch {
        @Override
        public void add(int point, Problem problem, Branch branch, Status status) {
            map.add(point, measure.of(problem, branch.at()));
        }

        @Override
        public Plot plot() {
            return map.plot();
        }
    }

    /** The name that users write. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What is drawn unless the user chooses. */
    public static TableChart usual(Sweep sweep) {
        if (sweep.grids().size() == 2) {
            return GAP;
        }
        if (strebel(sweep)) {
            return RADIUS;
        }
        return sweep.family().singularities().hasCapacity()
                        || RootColumns.names(sweep.family()).isEmpty()
                ? CAPACITY
                : ROOTS;
    }

    private static boolean strebel(Sweep sweep) {
        return !sweep.family().singularities().strebelPoles().isEmpty();
    }

    /** Refuses a sweep that has no such picture. Call it before the table is made. */
    public void check(Sweep sweep) {
        String value = strebel(sweep) ? "radius" : "capacity";
        if ((this == RADIUS && !strebel(sweep)) || (this == CAPACITY && strebel(sweep))) {
            throw new InvalidInputException(
                    "a problem with --poles has mapping radii, and any other a capacity or Robin constant; plot "
                            + value);
        }
        if (this == CAPACITY && sweep.family().singularities().halfPowers()) {
            throw new InvalidInputException(
                    "with half-integer powers the Robin constant is 0; plot the roots or their gap");
        }
        if (sweep.grids().size() == 2 && (this == ROOTS || this == PLANE)) {
            throw new InvalidInputException("root paths need one parameter; over two, plot gap or " + value);
        }
        if (this != CAPACITY
                && this != RADIUS
                && RootColumns.names(sweep.family()).isEmpty()) {
            throw new InvalidInputException("this problem has no roots, and so no paths or gaps; plot " + value);
        }
        requireTwoValues(sweep.grids());
    }

    static void requireTwoValues(List<Grid> grids) {
        if (grids.stream().anyMatch(grid -> grid.count() < 2)) {
            throw new InvalidInputException("a plot needs at least two values of each parameter");
        }
    }

    /** Draws the whole table in {@code file}, which this sweep wrote. */
    public Plot of(Sweep sweep, Path file, Progress progress) throws IOException {
        check(sweep);
        PlottedQuantity measure = measure(sweep, file);
        Sketch sketch = sweep.grids().size() == 2
                ? new MapSketch(new PhaseMap(sweep.grids(), measure.axis(sweep.family()), measure.isGap()), measure)
                : new ParameterCurves(sweep, this, measure);
        GridWalk walk = new GridWalk(sweep, Progress.NONE);
        try (InputStream in = Files.newInputStream(file)) {
            TableReader reader = new TableReader(in, TableFormat.of(file));
            for (StampedLine line = reader.next(); line != null; line = reader.next()) {
                RowStamp stamp = line.stamp();
                progress.report("plotting grid point " + (stamp.point() + 1) + " of " + stamp.points());
                GridStation station = walk.at(stamp.point());
                if (line.status() != Status.FAILED
                        && stamp.row() < station.arrivals().size()) {
                    sketch.add(
                            stamp.point(),
                            station.problem().orElseThrow(),
                            station.arrivals().get(stamp.row()).branch(),
                            line.status());
                }
            }
        }
        return sketch.plot();
    }

    private PlottedQuantity measure(Sweep sweep, Path file) throws IOException {
        if (this == RADIUS) {
            return PlottedQuantity.MEAN_RADIUS;
        }
        if (this != GAP) {
            return sweep.family().singularities().hasCapacity() ? PlottedQuantity.CAPACITY : PlottedQuantity.ROBIN;
        }
        try (InputStream in = Files.newInputStream(file)) {
            TableReader reader = new TableReader(in, TableFormat.of(file));
            for (StampedLine line = reader.next(); line != null; line = reader.next()) {
                if (line.status() == Status.CERTIFIED) {
                    return PlottedQuantity.GAP;
                }
            }
        }
        return PlottedQuantity.REDUCED_GAP;
    }

    /** Where the k-th value of a grid is on its {@link #axis}. */
    static double share(Grid grid, int k) {
        return (ParameterValues.span(grid.range()).signum() < 0 ? grid.count() - 1.0 - k : k) / (grid.count() - 1.0);
    }

    /** A parameter's axis, on which its smaller end is at 0 and its larger at 1, however narrow the range. */
    static Axis axis(Grid grid) {
        BigDecimal span = ParameterValues.span(grid.range());
        int digits = ParameterValues.resolution(grid.range()) + 20;
        BigDecimal low = (span.signum() > 0 ? grid.range().from() : grid.range().to())
                .value(digits)
                .re();
        return new Axis(grid.range().name(), Axis.Kind.LINEAR, low, span.abs());
    }
}
