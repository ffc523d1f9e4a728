package org.boutroux.internal.proof.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;

/**
 * What one finite pole p adds to Φ = V/2: c_1 log(z − p) + Σ_(n≥2) c_n (z − p)^(1−n)/(1 − n).
 *
 * @param polar c_1 … c_k
 * @param side the sign of Im p
 */
record FieldTerm(Expression place, Ball at, List<Ball> polar, int side) {

    static FieldTerm of(Pole pole, int bits) {
        Ball at = BallReader.read(pole.at(), bits);
        boolean real = pole.at().isReal();
        if (!real && !at.im().excludesZero()) {
            throw new IndeterminateException("a pole could not be told from the real axis");
        }
        List<Ball> polar = new ArrayList<>(
                pole.polar().stream().map(c -> BallReader.read(c, bits)).toList());
        Collections.reverse(polar);
        return new FieldTerm(
                pole.at(),
                real ? at.re() : at,
                polar,
                real ? 0 : at.im().mantissa().re().signum());
    }

    /** k. */
    int order() {
        return polar.size();
    }

    /** c_1, which is real. */
    Ball residue() {
        return polar.get(0).re();
    }

    /** The coefficient of (z − p)^−j, for 1 ≤ j &lt; k. */
    Ball coefficient(int j, int bits) {
        return polar.get(j).over(j, bits).negate();
    }

    /** The term without its logarithm. */
    Ball rational(Ball z, int bits) {
        Ball sum = Ball.ZERO;
        for (int j = order() - 1; j >= 1; j--) {
            sum = sum.plus(coefficient(j, bits), bits).over(z.minus(at, bits), bits);
        }
        return sum;
    }

    /** The real part of the term. */
    Ball re(Ball z, int bits) {
        return rational(z, bits)
                .plus(residue().times(ElementaryFunctions.logModulus(z.minus(at, bits), bits), bits), bits)
                .re();
    }
}
