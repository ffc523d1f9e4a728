package org.boutroux.internal.proof.quadrature;

import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ChebyshevRow;
import org.boutroux.internal.proof.ball.Mag;

/**
 * A factor a + bx of a panel's integrand, x in [−1, 1], with a and b in fixed point. The true coefficients are within
 * {@code radius} of them, the two errors summed. Series are in the Chebyshev basis.
 *
 * <p>The doubles are the same a and b, to 2^-52 of their moduli. {@code SLOP} covers that and the few roundings of any
 * one formula below. See docs/bounds.md, "Factors".
 */
final class PanelFactor {
    /** The padding of a numerator's factor: no bound used for it is below this, so that it can be divided out. */
    static final double PAD = 0x1p-7;

    private static final double SLOP = 0x1p-47;

    private final Ball aLessOne;
    private final Ball b;
    private final double aRe;
    private final double aIm;
    private final double bRe;
    private final double bIm;
    private final double aModulus;
    private final double bModulus;
    private final double semiAxis;
    private final Mag radius;

    private PanelFactor(Ball constant, Ball slope, int bits, boolean monic) {
        Ball a = monic ? Ball.ONE : Ball.exact(constant.fixed(bits), -bits);
        this.aLessOne =
                monic ? Ball.ZERO : Ball.exact(a.mantissa().plus(Ball.of(-1).fixed(bits)), -bits);
        this.b = Ball.exact(slope.fixed(bits), -bits);
        this.radius = constant.radius().plus(slope.radius()).plus(Mag.twoTo(2L - bits));
        var first = a.toComplex();
        var second = b.toComplex();
        aRe = first.re();
        aIm = first.im();
        bRe = second.re();
        bIm = second.im();
        aModulus = modulus(aRe, aIm);
        bModulus = modulus(bRe, bIm);
        semiAxis = (modulus(aRe - bRe, aIm - bIm) + modulus(aRe + bRe, aIm + bIm)) / 2;
    }

    /** constant + slope · x, where the larger coefficient has a modulus near 1. */
    static PanelFactor of(Ball constant, Ball slope, int bits) {
        return new PanelFactor(constant, slope, bits, false);
    }

    /** 1 + slope · x. */
    static PanelFactor onePlus(Ball slope, int bits) {
        return new PanelFactor(Ball.ONE, slope, bits, true);
    }

    static double modulus(double re, double im) {
        return Math.sqrt(re * re + im * im);
    }

    Mag radius() {
        return radius;
    }

    double re(double x) {
        return aRe + bRe * x;
    }

    double im(double x) {
        return aIm + bIm * x;
    }

    /** An upper bound of |a| + |b|. */
    double norm() {
        return (aModulus + bModulus) * (1 + SLOP) + SLOP;
    }

    /** An upper bound of the true factor's modulus for |x| ≤ major, where major ≥ 1. */
    double above(double major) {
        return (aModulus + (bModulus + radius.doubleAbove()) * major) * (1 + SLOP) + SLOP;
    }

    /**
     * A lower bound of the true factor's modulus on the closed ellipse with foci ±1 and this semi-major axis; 1 gives
     * the segment. The semi-major axis (|x − 1| + |x + 1|)/2 through x changes no faster than x does, so with the zero
     * at x₀ = −a/b, |a + bx| = |b||x − x₀| ≥ (|a − b| + |a + b|)/2 − |b| major.
     */
    double below(double major) {
        return semiAxis * (1 - SLOP) - (bModulus + radius.doubleAbove()) * major * (1 + SLOP) - SLOP;
    }

    /** An estimate, for {@link PanelHeuristics}, of the semi-major axis of the ellipse through the zero. */
    double clearance() {
        return semiAxis / bModulus;
    }

    /** Multiplies a series by this factor. */
    void multiplySeries(ChebyshevRow series) {
        series.multiplySeries(aLessOne, b);
    }

    /** Multiplies a measure by this factor, keeping this many of its moments, which is one fewer than were known. */
    void multiplyMoments(ChebyshevRow moments, int count) {
        moments.multiplyMoments(aLessOne, b, count);
    }
}
