package org.boutroux.internal.proof.ball;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Numbers for the tests of fixed point: random limbs, and the extreme ones that would overflow a sum first. */
final class ExtremeLimbs {
    /** No sum or product of the tests' balls is rounded at this length. */
    static final int EXACT = 1 << 20;

    private ExtremeLimbs() {}

    /** This limb, repeated. */
    static BigInteger repeated(long limb, int count) {
        BigInteger base = BigInteger.ONE.shiftLeft(Limbs.BITS);
        return base.pow(count)
                .subtract(BigInteger.ONE)
                .divide(base.subtract(BigInteger.ONE))
                .multiply(BigInteger.valueOf(limb));
    }

    static BigInteger integer(Random random, int limbs) {
        int style = random.nextInt(4);
        if (style < 2) {
            return repeated(style == 0 ? -(1L << 51) : (1L << 51) - 1, limbs);
        }
        BigInteger x = BigInteger.ZERO;
        for (int k = 0; k < limbs; k++) {
            x = x.shiftLeft(Limbs.BITS)
                    .add(BigInteger.valueOf(style == 2 && random.nextBoolean() ? 0 : random.nextLong() >> 12));
        }
        return x;
    }

    /** A number with this many limbs, between about B^−2 and B^3. */
    static Ball number(Random random, int limbs, boolean real) {
        int exponent = Limbs.BITS * (random.nextInt(5) - 2 - limbs) + (random.nextBoolean() ? 0 : random.nextInt(52));
        return Ball.exact(
                new GaussianInteger(integer(random, limbs), real ? BigInteger.ZERO : integer(random, limbs)), exponent);
    }

    static List<Ball> numbers(Random random, int count, int limbs) {
        boolean real = random.nextInt(3) == 0;
        return IntStream.range(0, count)
                .mapToObj(j -> number(random, limbs, real))
                .toList();
    }

    static void repeat(int trials, Consumer<Random> check) {
        Random random = new Random(trials);
        for (int trial = 0; trial < trials; trial++) {
            check.accept(random);
        }
    }
}
