package org.boutroux.internal.refine.linear;

import java.util.Arrays;
import java.util.Optional;
import org.boutroux.internal.flow.descent.LuFactors;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.threads.Cancellation;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** An approximate left inverse of a real matrix's midpoints, in the least-squares sense if it is tall. */
final class RoughInverse {
    private RoughInverse() {}

    /** For a matrix of this many bits; empty if it is singular as far as they can tell. */
    static Optional<Ball[][]> of(Ball[][] matrix, int bits) {
        return inDoubles(matrix).or(() -> RowPreconditioner.inverse(matrix, bits));
    }

    /** Empty unless each round of iterative refinement would gain five digits, or two if the matrix is tall. */
    private static Optional<Ball[][]> inDoubles(Ball[][] matrix) {
        RealMatrix a = MatrixUtils.createRealMatrix(Arrays.stream(matrix)
                .map(row -> Arrays.stream(row)
                        .mapToDouble(entry -> entry.toComplex().re())
                        .toArray())
                .toArray(double[][]::new));
        double[][] inverse;
        if (a.isSquare()) {
            inverse = new LuFactors(a.getData()).inverse();
        } else {
            DecompositionSolver solver = new QRDecomposition(a, 1e-100).getSolver();
            if (!solver.isNonSingular()) {
                return Optional.empty();
            }
            inverse = solver.getInverse().getData();
        }
        if (!(contraction(inverse, a.getData()) < (a.isSquare() ? 0x1p-17 : 0x1p-7))) {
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
        double[] sizes = Arrays.stream(a)
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .toArray();
        double norm = 0;
        for (int i = 0; i < c.length; i++) {
            Cancellation.check();
            double[] row = new double[c.length];
            row[i] = -1;
            double size = 0;
            for (int k = 0; k < a.length; k++) {
                addMultiple(row, c[i][k], a[k]);
                size += Math.abs(c[i][k]) * sizes[k];
            }
            norm = Math.max(norm, Arrays.stream(row).map(Math::abs).sum() + 0x1p-52 * size);
        }
        return norm;
    }

    private static void addMultiple(double[] sum, double factor, double[] row) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * row[j];
        }
    }
}
