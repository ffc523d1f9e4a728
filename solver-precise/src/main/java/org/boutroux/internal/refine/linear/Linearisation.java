package org.boutroux.internal.refine.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.MatrixNorms;
import org.boutroux.internal.proof.equations.NewtonHints;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.threads.Cancellation;

/**
 * Newton's linear system J δ = −F in Apfloat, by iterative refinement: a rough inverse C gives the next few digits of δ,
 * and the residual is updated exactly. Only C costs n³, and that in doubles.
 */
public final class Linearisation {

    private final Apfloat[][] jacobian;
    private final Ball[][] inverse;
    private final Apfloat[][] roughInverse;
    private final Mag condition;
    private final int inverseDigits;

    private Linearisation(Apfloat[][] jacobian, Ball[][] inverse, Mag condition, int inverseDigits) {
        this.jacobian = jacobian;
        this.inverse = inverse;
        this.roughInverse = midpoints(inverse, Decimals.places(MatrixNorms.of(inverse)) + inverseDigits + 2);
        this.condition = condition;
        this.inverseDigits = inverseDigits;
    }

    /**
     * Prepares to solve with this Jacobian.
     *
     * @param matrix real balls, at least as many rows as columns, whose columns go in pairs: Re and Im of an unknown
     * @param bits the precision of the matrix
     */
    public static Linearisation of(Ball[][] matrix, int bits) {
        if (matrix.length == 0 || matrix[0].length == 0) {
            return new Linearisation(new Apfloat[matrix.length][0], new Ball[0][], Mag.ONE, 16);
        }
        Mag size = MatrixNorms.of(matrix);
        if (size.isZero()) {
            throw new IndeterminateException("the Jacobian is singular");
        }
        int available = (int) (bits / Decimals.BITS_PER_DIGIT) + 4;
        Apfloat[][] jacobian = midpoints(matrix, Decimals.places(size) + available);
        Ball[][] inverse =
                RoughInverse.of(matrix, bits).orElseThrow(() -> new IndeterminateException("the Jacobian is singular"));
        Mag condition = MatrixNorms.of(inverse).times(size);
        return new Linearisation(jacobian, inverse, condition, 16 + Decimals.places(Mag.ONE.over(condition)));
    }

    private static Apfloat[][] midpoints(Ball[][] matrix, int places) {
        Apfloat[][] midpoints = new Apfloat[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            midpoints[i] =
                    Arrays.stream(matrix[i]).map(x -> Apfloats.real(x, places)).toArray(Apfloat[]::new);
        }
        return midpoints;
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
        int places = Decimals.places(Mag.twoTo(-bits)) + 2;
        Apfloat[] residual = values.stream().map(f -> Apfloats.real(f, places)).toArray(Apfloat[]::new);
        Apfloat[] delta = new Apfloat[inverse.length];
        Arrays.fill(delta, Apfloat.ZERO);
        long previous = Long.MAX_VALUE;
        while (delta.length > 0) {
            Apfloat[] heads = Arrays.stream(residual)
                    .map(r -> Apfloats.head(r, inverseDigits))
                    .toArray(Apfloat[]::new);
            Apfloat[] change = times(roughInverse, heads);
            long scale = Arrays.stream(change).mapToLong(Apfloat::scale).max().orElseThrow();
            if (scale < -places || scale >= previous) {
                break;
            }
            previous = scale;
            Arrays.setAll(
                    change,
                    k -> change[k].scale() < scale - inverseDigits
                            ? Apfloat.ZERO
                            : Apfloats.head(change[k], inverseDigits));
            Apfloat[] effect = times(jacobian, change);
            Arrays.setAll(residual, j -> residual[j].subtract(effect[j]));
            Arrays.setAll(delta, k -> delta[k].subtract(change[k]));
        }
        List<Apcomplex> step = new ArrayList<>();
        for (int k = 0; k < delta.length; k += 2) {
            step.add(new Apcomplex(delta[k], delta[k + 1]));
        }
        return step;
    }

    private static Apfloat[] times(Apfloat[][] matrix, Apfloat[] vector) {
        Apfloat[] product = new Apfloat[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            Cancellation.check();
            Apfloat sum = Apfloat.ZERO;
            for (int k = 0; k < vector.length; k++) {
                sum = sum.add(matrix[i][k].multiply(vector[k]));
            }
            product[i] = sum;
        }
        return product;
    }
}
