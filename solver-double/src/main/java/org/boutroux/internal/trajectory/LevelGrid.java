package org.boutroux.internal.trajectory;

import static org.boutroux.internal.trajectory.MarchingSquares.ACROSS;
import static org.boutroux.internal.trajectory.MarchingSquares.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * The u of a Boutroux differential, sampled over a rectangle for a picture's backdrop. Its curves are good to a
 * fraction of a cell. They are given from the rectangle's lower left corner, with its width as the unit.
 */
public final class LevelGrid {
    private static final int LINES = 11;

    /** A row starts afresh from a critical point when the relief of u has fallen by this logarithm. */
    private static final double RELIEF_DROP = 12;

    /**
     * How many cells the first node lies outside the rectangle. The odd parts keep nodes off the axes of symmetric
     * problems, where critical points lie.
     */
    private static final Complex MARGIN = new Complex(1.192, 1.291);

    private final Divisor q;
    private final AnchoredPoint corner;
    private final int columns;
    private final double cell;
    private final double[][] u;
    private final Complex[][] phase;

    /** Samples the rectangle with this lower left corner, width and height in ζ. Q must have a zero or a pole. */
    public LevelGrid(GraphTracing tracing, AnchoredPoint corner, double width, double height) {
        q = tracing.divisor();
        this.corner = corner;
        columns = (int) Math.ceil((q.size() > 100 ? 110 : 170) * Math.min(1, width / height));
        cell = width / columns;
        u = new double[(int) Math.ceil(height / cell) + 4][columns + 4];
        phase = new Complex[u.length][columns + 4];
        for (int row = 0; row < u.length; row++) {
            sample(tracing.levels(), row);
        }
    }

    private AnchoredPoint node(int row, int column) {
        Complex step = new Complex(column, row).subtract(MARGIN).multiply(cell);
        return q.nearest(new AnchoredPoint(corner.anchor(), corner.offset().add(step)));
    }

    private void sample(CriticalLevels levels, int row) {
        PathIntegral integral = null;
        double base = 0;
        double relief = 0;
        for (int column = 0; column < u[row].length; column++) {
            if (integral == null
                    || integral.end().clearance() < 2 * cell
                    || integral.end().logRelief() < relief - RELIEF_DROP) {
                AnchoredPoint spot = node(row, column);
                int site = levels.reference(spot);
                integral = levels.integral(site, spot);
                base = levels.signed(site);
                relief = integral.end().logRelief();
            } else {
                integral = integral.extended(Complex.ONE, cell);
                relief = Math.max(relief, integral.end().logRelief());
            }
            u[row][column] = base + integral.value().getReal();
            phase[row][column] = integral.end().phase();
        }
    }

    /** Level lines of |u| that spread evenly over the rectangle. */
    public List<List<Complex>> levelLines() {
        double[] sorted = Arrays.stream(u)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .sorted()
                .toArray();
        List<List<Complex>> lines = new ArrayList<>();
        for (int k = 1; k <= LINES; k++) {
            double level = sorted[(int) (sorted.length * (k - 0.2) / LINES)];
            MarchingSquares squares = new MarchingSquares();
            for (int row = 0; row + 1 < u.length && level > 0; row++) {
                for (int column = 0; column + 1 < u[row].length; column++) {
                    double[] values = onOneSheet(row, column);
                    squares.cross(row, column, values, level);
                    squares.cross(row, column, values, -level);
                }
            }
            lines.addAll(placed(squares));
        }
        return lines;
    }

    /** u at a cell's corners, anticlockwise. Around a branch point there is no one sheet, and |u| serves. */
    private double[] onOneSheet(int row, int column) {
        double[] values = new double[4];
        int sign = 1;
        for (int k = 0; k < 4; k++) {
            values[k] = sign * u[row + UP[k]][column + ACROSS[k]];
            sign *= agreement(
                    phase[row + UP[k]][column + ACROSS[k]], phase[row + UP[(k + 1) % 4]][column + ACROSS[(k + 1) % 4]]);
        }
        return sign > 0 ? values : Arrays.stream(values).map(Math::abs).toArray();
    }

    private static int agreement(Complex a, Complex b) {
        return a.getReal() * b.getReal() + a.getImaginary() * b.getImaginary() >= 0 ? 1 : -1;
    }

    /**
     * Closed curves, of which an odd number surround each point where u &lt; 0. The sheet is that on which √Q is
     * analytic off the cuts and has the divisor's leading coefficient at infinity.
     *
     * <p>The product of principal roots is on that sheet far to the right, and is continuous along a row. So it is
     * the wrong one just where the row, on its way to the right, crosses the cuts an odd number of times.
     */
    public List<List<Complex>> negativeRegion(List<Trajectory> cuts) {
        // The outermost nodes keep the value 0, which closes every curve outside the rectangle.
        double[][] depth = new double[u.length][columns + 4];
        for (int row = 1; row + 1 < u.length; row++) {
            double[] crossings = crossings(cuts, row);
            for (int column = 1; column + 1 < u[row].length; column++) {
                int sign = agreement(
                        phase[row][column],
                        PathIntegral.startingAt(q, node(row, column)).end().phase());
                for (double crossing : crossings) {
                    sign = crossing > column ? -sign : sign;
                }
                depth[row][column] = -sign * u[row][column];
            }
        }
        MarchingSquares squares = new MarchingSquares();
        double[] values = new double[4];
        for (int row = 0; row + 1 < u.length; row++) {
            for (int column = 0; column + 1 < u[row].length; column++) {
                for (int k = 0; k < 4; k++) {
                    values[k] = depth[row + UP[k]][column + ACROSS[k]];
                }
                squares.cross(row, column, values, 0);
            }
        }
        return placed(squares);
    }

    /** Where the cuts cross a row, in columns. */
    private double[] crossings(List<Trajectory> cuts, int row) {
        List<Double> found = new ArrayList<>();
        for (Trajectory cut : cuts) {
            Complex a = inCells(cut.path().get(0));
            for (AnchoredPoint next : cut.path()) {
                Complex b = inCells(next);
                if ((a.getImaginary() > row) != (b.getImaginary() > row)) {
                    double part = (row - a.getImaginary()) / (b.getImaginary() - a.getImaginary());
                    found.add(a.getReal() + part * (b.getReal() - a.getReal()));
                }
                a = b;
            }
        }
        return found.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Complex inCells(AnchoredPoint spot) {
        return q.from(corner.anchor(), spot)
                .subtract(corner.offset())
                .divide(cell)
                .add(MARGIN);
    }

    private List<List<Complex>> placed(MarchingSquares squares) {
        return squares.lines().stream()
                .map(line -> line.stream()
                        .map(z -> z.subtract(MARGIN).divide(columns))
                        .toList())
                .toList();
    }
}
