package org.boutroux.internal.proof.ball;

/** 1/√w by Newton's iteration, which needs no division and whose last step bounds its own error. */
public final class InverseRoot {
    /** The good bits of a start in doubles. */
    private static final int START = 48;

    private static final FixedPoint HALF = FixedPoint.of(GaussianInteger.ONE, -1);

    private InverseRoot() {}

    /** One of the two values of (mantissa · 2^exponent)^(−1/2), with a radius of at most 2^−bits of its modulus. */
    public static Ball of(GaussianInteger mantissa, int exponent, int bits) {
        // The argument is 4^half · w with max(|Re w|, |Im w|) in [1/2, 2], so the bound below is under 8 units.
        int half = Math.addExact(exponent, mantissa.bitLength()) >> 1;
        int fraction = FixedPoint.limbs(bits + 4);
        return of(FixedPoint.of(mantissa, exponent - 2 * half), fraction)
                .toBall()
                .widen(Mag.twoTo(3L - (long) FixedPoint.BITS * fraction))
                .shift(-half);
    }

    /** One of the two values of w^(−1/2), to within (1 + |w|) |w|^(−1/2) + 3 units u of the last of these limbs. */
    public static FixedPoint of(FixedPoint w, int fraction) {
        if (w.isZero()) {
            throw new IndeterminateException("a radicand could not be told from zero");
        }
        int bits = FixedPoint.BITS * fraction;
        return lastStep(w, rough(w, bits / 2 + 3, Math.abs(w.above().bits()) + 5), fraction);
    }

    /**
     * The step that proves that bound, whatever r is; see docs/bounds.md, "Square roots".
     *
     * <p>With e = 1 − w r², w^(−1/2) = r (1 − e)^(−1/2) = r (1 + e/2) ± |r||e|²/2 for |e| ≤ 1/4. Let U = (1 + |w|) u,
     * which is checked to be below 2^-10. The computed e errs by at most U and is checked to be at most √U/2, so the
     * true |e|² is under 0.3 U. The two last products err by 2u in all.
     */
    static FixedPoint lastStep(FixedPoint w, FixedPoint r, int fraction) {
        int bits = FixedPoint.BITS * fraction;
        FixedPoint e = residual(w, r, fraction);
        Mag allowed = w.below().max(Mag.ONE).shift(-bits - 2L);
        if (w.above().plus(Mag.ONE).bits() > bits - 10
                || !e.above().times(e.above()).atMost(allowed)) {
            throw new IndeterminateException("a square root did not converge");
        }
        return step(r, e, fraction);
    }

    private static FixedPoint residual(FixedPoint w, FixedPoint r, int fraction) {
        return FixedPoint.ONE.minus(w.times(r.times(r, fraction), fraction));
    }

    private static FixedPoint step(FixedPoint r, FixedPoint e, int fraction) {
        return r.plus(r.times(e, fraction).times(HALF, fraction));
    }

    /** Only suggests: about this many good bits, where fixed point loses {@code loss} to the size of w. */
    private static FixedPoint rough(FixedPoint w, int bits, int loss) {
        if (bits > START) {
            int fraction = FixedPoint.limbs(bits + loss);
            FixedPoint r = rough(w, bits / 2 + 2, loss);
            return step(r, residual(w, r, fraction), fraction);
        }
        RoughComplex head = w.head();
        int half = (Math.getExponent(Math.abs(head.re()) + Math.abs(head.im())) + 1) >> 1;
        double scale = Math.scalb(1.0, -2 * half);
        double re = head.re() * scale;
        double im = head.im() * scale;
        double modulus = Math.sqrt(re * re + im * im);
        double large = Math.sqrt((modulus + Math.abs(re)) / 2);
        double small = im / (2 * large);
        return FixedPoint.near(
                (re >= 0 ? large : small) / modulus, (re >= 0 ? -small : -large) / modulus, -half - w.exponent() / 2);
    }
}
