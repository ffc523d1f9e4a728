package org.boutroux.internal.refine.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.MatrixNorms;
import org.boutroux.internal.proof.equations.NewtonHints;
import org.boutroux.internal.proof.numbers.Decimals;

/**
 * Newton's linear system J δ = −F, by iterative refinement: a rough inverse C gives the next few digits of δ,
 * and the residual is updated exactly. Only C costs n³, and that in doubles.
 */
public final class Linearisation {

    /** The bits of a correction, beyond those of the condition number. */
    private static final int HEAD_BITS = 56;

    /** No sum here is longer than this many bits, so none is rounded. */
    private static final int EXACT = 1 << 24;

    private final FixedPointMatrix jacobian;
    private final Ball[][] inverse;
    private final FixedPointMatrix roughInverse;
    private final Mag condition;
    private final int headBits;

    private Linearisation(FixedPointMatrix jacobian, Ball[][] inverse, Mag condition) {
        this.jacobian = jacobian;
        this.inverse = inverse;
        this.headBits = HEAD_BITS + Math.max(0, condition.bits());
        this.roughInverse = new FixedPointMatrix(inverse, headBits + 8);
        this.condition = condition;
    }

    /**
     * Prepares to solve with this Jacobian.
     *
     * @param matrix real balls, at least as many rows as columns, whose columns go in pairs: Re and Im of an unknown
     * @param bits the precision of the matrix
     */
    public static Linearisation of(Ball[][] matrix, int bits) {
        if (matrix.length == 0 || matrix[0].length == 0) {
            return new Linearisation(new FixedPointMatrix(matrix, bits), new Ball[0][], Mag.ONE);
        }
        Mag size = MatrixNorms.of(matrix);
        if (size.isZero()) {
            throw new IndeterminateException("the Jacobian is singular");
        }

        Ball[][] inverse =
                RoughInverse.of(matrix, bits).orElseThrow(() -> new IndeterminateException("the Jacobian is singular"));
        Mag condition = MatrixNorms.of(inverse).times(size);
        return new Linearisation(new FixedPointMatrix(matrix, bits + 16), inverse, condition);
    }

    /** What Krawczyk's test asks for: this method is a {@link NewtonHints}. */
    public static NewtonHints.Hint hint(Ball[][] jacobian, int jacobianBits, List<Ball> values, int bits) {
        Linearisation linear = of(jacobian, jacobianBits);
        // The test multiplies the step's rounding by J, whose entries are large at a zero in a cluster.
        int fine = bits + Math.max(0, MatrixNorms.of(jacobian).bits() - 8);
        return new NewtonHints.Hint(
                linear.inverse(),
                linear.step(values, fine).stream()
                        .map(delta -> Apfloats.ball(delta, fine))
                        .toList());
    }

    /** C, as exact real balls. */
    public Ball[][] inverse() {
        return inverse.clone();
    }

    /** An estimate of ‖C‖‖J‖. */
    public Mag condition() {
        return condition;
    }

    /** δ with J δ ≈ −Re F, to 2^−bits or as near as the refinement gets, one complex number for each unknown. */
    public List<Apcomplex> step(List<Ball> values, int bits) {
        List<Ball> residual = values;
        List<Ball> delta = Collections.nCopies(inverse.length, Ball.ZERO);
        int previous = Integer.MAX_VALUE;
        while (!delta.isEmpty()) {
            List<Ball> change =
                    FixedPointMatrix.head(roughInverse.times(FixedPointMatrix.head(residual, headBits)), headBits);
            int size =
                    change.stream().map(Ball::above).reduce(Mag.ZERO, Mag::max).bits();
            if (size < -bits - 7 || size + 2 > previous) {
                break;
            }
            previous = size;
            residual = minus(residual, jacobian.times(change));
            delta = minus(delta, change);
        }
        int places = Decimals.places(Mag.twoTo(-bits)) + 2;
        List<Apcomplex> step = new ArrayList<>();
        for (int k = 0; k < delta.size(); k += 2) {
            step.add(new Apcomplex(Apfloats.real(delta.get(k), places), Apfloats.real(delta.get(k + 1), places)));
        }
        return step;
    }

    private static List<Ball> minus(List<Ball> a, List<Ball> b) {
        return IntStream.range(0, a.size())
                .mapToObj(k -> a.get(k).minus(b.get(k), EXACT))
                .toList();
    }
}
