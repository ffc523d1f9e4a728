package org.boutroux.internal.exact;

import java.math.BigInteger;
import java.util.Map;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.problem.internal.Algebra;

/**
 * The one evaluation of expressions in balls, for the zero tests and for the proof. An operation throws
 * {@code IndeterminateException} if a ball is too wide for it.
 *
 * @param parameters each stands for every real number in its ball
 */
public record BallAlgebra(Map<String, Ball> parameters, int bits) implements Algebra<BallAlgebra.Value> {
    /** A ball, and whether the number in it is known to be real. */
    public record Value(Ball ball, boolean real) {
        public Value {
            ball = real ? ball.re() : ball;
        }

        private int sign() {
            return real ? ball.signOfRe() : 0;
        }
    }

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

    // 2i sin a = exp(ia) − exp(−ia). Where that would cancel altogether, |sin a − a| ≤ |a|³ for |a| ≤ 1.
    @Override
    public Value sin(Value a) {
        if (a.ball.above().bits() < -bits / 2) {
            return new Value(a.ball.widen(a.ball.above().power(3)), a.real);
        }
        Ball turn = ElementaryFunctions.exp(a.ball.timesI(), bits);
        return new Value(turn.inverse(bits).minus(turn, bits).timesI().shift(-1), a.real);
    }

    @Override
    public Value cos(Value a) {
        Ball turn = ElementaryFunctions.exp(a.ball.timesI(), bits);
        return new Value(turn.inverse(bits).plus(turn, bits).shift(-1), a.real);
    }
}
