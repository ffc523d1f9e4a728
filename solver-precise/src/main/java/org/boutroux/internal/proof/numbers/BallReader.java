package org.boutroux.internal.proof.numbers;

import java.math.BigInteger;
import java.util.Map;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.problem.Expression;
import org.boutroux.problem.internal.Algebra;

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
                return expression.evaluate(new Reader(parameters, raise == 0 ? bits : bits + (64 << raise)));
            } catch (IndeterminateException e) {
                if (raise == RAISES) {
                    throw e;
                }
            }
        }
    }

    /** A ball, and whether the number in it is known to be real. */
    private record Value(Ball ball, boolean real) {
        Value {
            ball = real ? ball.re() : ball;
        }

        int sign() {
            return real ? ball.signOfRe() : 0;
        }
    }

    private record Reader(Map<String, Ball> parameters, int bits) implements Algebra<Value> {
        @Override
        public Value exact(BigInteger re, BigInteger im, BigInteger denominator) {
            return new Value(Ball.ratio(new GaussianInteger(re, im), denominator, bits), im.signum() == 0);
        }

        @Override
        public Value pi() {
            return new Value(ElementaryFunctions.pi(bits), true);
        }

        @Override
        public Value parameter(String name) {
            Ball value = parameters.get(name);
            if (value == null) {
                throw new IllegalArgumentException("the parameter " + name + " has no value");
            }
            return new Value(value, true);
        }

        @Override
        public Value add(Value a, Value b) {
            return new Value(a.ball.plus(b.ball, bits), a.real && b.real);
        }

        @Override
        public Value subtract(Value a, Value b) {
            return add(a, negate(b));
        }

        @Override
        public Value multiply(Value a, Value b) {
            return new Value(a.ball.times(b.ball, bits), a.real && b.real);
        }

        @Override
        public Value divide(Value a, Value b) {
            return new Value(a.ball.over(b.ball, bits), a.real && b.real);
        }

        @Override
        public Value negate(Value a) {
            return new Value(a.ball.negate(), a.real);
        }

        @Override
        public Value power(Value a, int n) {
            return new Value(a.ball.power(n, bits), a.real);
        }

        @Override
        public Value sqrt(Value a) {
            return a.sign() < 0
                    ? new Value(SquareRoot.principal(a.ball.negate(), bits).timesI(), false)
                    : new Value(SquareRoot.principal(a.ball, bits), a.sign() > 0);
        }

        @Override
        public Value exp(Value a) {
            return new Value(ElementaryFunctions.exp(a.ball, bits), a.real);
        }

        @Override
        public Value log(Value a) {
            return a.sign() < 0
                    ? new Value(
                            ElementaryFunctions.log(a.ball.negate(), bits)
                                    .plus(pi().ball.timesI(), bits),
                            false)
                    : new Value(ElementaryFunctions.log(a.ball, bits), a.sign() > 0);
        }

        // 2i sin a = exp(ia) − exp(−ia).
        @Override
        public Value sin(Value a) {
            Ball turn = ElementaryFunctions.exp(a.ball.timesI(), bits);
            return new Value(turn.inverse(bits).minus(turn, bits).timesI().shift(-1), a.real);
        }

        @Override
        public Value cos(Value a) {
            Ball turn = ElementaryFunctions.exp(a.ball.timesI(), bits);
            return new Value(turn.inverse(bits).plus(turn, bits).shift(-1), a.real);
        }
    }
}
