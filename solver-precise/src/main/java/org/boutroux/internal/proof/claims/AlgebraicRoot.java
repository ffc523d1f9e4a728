package org.boutroux.internal.proof.claims;

import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Expression;

/** Encloses a root of a polynomial with exact coefficients, in a printed disc. */
public final class AlgebraicRoot {
    private static final int MOST_STEPS = 40;

    private AlgebraicRoot() {}

    /**
     * A ball inside the disc that holds a root, found by Newton's method from the midpoint. A polynomial f of degree n has
     * a root within n·|f(x)/f′(x)| of any x, since f′/f = Σ 1/(x − root).
     *
     * @param coefficients highest power first
     * @param bits about the relative accuracy wanted of a simple root
     * @throws IndeterminateException if none is proved to lie in the disc
     */
    public static Ball in(Disc disc, List<Expression> coefficients, int bits) {
        int work = 2
                        * Math.min(
                                CertificateVerifier.MOST_BITS,
                                Math.max(bits, Decimals.bits(disc.rad().scale())))
                + 256;
        List<Ball> f = read(coefficients, work);
        List<Ball> slope = IntStream.range(0, f.size() - 1)
                .mapToObj(n -> f.get(n).times(Ball.of(f.size() - 1L - n), work))
                .toList();
        Ball x = CertificateForm.midpoint(disc, work).midpoint();
        Ball step = value(f, x, work).over(value(slope, x, work), work);
        for (int n = 0;
                n < MOST_STEPS && !step.above().atMost(x.above().shift(-work * 3L / 4)) && step.excludesZero();
                n++) {
            x = x.minus(step, work).midpoint();
            step = value(f, x, work).over(value(slope, x, work), work);
        }
        Ball root = x.widen(step.above().times(f.size() - 1.0));
        if (!Decimals.encloses(disc, root)) {
            throw new IndeterminateException("no root of the exact polynomial was found in a printed disc");
        }
        return root;
    }

    /** True if the polynomial is proved to have no root in the disc; false means "not proved". */
    public static boolean noneIn(Disc disc, List<Expression> coefficients) {
        int bits = 256 + Math.min(2048, Math.max(0, Decimals.bits(disc.rad().scale())));
        return value(read(coefficients, bits), Decimals.ball(disc, bits), bits).excludesZero();
    }

    private static List<Ball> read(List<Expression> coefficients, int bits) {
        return coefficients.stream().map(c -> BallReader.read(c, bits)).toList();
    }

    private static Ball value(List<Ball> coefficients, Ball x, int bits) {
        Ball sum = Ball.ZERO;
        for (Ball coefficient : coefficients) {
            sum = sum.times(x, bits).plus(coefficient, bits);
        }
        return sum;
    }
}
