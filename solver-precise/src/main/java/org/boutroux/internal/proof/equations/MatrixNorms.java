package org.boutroux.internal.proof.equations;

import java.math.BigInteger;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.IntegerMatrix;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.quadrature.ParallelWork;

/** Upper bounds of the maximum norm, the largest sum of moduli along a row, for matrices of real balls. */
public final class MatrixNorms {
    private MatrixNorms() {}

    /** An upper bound of ‖A‖. */
    public static Mag of(Ball[][] matrix) {
        Mag norm = Mag.ZERO;
        for (Ball[] row : matrix) {
            Mag sum = Mag.ZERO;
            for (Ball entry : row) {
                sum = sum.plus(entry.above());
            }
            norm = norm.max(sum);
        }
        return norm;
    }

    /**
     * An upper bound of ‖I − C J‖, for exact C, by an exact product of the matrices cut to fixed point. Its three terms
     * are derived in docs/bounds.md, "Krawczyk's test".
     */
    static Mag contraction(Ball[][] inverse, Ball[][] jacobian, int bits) {
        int n = jacobian.length;
        int inverseBits = Math.max(0, bits - of(inverse).bits());
        int jacobianBits = Math.max(0, bits - of(jacobian).bits());
        BigInteger[][] j = new BigInteger[n][n];
        Mag[] rowError = new Mag[n];
        for (int k = 0; k < n; k++) {
            rowError[k] = Mag.of(n).shift(-jacobianBits);
            for (int column = 0; column < n; column++) {
                j[k][column] = jacobian[k][column].fixed(jacobianBits).re();
                rowError[k] = rowError[k].plus(jacobian[k][column].radius());
            }
        }
        Mag jacobianNorm = of(jacobian);
        IntegerMatrix cut = new IntegerMatrix(j);
        List<Mag> rows = ParallelWork.map(n, 4L * n * n * n, i -> {
            // Cutting C moves each entry by under a unit, and so a row of C J by under n units times ‖J‖.
            Mag sum = Mag.of(n).shift(-inverseBits).times(jacobianNorm);
            BigInteger[] c = new BigInteger[n];
            for (int k = 0; k < n; k++) {
                c[k] = inverse[i][k].fixed(inverseBits).re();
                sum = sum.plus(
                        Mag.above(GaussianInteger.of(c[k])).shift(-inverseBits).times(rowError[k]));
            }
            BigInteger[] product = cut.combination(c);
            product[i] = product[i].subtract(BigInteger.ONE.shiftLeft(inverseBits + jacobianBits));
            for (BigInteger entry : product) {
                sum = sum.plus(Mag.above(GaussianInteger.of(entry)).shift((long) -inverseBits - jacobianBits));
            }
            return sum;
        });
        return rows.stream().reduce(Mag.ZERO, Mag::max);
    }
}
