package org.boutroux.internal.flow.period;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubleQuadratureTest {
    @ParameterizedTest
    @ValueSource(doubles = {10, 1, 1e-2, 1e-6, 1e-15, 1e-28})
    void ellipticIntegralAtAnyGap(double gap) {
        // ∫ dx/√(x(1 − x)(x + gap)) over [0, 1] is π/AGM(√(1 + gap), √gap).
        DoubleDifferential q =
                new DoubleDifferential(Complex.ONE, new double[] {0, 1, -gap}, new double[3], new int[] {-1, -1, -1});
        double a = Math.sqrt(1 + gap);
        double b = Math.sqrt(gap);
        for (int k = 0; k < 20; k++) {
            double mean = (a + b) / 2;
            b = Math.sqrt(a * b);
            a = mean;
        }
        DoubleQuadrature quadrature = new DoubleQuadrature(q, DoubleQuadrature.FULL);
        quadrature.edge(0, 1);
        assertThat(quadrature.value().norm() * a / Math.PI).isCloseTo(1, within(4e-15));
    }

    @Test
    void sheetIsKeptWhileTheRootWindsManyTimes() {
        // ∫ z^(41/2) dz = z^(43/2)/(43/2), on a chord along which the argument of z turns by 2 radians.
        DoubleDifferential q = new DoubleDifferential(Complex.ONE, new double[1], new double[1], new int[] {41});
        SegmentIntegral segment = SegmentIntegral.integrate(q, Plane.polar(1, -1), Plane.polar(1, 1));
        Complex sheet = segment.atEnd().divide(Plane.polar(1, 20.5));
        assertThat(segment.value()
                        .divide(sheet)
                        .subtract(new Complex(0, 2 * Math.sin(21.5) / 21.5))
                        .norm())
                .isLessThan(1e-14);
    }

    @Test
    void gradientAgreesWithDifferences() {
        double[] re = {0.3, -0.2, 0.9, -1, 1.2, 0.1};
        double[] im = {0.4, 0.1, 0.45, 0, 0.5, -1};
        DoubleDifferential q = new DoubleDifferential(new Complex(1, 2), re, im, new int[] {1, 2, 3, -1, -1, -1});
        DoubleQuadrature quadrature = new DoubleQuadrature(q, DoubleQuadrature.FULL);
        quadrature.edge(0, 2);
        double[] gradient = new double[6];
        quadrature.gradient(gradient);
        for (int column = 0; column < 6; column++) {
            double difference = 0;
            for (int sign = -1; sign <= 1; sign += 2) {
                double[][] moved = {re.clone(), im.clone()};
                moved[column % 2][column / 2] += sign * 1e-6;
                DoubleQuadrature nearby = new DoubleQuadrature(q.movedTo(moved[0], moved[1]), DoubleQuadrature.FULL);
                nearby.edge(0, 2);
                difference += sign * nearby.value().getReal() / 2e-6;
            }
            assertThat(gradient[column]).isCloseTo(difference, within(1e-8));
        }
    }
}
