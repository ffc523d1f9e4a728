package org.boutroux.internal.refine.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.MatrixNorms;
import org.boutroux.internal.threads.Cancellation;

/** The midpoints of a real matrix, cut to a common last place, for exact products with short vectors. */
final class FixedPointMatrix {
    private final BigInteger[][] entries;
    private final int fractionBits;

    /** Keeps this many bits of the matrix's norm. */
    FixedPointMatrix(Ball[][] matrix, int bits) {
        fractionBits = bits - MatrixNorms.of(matrix).max(Mag.twoTo(-(1 << 20))).bits();
        entries = Arrays.stream(matrix)
                .map(row ->
                        Arrays.stream(row).map(x -> x.fixed(fractionBits).re()).toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
    }

    /** The real parts of a vector, cut to this many bits of the largest. They are exact, and share their exponent. */
    static List<Ball> head(List<Ball> vector, int bits) {
        Mag size = vector.stream().map(x -> x.re().midpoint().above()).reduce(Mag.ZERO, Mag::max);
        int exponent = size.isZero() ? 0 : size.bits() - bits;
        return vector.stream()
                .map(x -> Ball.exact(x.re().fixed(-exponent), exponent))
                .toList();
    }

    /** The exact product with a {@link #head}. */
    List<Ball> times(List<Ball> head) {
        List<Ball> product = new ArrayList<>();
        for (BigInteger[] row : entries) {
            Cancellation.check();
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < row.length; k++) {
                sum = sum.add(row[k].multiply(head.get(k).mantissa().re()));
            }
            product.add(Ball.exact(GaussianInteger.of(sum), head.get(0).exponent() - fractionBits));
        }
        return product;
    }
}
