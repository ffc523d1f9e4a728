package org.boutroux.internal.flow.descent;

/**
 * Gaussian elimination with partial pivoting, in place and along rows. It is most of a large flow step, and several
 * times faster there than Hipparchus's, which walks down columns.
 */
public final class LuFactors {
    private final double[][] rows;
    private final int[] origin;
    private final double[] scale;

    /** Overwrites the square matrix. If it is singular, solutions are not finite. */
    public LuFactors(double[][] matrix) {
        int n = matrix.length;
        rows = matrix;
        origin = new int[n];
        scale = new double[n];
        for (int i = 0; i < n; i++) {
            origin[i] = i;
            double[] row = rows[i];
            double largest = 0;
            for (double entry : row) {
                largest = Math.abs(entry) > largest ? Math.abs(entry) : largest;
            }
            double factor = Math.scalb(1.0, -Math.getExponent(largest));
            scale[i] = factor;
            for (int j = 0; j < n; j++) {
                row[j] *= factor;
            }
        }
        for (int k = 0; k < n; k++) {
            pivot(k);
            for (int i = k + 1; i < n; i++) {
                rows[i][k] /= rows[k][k];
                subtract(rows[i], rows[i][k], rows[k], k + 1);
            }
        }
    }

    private void pivot(int k) {
        int best = k;
        for (int i = k + 1; i < rows.length; i++) {
            if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) {
                best = i;
            }
        }
        double[] row = rows[k];
        rows[k] = rows[best];
        rows[best] = row;
        int index = origin[k];
        origin[k] = origin[best];
        origin[best] = index;
    }

    private static void subtract(double[] row, double factor, double[] other, int from) {
        for (int j = from; j < row.length; j++) {
            row[j] -= factor * other[j];
        }
    }

    /** A⁻¹, by the same steps for all columns at once. */
    public double[][] inverse() {
        int n = rows.length;
        double[][] x = new double[n][n];
        for (int i = 0; i < n; i++) {
            x[i][origin[i]] = scale[origin[i]];
            for (int j = 0; j < i; j++) {
                subtract(x[i], rows[i][j], x[j], 0);
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            for (int j = i + 1; j < n; j++) {
                subtract(x[i], rows[i][j], x[j], 0);
            }
            for (int j = 0; j < n; j++) {
                x[i][j] /= rows[i][i];
            }
        }
        return x;
    }

    /** The x with A·x = b. */
    public double[] solve(double[] b) {
        int n = rows.length;
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            double sum = b[origin[i]] * scale[origin[i]];
            for (int j = 0; j < i; j++) {
                sum -= rows[i][j] * x[j];
            }
            x[i] = sum;
        }
        for (int i = n - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < n; j++) {
                sum -= rows[i][j] * x[j];
            }
            x[i] = sum / rows[i][i];
        }
        return x;
    }
}
