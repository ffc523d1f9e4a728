package org.boutroux.internal.trajectory;

import org.boutroux.internal.threads.Cancellation;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;

/**
 * A regular point with the value of y = √Q on one sheet. Nearby values come as ratios to this one, which need no
 * branch cut and stay near 1 at every scale.
 */
final class RegularPoint {
    /** Over one stride, five nodes err by about 25^−10. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5, 0, 1);

    private final Divisor q;
    private final AnchoredPoint spot;
    private final Complex phase;
    private final double logModulus;
    private final double[] inverseRe;
    private final double[] inverseIm;
    private final Complex slope;

    /** The point at which y = phase · exp(logModulus). */
    RegularPoint(Divisor q, AnchoredPoint at, Complex phase, double logModulus) {
        Cancellation.check();
        this.q = q;
        this.phase = phase;
        this.logModulus = logModulus;
        spot = q.nearest(at);
        inverseRe = new double[q.size()];
        inverseIm = new double[q.size()];
        double re = 0;
        double im = 0;
        for (int j = 0; j < q.size(); j++) {
            double x = q.betweenRe(j, spot.anchor()) + spot.offset().getReal();
            double y = q.betweenIm(j, spot.anchor()) + spot.offset().getImaginary();
            // 1/(z − b_j), scaled so that no square underflows.
            double scale = 1 / (Math.abs(x) + Math.abs(y));
            x *= scale;
            y *= scale;
            scale /= x * x + y * y;
            inverseRe[j] = x * scale;
            inverseIm[j] = -y * scale;
            re += q.order(j) * inverseRe[j];
            im += q.order(j) * inverseIm[j];
        }
        slope = new Complex(re / 2, im / 2);
    }

    /** The point, anchored at the nearest critical point. */
    AnchoredPoint spot() {
        return spot;
    }

    /** The distance to the nearest critical point. */
    double clearance() {
        return spot.offset().norm();
    }

    /** y/|y|. */
    Complex phase() {
        return phase;
    }

    double modulus() {
        return Math.exp(logModulus);
    }

    /** log(|y| · clearance): the size of the changes in u hereabouts. */
    double logRelief() {
        return logModulus + Math.log(clearance());
    }

    /** y′/y. */
    Complex slope() {
        return slope;
    }

    /** The longest step for which {@link #ratio} and {@link #integral} are good. */
    double stride() {
        return Math.min(0.15 * clearance(), 0.4 / slope.norm());
    }

    /** y(z + step)/y(z) = √Π (1 + step/(z − b_j))^m_j. */
    Complex ratio(Complex step) {
        double[] above = {1, 0};
        double[] below = {1, 0};
        for (int j = 0; j < inverseRe.length; j++) {
            double x = 1 + step.getReal() * inverseRe[j] - step.getImaginary() * inverseIm[j];
            double y = step.getReal() * inverseIm[j] + step.getImaginary() * inverseRe[j];
            double[] product = q.order(j) > 0 ? above : below;
            for (int k = Math.abs(q.order(j)); k > 0; k--) {
                double re = product[0] * x - product[1] * y;
                product[1] = product[0] * y + product[1] * x;
                product[0] = re;
            }
        }
        return new Complex(above[0], above[1])
                .divide(new Complex(below[0], below[1]))
                .sqrt();
    }

    /** ∫ y dz over the step, divided by y here. */
    Complex integral(Complex step) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
            sum = sum.add(ratio(step.multiply(RULE.getPoint(k))).multiply(RULE.getWeight(k)));
        }
        return sum.multiply(step);
    }

    /** The place a step away, on the same sheet. */
    RegularPoint moved(Complex step) {
        Complex y = ratio(step).multiply(phase);
        double growth = y.norm();
        AnchoredPoint next = new AnchoredPoint(spot.anchor(), spot.offset().add(step));
        return new RegularPoint(q, next, y.divide(growth), logModulus + Math.log(growth));
    }

    /** +1 if {@code other}, which is close by, is on this sheet, and −1 if not. */
    int sheetOf(RegularPoint other) {
        return phase.multiply(other.phase.conjugate()).getReal() >= 0 ? 1 : -1;
    }
}
