package org.boutroux.internal.proof.ball;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.FixedPointVector.Head;

/**
 * 1/√w by Newton's iteration, which needs no division and whose last step bounds its own error: with e = 1 − w r², one value
 * of w^(−1/2) is r (1 − e)^(−1/2) = r (1 + e/2) ± |r||e|²/2 for |e| ≤ 1/4. In fixed point one more term is taken, so that r
 * need have only a third of the bits. See docs/bounds.md, "Square roots".
 */
public final class InverseRoot {
    /** The good bits of a start in doubles. */
    private static final int START = 48;

    private static final FixedPointVector CONSTANTS = FixedPointVector.of(List.of(Ball.ONE, Ball.ONE.shift(-3)));

    private InverseRoot() {}

    /** One of the two values of w^(−1/2) at the ball's midpoint, with a radius of about 2^−bits of its modulus. */
    public static Ball of(Ball w, int bits) {
        if (w.mantissa().isZero()) {
            throw new IndeterminateException("a radicand could not be told from zero");
        }
        Ball r = bits / 2 + 4 > START ? of(w, bits / 2 + 4) : start(w);
        return lastStep(w.midpoint(), r.midpoint(), bits + 8);
    }

    /** Holds a root, whatever r is. */
    static Ball lastStep(Ball w, Ball r, int bits) {
        Ball e = Ball.ONE.minus(w.times(r.times(r, bits), bits), bits);
        Mag size = e.above();
        if (!size.atMost(Mag.twoTo(-2))) {
            throw new IndeterminateException("a square root did not converge");
        }
        return r.plus(r.times(e, bits / 2 + 8).shift(-1), bits)
                .widen(r.above().times(size).times(size).shift(-1));
    }

    /** For each entry one of the two values, to within (1 + |w|) |w|^(−1/2) + 3 units u = 2^−bits. */
    public static FixedPointVector of(FixedPointVector w, int bits) {
        List<Head> starts = new ArrayList<>();
        int loss = 0;
        for (int j = 0; j < w.size(); j++) {
            Head head = w.head(j);
            Mag size = head.above();
            if (size.isZero()) {
                throw new IndeterminateException("a radicand could not be told from zero");
            }
            starts.add(start(head));
            loss = Math.max(loss, Math.abs(size.bits()));
        }
        return lastStep(w, rough(w, FixedPointVector.near(starts), bits / 3 + 4, loss), bits);
    }

    /**
     * The step that proves that bound, whatever r is. Let U = (1 + |w|) u, which is checked to be below 2^-10. The computed e
     * errs by under 3U/4 and is checked to have |e|³ ≤ U/8, so the terms beyond e² are under U/20.
     */
    static FixedPointVector lastStep(FixedPointVector w, FixedPointVector r, int bits) {
        FixedPointVector e = residual(w, r, bits);
        for (int j = 0; j < w.size(); j++) {
            Head head = w.head(j);
            Mag size = e.head(j).above();
            if (head.above().plus(Mag.ONE).bits() > bits - 10
                    || !size.times(size)
                            .times(size)
                            .atMost(head.below().max(Mag.ONE).shift(-bits - 3L))) {
                throw new IndeterminateException("a square root did not converge");
            }
        }
        return step(r, e, bits);
    }

    private static FixedPointVector residual(FixedPointVector w, FixedPointVector r, int bits) {
        return CONSTANTS.repeated(0, w.size()).minus(w.times(r.times(r, bits), bits));
    }

    /** r + r (4e + 3e²)/8. */
    private static FixedPointVector step(FixedPointVector r, FixedPointVector e, int bits) {
        int n = r.size();
        FixedPointVector terms = FixedPointVector.combination(
                n, new LinearTerms(e).add(0, 0, n, 4), new LinearTerms(e.times(e, bits)).add(0, 0, n, 3));
        return r.plus(r.times(terms, bits).times(CONSTANTS.repeated(1, n), bits));
    }

    /** Only suggests: about this many good bits, where fixed point loses {@code loss} to the size of w. */
    private static FixedPointVector rough(FixedPointVector w, FixedPointVector start, int bits, int loss) {
        if (bits <= START) {
            return start;
        }
        FixedPointVector r = rough(w, start, bits / 3 + 3, loss);
        // A product is far better than its bound, by the guard bits.
        return step(r, residual(w, r, bits + loss - 4), bits + loss - 4);
    }

    private static Ball start(Ball w) {
        Head root = start(new Head(w.direction(), w.exponent() + w.mantissa().bitLength()));
        return Ball.near(root.value()).round(51).shift(root.exponent());
    }

    /** Only suggests: the inverse root in doubles. */
    private static Head start(Head w) {
        double re = w.value().re() * (1 + (w.exponent() & 1));
        double im = w.value().im() * (1 + (w.exponent() & 1));
        double modulus = Math.sqrt(re * re + im * im);
        double large = Math.sqrt((modulus + Math.abs(re)) / 2);
        double small = im / (2 * large);
        double scale = Math.scalb(1.0, Math.getExponent(large) + 1);
        return new Head(
                new RoughComplex(
                        (re >= 0 ? large : small) * scale / modulus, (re >= 0 ? -small : -large) * scale / modulus),
                -(w.exponent() >> 1) - Math.getExponent(scale));
    }
}
