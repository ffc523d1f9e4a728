package org.boutroux.internal.proof.numbers;

import java.util.Map;
import org.boutroux.internal.exact.BallAlgebra;
import org.boutroux.internal.exact.BallAlgebra.Value;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.problem.Expression;

/** Encloses exact expressions. A parameter stands for every real number in its ball. */
public final class BallReader {
    /** The precision is doubled at most this often to get past a cancellation or away from a cut. */
    private static final int RAISES = 9;

    private BallReader() {}

    /** A ball with about this many good bits, unless the value cannot be told from 0. */
    public static Ball read(Expression expression, int bits) {
        return read(expression, Map.of(), bits);
    }

    public static Ball read(Expression expression, Map<String, Ball> parameters, int bits) {
        Ball value = evaluate(expression, parameters, bits + 16).ball();
        for (int raise = 1; raise <= RAISES && !value.radius().shift(bits).atMost(value.below()); raise++) {
            Ball finer = evaluate(expression, parameters, bits + (32 << raise)).ball();
            if (!finer.radius().shift(1).lessThan(value.radius())) {
                break;
            }
            value = finer;
        }
        return value;
    }

    /** A ball whose radius aims at the tolerance. The parameters' own radii may keep it wider. */
    public static Ball within(Expression expression, Map<String, Ball> parameters, Mag tolerance) {
        int bits = Math.max(64, 16 - tolerance.bits());
        Ball value = evaluate(expression, parameters, bits).ball();
        for (int raise = 0; raise < 3 && !value.radius().atMost(tolerance); raise++) {
            bits += value.radius().over(tolerance).bits() + 16;
            value = evaluate(expression, parameters, bits).ball();
        }
        return value;
    }

    /** True if the expression is proved real for all real parameters in their balls; false means "not proved". */
    public static boolean isReal(Expression expression, Map<String, Ball> parameters) {
        return expression.isReal() || evaluate(expression, parameters, 128).real();
    }

    private static Value evaluate(Expression expression, Map<String, Ball> parameters, int bits) {
        for (int raise = 0; ; raise++) {
            try {
                return expression.evaluate(new BallAlgebra(parameters, raise == 0 ? bits : bits + (64 << raise)));
            } catch (IndeterminateException e) {
                if (raise == RAISES) {
                    throw e;
                }
            }
        }
    }
}
