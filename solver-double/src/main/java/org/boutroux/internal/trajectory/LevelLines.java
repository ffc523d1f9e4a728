package org.boutroux.internal.trajectory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;

/** Ordinary level lines of |u|, by marching squares on a grid. They are a backdrop, good to a fraction of a cell. */
public final class LevelLines {
    private static final int LINES = 11;

    /** A row starts afresh from a critical point when the relief of u has fallen by this logarithm. */
    private static final double RELIEF_DROP = 12;

    private static final int[] ACROSS = {0, 1, 1, 0};
    private static final int[] UP = {0, 0, 1, 1};

    private final Complex corner;
    private final double cell;
    private final double[][] u;
    private final Complex[][] phase;

    private LevelLines(Complex corner, double width, double height, int columns) {
        this.corner = corner;
        cell = width / columns;
        u = new double[(int) Math.ceil(height / cell) + 1][columns + 1];
        phase = new Complex[u.length][columns + 1];
    }

    /** Lines that spread evenly over the rectangle with this lower left corner, in the divisor's coordinate. */
    public static List<List<Complex>> of(GraphTracing tracing, Complex corner, double width, double height) {
        if (tracing.divisor().size() == 0) {
            return List.of();
        }
        // The odd offset keeps nodes off the axes of symmetric problems, where critical points lie.
        LevelLines grid = new LevelLines(
                corner.subtract(new Complex(0.00113, 0.00171).multiply(width)),
                1.003 * width,
                height + 0.003 * width,
                tracing.divisor().size() > 100 ? 110 : 170);
        for (int row = 0; row < grid.u.length; row++) {
            grid.sample(tracing, row);
        }
        double[] sorted = Arrays.stream(grid.u)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .sorted()
                .toArray();
        List<List<Complex>> lines = new ArrayList<>();
        for (int k = 1; k <= LINES; k++) {
            lines.addAll(grid.contour(sorted[(int) (sorted.length * (k - 0.2) / LINES)]));
        }
        return lines;
    }

    private Complex node(int row, int column) {
        return corner.add(new Complex(column * cell, row * cell));
    }

    private void sample(GraphTracing tracing, int row) {
        Divisor q = tracing.divisor();
        PathIntegral integral = null;
        double base = 0;
        double relief = 0;
        for (int column = 0; column < u[row].length; column++) {
            if (integral == null
                    || integral.end().clearance() < 2 * cell
                    || integral.end().logRelief() < relief - RELIEF_DROP) {
                AnchoredPoint spot =
                        q.nearest(new AnchoredPoint(0, node(row, column).subtract(q.at(0))));
                integral = tracing.levels().germ(spot.anchor()).integral(spot.offset());
                base = tracing.levels().signed(spot.anchor());
                relief = integral.end().logRelief();
            } else {
                integral = integral.extended(Complex.ONE, cell);
                relief = Math.max(relief, integral.end().logRelief());
            }
            u[row][column] = base + integral.value().getReal();
            phase[row][column] = integral.end().phase();
        }
    }

    private List<List<Complex>> contour(double level) {
        Map<Complex, Deque<Complex>> links = new LinkedHashMap<>();
        for (int row = 0; row + 1 < u.length; row++) {
            for (int column = 0; column + 1 < u[row].length; column++) {
                double[] values = onOneSheet(row, column);
                link(links, row, column, values, level);
                link(links, row, column, values, -level);
            }
        }
        List<List<Complex>> lines = new ArrayList<>();
        links.forEach((start, neighbours) -> {
            while (!neighbours.isEmpty()) {
                Deque<Complex> line = new ArrayDeque<>(List.of(start));
                follow(links, start).forEach(line::addLast);
                follow(links, start).forEach(line::addFirst);
                lines.add(List.copyOf(line));
            }
        });
        return lines;
    }

    /** u at a cell's corners, anticlockwise. Around a branch point there is no one sheet, and |u| serves. */
    private double[] onOneSheet(int row, int column) {
        double[] values = new double[4];
        int sign = 1;
        for (int k = 0; k < 4; k++) {
            Complex here = phase[row + UP[k]][column + ACROSS[k]];
            Complex next = phase[row + UP[(k + 1) % 4]][column + ACROSS[(k + 1) % 4]];
            values[k] = sign * u[row + UP[k]][column + ACROSS[k]];
            sign *= here.getReal() * next.getReal() + here.getImaginary() * next.getImaginary() >= 0 ? 1 : -1;
        }
        return sign > 0 ? values : Arrays.stream(values).map(Math::abs).toArray();
    }

    private void link(Map<Complex, Deque<Complex>> links, int row, int column, double[] values, double level) {
        Complex open = null;
        for (int k = 0; k < 4; k++) {
            // Both cells at an edge go along it the same way, and so get the same crossing to the last bit.
            int a = k < 2 ? k : (k + 1) % 4;
            int b = k < 2 ? k + 1 : k;
            if ((values[a] / level > 1) != (values[b] / level > 1)) {
                Complex start = node(row + UP[a], column + ACROSS[a]);
                Complex edge = node(row + UP[b], column + ACROSS[b]).subtract(start);
                Complex crossing = start.add(edge.multiply((level - values[a]) / (values[b] - values[a])));
                if (open != null) {
                    neighbours(links, open).add(crossing);
                    neighbours(links, crossing).add(open);
                }
                open = open == null ? crossing : null;
            }
        }
    }

    /** Takes links out of the map for as long as they lead on from {@code start}. */
    private static List<Complex> follow(Map<Complex, Deque<Complex>> links, Complex start) {
        List<Complex> points = new ArrayList<>();
        Complex at = start;
        while (!neighbours(links, at).isEmpty()) {
            Complex next = neighbours(links, at).removeFirst();
            neighbours(links, next).remove(at);
            points.add(next);
            at = next;
        }
        return points;
    }

    private static Deque<Complex> neighbours(Map<Complex, Deque<Complex>> links, Complex at) {
        return links.computeIfAbsent(at, key -> new ArrayDeque<>());
    }
}
