package org.boutroux.internal.refine.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.equations.MatrixNorms;
import org.boutroux.internal.threads.Cancellation;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * An approximate left inverse of a matrix A that doubles cannot invert. Elimination in doubles shows which rows nearly
 * depend on the others, and from each of these that combination is subtracted exactly. This is repeated until doubles
 * can invert the result TA, and then C = (TA)⁻¹T has I − CA small. With k such rows a round costs kn² long products.
 */
final class RowPreconditioner {
    /** With the rows scaled to 1, a pivot below this shows that the rows left nearly depend on those taken. */
    private static final double SMALL_PIVOT = 0x1p-16;

    /** The bits of a multiplier. */
    private static final int HEAD = 60;

    private final int size;

    /** [TA | T], each row times a power of two of its own. */
    private final BigInteger[][] rows;

    /** The length in bits of each row's largest entry of TA. */
    private final int[] top;

    private RowPreconditioner(BigInteger[][] rows) {
        this.rows = rows;
        this.size = rows.length;
        this.top = new int[size];
    }

    /** In the least-squares sense if the matrix is tall; empty if it is singular as far as these bits can tell. */
    static Optional<Ball[][]> inverse(Ball[][] matrix, int bits) {
        int fraction = bits + 32 - Math.min(0, MatrixNorms.of(matrix).bits());
        RowPreconditioner work = new RowPreconditioner(augmented(matrix, fraction));
        // A round cancels about 50 bits, and the normal equations have twice as many to lose.
        for (int round = 0; round < 8 + bits / 8; round++) {
            double[][] scaled = work.scaled();
            if (!work.cancelDependentRows(scaled)) {
                return Optional.of(work.solution(scaled));
            }
        }
        return Optional.empty();
    }

    /** A multiple of [A | I], or of [AᵀA | Aᵀ] if A is tall, in integers. */
    private static BigInteger[][] augmented(Ball[][] matrix, int fraction) {
        int n = matrix[0].length;
        BigInteger[][] a = Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(x -> x.fixed(fraction).re()).toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
        BigInteger[][] rows = new BigInteger[n][n + a.length];
        for (int i = 0; i < n; i++) {
            Cancellation.check();
            Arrays.fill(rows[i], BigInteger.ZERO);
            if (a.length == n) {
                System.arraycopy(a[i], 0, rows[i], 0, n);
                rows[i][n + i] = BigInteger.ONE.shiftLeft(fraction);
            } else {
                for (int k = 0; k < a.length; k++) {
                    add(rows[i], a[k][i], 0, a[k], 0, n);
                    rows[i][n + k] = a[k][i].shiftLeft(fraction);
                }
            }
        }
        return rows;
    }

    /** Adds factor · 2^shift times {@code count} entries of a row, starting at {@code from}, to the sum's first. */
    private static void add(BigInteger[] sum, BigInteger factor, int shift, BigInteger[] row, int from, int count) {
        for (int j = 0; factor.signum() != 0 && j < count; j++) {
            if (row[from + j].signum() != 0) {
                sum[j] = sum[j].add(factor.multiply(row[from + j]).shiftLeft(shift));
            }
        }
    }

    /** TA in doubles, with each row's largest entry near 1. */
    private double[][] scaled() {
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            top[i] = Arrays.stream(rows[i], 0, size)
                    .mapToInt(BigInteger::bitLength)
                    .max()
                    .orElseThrow();
            for (int j = 0; j < size; j++) {
                scaled[i][j] =
                        Math.scalb((double) rows[i][j].shiftRight(top[i] - HEAD).longValue(), -HEAD);
            }
        }
        return scaled;
    }

    /** Eliminates with complete pivoting, keeping the multipliers. False if no pivot was small. */
    private boolean cancelDependentRows(double[][] scaled) {
        double[][] work = new double[size][];
        List<Integer> left = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            work[i] = Arrays.copyOf(scaled[i], 2 * size);
            work[i][size + i] = 1;
            left.add(i);
        }
        while (!left.isEmpty() && eliminate(work, left)) {
            Cancellation.check();
        }
        // A row that is left draws only on itself and on pivot rows, which stay as they are.
        for (int i : left) {
            rows[i] =
                    combination(Arrays.copyOfRange(work[i], size, 2 * size), 0).entries();
        }
        return !left.isEmpty();
    }

    /** Takes the largest entry of the rows left as a pivot; false if it is small. */
    private boolean eliminate(double[][] work, List<Integer> left) {
        int pivot = -1;
        int column = -1;
        double largest = SMALL_PIVOT;
        for (int i : left) {
            for (int j = 0; j < size; j++) {
                if (Math.abs(work[i][j]) > largest) {
                    largest = Math.abs(work[i][j]);
                    pivot = i;
                    column = j;
                }
            }
        }
        if (pivot < 0) {
            return false;
        }
        left.remove(Integer.valueOf(pivot));
        double[] lead = work[pivot];
        for (int i : left) {
            double[] row = work[i];
            double factor = row[column] / lead[column];
            for (int j = 0; j < row.length; j++) {
                row[j] -= factor * lead[j];
            }
        }
        return true;
    }

    /** The numbers entries · 2^exponent. */
    @SuppressWarnings("ArrayRecordComponent") // A row, used once and never compared.
    private record Row(BigInteger[] entries, int exponent) {}

    /** The sum of the scaled rows with these weights, from a column on. It is exact once the weights are cut. */
    private Row combination(double[] weights, int from) {
        Cancellation.check();
        int unit = Math.getExponent(Arrays.stream(weights).map(Math::abs).max().orElseThrow()) - HEAD;
        int highest = Arrays.stream(top).max().orElseThrow();
        BigInteger[] sum = new BigInteger[rows[0].length - from];
        Arrays.fill(sum, BigInteger.ZERO);
        for (int k = 0; k < size; k++) {
            add(
                    sum,
                    BigInteger.valueOf((long) Math.scalb(weights[k], -unit)),
                    highest - top[k],
                    rows[k],
                    from,
                    sum.length);
        }
        return new Row(sum, unit - highest);
    }

    /** (TA)⁻¹T. */
    private Ball[][] solution(double[][] scaled) {
        double[][] inverse = new LUDecomposition(MatrixUtils.createRealMatrix(scaled), 0)
                .getSolver()
                .getInverse()
                .getData();
        Ball[][] solution = new Ball[size][];
        for (int i = 0; i < size; i++) {
            Row row = combination(inverse[i], size);
            solution[i] = Arrays.stream(row.entries())
                    .map(entry -> Ball.exact(GaussianInteger.of(entry), row.exponent()))
                    .toArray(Ball[]::new);
        }
        return solution;
    }
}
