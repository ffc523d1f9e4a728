package org.boutroux.internal.refine.linear;

import java.util.Arrays;
import java.util.Optional;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.threads.Cancellation;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** An approximate left inverse of a real matrix's midpoints, in the least-squares sense if it is tall. */
final class RoughInverse {
    private RoughInverse() {}

    /** In doubles; empty unless each round of iterative refinement with it would gain two digits. */
    static Optional<Ball[][]> inDoubles(Ball[][] matrix) {
        RealMatrix a = MatrixUtils.createRealMatrix(Arrays.stream(matrix)
                .map(row -> Arrays.stream(row)
                        .mapToDouble(entry -> entry.toComplex().re())
                        .toArray())
                .toArray(double[][]::new));
        DecompositionSolver solver =
                a.isSquare() ? new LUDecomposition(a, 1e-100).getSolver() : new QRDecomposition(a, 1e-100).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        double[][] inverse = solver.getInverse().getData();
        if (!(contraction(inverse, a.getData()) < 0x1p-7)) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(inverse)
                .map(row -> Arrays.stream(row)
                        .mapToObj(entry -> Ball.near(new RoughComplex(entry, 0)))
                        .toArray(Ball[]::new))
                .toArray(Ball[][]::new));
    }

    // ‖I − CA‖ + 2^-52 ‖|C||A|‖, where the second term stands for the rounding of A. The condition number itself can be
    // far larger, since close roots only scale rows and columns.
    private static double contraction(double[][] c, double[][] a) {
        double norm = 0;
        for (int i = 0; i < c.length; i++) {
            Cancellation.check();
            double[] row = new double[c.length];
            row[i] = -1;
            double size = 0;
            for (int k = 0; k < a.length; k++) {
                for (int j = 0; j < row.length; j++) {
                    row[j] += c[i][k] * a[k][j];
                    size += Math.abs(c[i][k] * a[k][j]);
                }
            }
            norm = Math.max(norm, Arrays.stream(row).map(Math::abs).sum() + 0x1p-52 * size);
        }
        return norm;
    }

    /** By Gauss–Jordan elimination on [A | I], or on [AᵀA | Aᵀ] if A is tall; empty if singular at these digits. */
    static Optional<Ball[][]> inApfloat(Apfloat[][] a, int digits, int bits) {
        int n = a[0].length;
        Apfloat[][] rows = new Apfloat[n][n + a.length];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n + a.length; j++) {
                rows[i][j] = augmented(a, i, j).precision(digits);
            }
        }
        for (int column = 0; column < n; column++) {
            int pivot = column;
            for (int i = column + 1; i < n; i++) {
                pivot = ApfloatMath.abs(rows[i][column]).compareTo(ApfloatMath.abs(rows[pivot][column])) > 0
                        ? i
                        : pivot;
            }
            Apfloat[] lead = rows[pivot];
            rows[pivot] = rows[column];
            rows[column] = lead;
            if (lead[column].signum() == 0) {
                return Optional.empty();
            }
            eliminate(rows, column, digits);
        }
        return Optional.of(Arrays.stream(rows)
                .map(row -> Arrays.stream(row, n, row.length)
                        .map(entry -> Apfloats.ball(entry, bits).midpoint())
                        .toArray(Ball[]::new))
                .toArray(Ball[][]::new));
    }

    private static Apfloat augmented(Apfloat[][] a, int i, int j) {
        int n = a[0].length;
        if (a.length == n) {
            return j < n ? a[i][j] : j - n == i ? Apfloat.ONE : Apfloat.ZERO;
        }
        if (j >= n) {
            return a[j - n][i];
        }
        return Arrays.stream(a).map(row -> row[i].multiply(row[j])).reduce(Apfloat.ZERO, Apfloat::add);
    }

    // Cancellation lowers an Apfloat's precision, so it is restored after each step.
    private static void eliminate(Apfloat[][] rows, int column, int digits) {
        Apfloat[] lead = rows[column];
        Apfloat scale = Apfloat.ONE.divide(lead[column]);
        for (int j = column; j < lead.length; j++) {
            lead[j] = lead[j].multiply(scale).precision(digits);
        }
        for (int i = 0; i < rows.length; i++) {
            Cancellation.check();
            Apfloat factor = rows[i][column];
            for (int j = column; i != column && j < lead.length; j++) {
                rows[i][j] = rows[i][j].subtract(factor.multiply(lead[j])).precision(digits);
            }
        }
    }
}
