package org.boutroux.internal.proof.ball;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** π, exp and log in balls. The bounds are derived in docs/bounds.md, "Elementary functions". */
public final class ElementaryFunctions {
    /** π is remembered at multiples of this many bits. A result depends on the bits asked for alone. */
    private static final int PI_STEP = 512;

    private static final Map<Integer, Ball> PI = new ConcurrentHashMap<>();

    private ElementaryFunctions() {}

    public static Ball pi(int bits) {
        return PI.computeIfAbsent(((bits + 32) / PI_STEP + 1) * PI_STEP, ElementaryFunctions::machin)
                .round(bits);
    }

    /** π = 16 arctan(1/5) − 4 arctan(1/239). */
    static Ball machin(int bits) {
        return arctanOfInverse(5, bits)
                .shift(4)
                .minus(arctanOfInverse(239, bits).shift(2), bits);
    }

    /**
     * Σ (−1)^k / ((2k + 1) n^(2k+1)). Floors of quotients nest, so each term is its exact value's floor and errs by less
     * than a unit. The series alternates, so the tail from the first power that floors to 0 is below a unit too.
     */
    static Ball arctanOfInverse(long n, int bits) {
        BigInteger square = BigInteger.valueOf(n * n);
        BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(n));
        BigInteger sum = BigInteger.ZERO;
        int k = 0;
        for (; power.signum() > 0; k++) {
            BigInteger term = power.divide(BigInteger.valueOf(2L * k + 1));
            sum = k % 2 == 0 ? sum.add(term) : sum.subtract(term);
            power = power.divide(square);
        }
        return new Ball(GaussianInteger.of(sum), -bits, Mag.of(k + 1.0).shift(-bits));
    }

    /** exp z = (exp(z / 2^h))^(2^h). */
    public static Ball exp(Ball z, int bits) {
        int size = Math.max(0, z.above().bits());
        if (size > 1 << 16 || z.re().above().bits() > 26) {
            throw new IndeterminateException("the argument of an exponential is too large");
        }
        int halvings = Math.max(0, z.above().bits() + 1 + (int) Math.sqrt(bits / 2.0));
        int work = bits + halvings + 16;
        Ball sum = expSeries(z.shift(-halvings), work, work);
        for (int k = 0; k < halvings; k++) {
            sum = sum.times(sum, work);
        }
        return sum.round(bits);
    }

    /** exp w for |w| ≤ 1, summed to a term below 2^−work ≤ 1. The tail after w^k/k!, k ≥ 1, is at most that term. */
    static Ball expSeries(Ball w, int work, int bits) {
        if (!w.above().atMost(Mag.ONE)) {
            throw new IndeterminateException("the argument of an exponential is too large");
        }
        Ball term = Ball.ONE;
        Ball sum = Ball.ONE;
        for (int k = 1; term.above().bits() > -work; k++) {
            // A term is needed only to the sum's last place.
            int length = Math.max(32, work + term.above().bits());
            term = term.times(w, length).over(k, length);
            sum = sum.plus(term, bits);
        }
        return sum.widen(term.above());
    }

    /** The principal logarithm, of a ball that is proved to miss the cut (−∞, 0]. */
    public static Ball log(Ball z, int bits) {
        Ball w = SquareRoot.principal(z, bits + 16);
        // The doubles, StrictMath included, only suggest a start.
        RoughComplex direction = w.direction();
        double twos = (double) w.exponent() + w.mantissa().bitLength();
        double modulus = StrictMath.hypot(direction.re(), direction.im());
        Ball y = Ball.near(new RoughComplex(
                StrictMath.log(modulus) + twos * StrictMath.log(2), StrictMath.atan2(direction.im(), direction.re())));
        return refineLog(w, y, bits + 48).shift(1).round(bits);
    }

    /** log |z|. */
    public static Ball logModulus(Ball z, int bits) {
        return log(z.times(z.conjugate(), bits + 8).re(), bits).re().shift(-1);
    }

    /**
     * The principal log w for Re w &gt; 0, from any start. With δ = w exp(−y) − 1, y + log(1 + δ) is a logarithm of w, and
     * |log(1 + δ) − δ| ≤ |δ|² for |δ| ≤ 1/2. With |Im y| ≤ 2 its imaginary part is below π, so it is the principal one.
     */
    static Ball refineLog(Ball w, Ball start, int bits) {
        Ball y = bits <= 64
                ? start
                : refineLog(w.midpoint(), start, bits / 2 + 24).midpoint();
        Ball delta = w.times(exp(y.negate(), bits), bits).minus(Ball.ONE, bits);
        if (!delta.above().atMost(Mag.twoTo(-1)) || !y.im().above().atMost(Mag.twoTo(1))) {
            throw new IndeterminateException("the argument of a logarithm could not be told from zero");
        }
        return y.plus(delta, bits).widen(delta.above().power(2));
    }
}
