package org.boutroux.internal.proof.quadrature;

import java.util.Arrays;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.FixedPoint;
import org.boutroux.internal.proof.ball.GaussianInteger;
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

    private final FixedPoint a;
    private final FixedPoint halfB;
    private final boolean monic;
    private final double aRe;
    private final double aIm;
    private final double bRe;
    private final double bIm;
    private final double aModulus;
    private final double bModulus;
    private final double semiAxis;
    private final Mag radius;

    private PanelFactor(Ball constant, Ball slope, int bits, boolean monic) {
        GaussianInteger cutConstant = constant.fixed(bits);
        GaussianInteger cutSlope = slope.fixed(bits);
        this.a = monic ? FixedPoint.ONE : FixedPoint.of(cutConstant, -bits);
        this.halfB = FixedPoint.of(cutSlope, -bits - 1);
        this.monic = monic;
        this.radius = constant.radius().plus(slope.radius()).plus(Mag.twoTo(2L - bits));
        var first = Ball.exact(cutConstant, -bits).toComplex();
        var second = Ball.exact(cutSlope, -bits).toComplex();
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

    /** An estimate, likewise, of the real part of the zero. */
    double zeroRe() {
        return -(aRe * bRe + aIm * bIm) / (bModulus * bModulus);
    }

    /**
     * The series times this factor, by 2x T_j = T_(j+1) + T_|j−1|. Each coefficient is rounded by under 3/2 units, and a
     * last one that comes out as 0 is left off.
     */
    FixedPoint[] times(FixedPoint[] c, int fraction) {
        FixedPoint[] product = new FixedPoint[c.length + 1];
        for (int j = 0; j < product.length; j++) {
            FixedPoint lower = j == 0 ? FixedPoint.ZERO : j == 1 ? c[0].plus(c[0]) : c[j - 1];
            FixedPoint neighbours = j + 1 < c.length ? lower.plus(c[j + 1]) : lower;
            product[j] = combine(j < c.length ? c[j] : FixedPoint.ZERO, neighbours, fraction);
        }
        return product[c.length].isZero() ? Arrays.copyOf(product, c.length) : product;
    }

    /** From the moments of a measure, one fewer of that measure times this factor, rounded likewise. */
    FixedPoint[] timesMoments(FixedPoint[] moments, int fraction) {
        FixedPoint[] product = new FixedPoint[moments.length - 1];
        for (int j = 0; j < product.length; j++) {
            product[j] = combine(moments[j], moments[j + 1].plus(moments[Math.abs(j - 1)]), fraction);
        }
        return product;
    }

    /** a · own + b · neighbours / 2. */
    private FixedPoint combine(FixedPoint own, FixedPoint neighbours, int fraction) {
        return (monic ? own : a.times(own, fraction)).plus(halfB.times(neighbours, fraction));
    }
}
