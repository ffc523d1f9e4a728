package org.boutroux.internal.flow.descent;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.problem.DecimalComplex;
import org.hipparchus.complex.Complex;

/**
 * The equations for the polar part at infinity, in a basis that suits the zeros of one Q.
 *
 * <p>With W the given polar part of √Q, they ask that g = 1 − W/√Q be O(ζ^(−R−1)): the moments ∮ g·ω dζ/2πi vanish for
 * each polynomial ω of degree below R. A zero d of order k has the gradient −k·ω(d)/2. Powers of ζ make that a Vandermonde
 * matrix, whose condition grows as (radius/capacity)^R of the set of zeros. Newton's polynomials ω_n = Π_(j&lt;n) (ζ − x_j)
 * make it triangular, with no entry above the diagonal's if each node x_n is the zero where |ω_n| is largest (Leja's
 * order). The cancellation is then all in the moments, which are summed in long integers.
 */
final class PolarMoments {
    private static final GaussianInteger ZERO = GaussianInteger.of(BigInteger.ZERO);

    private final DoubleDifferential at;
    private final List<Ball> target;

    /** The places are at most about 2^exponent in size. */
    private final int exponent;

    /** The indices of the nodes x_n, and ω_n(d)/|ω_n(x_n)| at each zero d. */
    private final int[] nodes;

    private final Complex[][] basis;

    /** |ω_n(x_n)| in the unit 2^exponent. */
    private final double[] scale;

    /** The bits after the point. */
    private final int fraction;

    private final GaussianInteger[] root;

    /** For the Q {@code at}, of the problem with this {@link #target}. */
    PolarMoments(List<Ball> target, DoubleDifferential at) {
        this.at = at;
        this.target = target;
        int terms = target.size() - 1;
        exponent = Math.getExponent(at.radius()) + 1;
        nodes = new int[terms];
        basis = new Complex[terms][at.zeros()];
        scale = new double[terms];
        Complex[] values = new Complex[at.zeros()];
        Arrays.fill(values, Complex.ONE);
        double size = 1;
        double least = 1;
        for (int n = 0; n < terms; n++) {
            nodes[n] = n == 0 ? farthestFromMean() : largest(values);
            double pivot = Plane.norm(values[nodes[n]]);
            size *= pivot;
            scale[n] = size;
            least = size < least ? size : least;
            for (int k = 0; k < values.length; k++) {
                basis[n][k] = values[k].divide(pivot);
                values[k] = basis[n][k]
                        .multiply(at.place(k).subtract(at.place(nodes[n])))
                        .multiply(Math.scalb(1.0, -exponent));
            }
        }
        // A rounding error grows by about 2^(R + degree) in the series, and by 2^R in the change of basis.
        fraction = 64 + 2 * terms + at.size() - Math.getExponent(least);
        root = root(at);
    }

    /** The coefficients of W over its leading term, a series in 1/ζ, as far as the times give them, to far more than doubles hold. */
    static List<Ball> target(FramedProblem problem) {
        int digits = 40 + 3 * problem.order();
        MathContext context = new MathContext(digits);
        int bits = 4 * digits;
        List<DecimalComplex> times = problem.measured()
                .longer(digits)
                .timesAbout(new DecimalComplex(
                        problem.frame().centreRe(), problem.frame().centreIm()));
        List<Ball> w = new ArrayList<>();

        for (int n = 0; n <= problem.termsAtInfinity(); n++) {
            DecimalComplex ratio = DecimalArithmetic.divide(times.get(n), times.get(0), context);
            w.add(DecimalArithmetic.binary(
                    DecimalArithmetic.scaled(
                            ratio,
                            DecimalArithmetic.powerOfTwo(-n * problem.frame().exponent()),
                            context),
                    bits));
        }
        return w;
    }

    private int farthestFromMean() {
        Complex mean = Complex.ZERO;
        for (int k = 0; k < at.zeros(); k++) {
            mean = mean.add(at.place(k).divide(at.zeros()));
        }
        Complex[] offsets = new Complex[at.zeros()];
        for (int k = 0; k < offsets.length; k++) {
            offsets[k] = at.place(k).subtract(mean);
        }
        return largest(offsets);
    }

    private static int largest(Complex[] values) {
        int largest = 0;
        double size = 0;
        for (int k = 0; k < values.length; k++) {
            double own = Plane.norm(values[k]);
            if (own > size) {
                largest = k;
                size = own;
            }
        }
        return largest;
    }

    /** About the diameter of the zeros: the unit in which a moment is of the size of g beside them. */
    private double width() {
        return nodes.length < 2 ? at.radius() : at.distance(nodes[0], nodes[1]);
    }

    /** Re and Im of each moment of (√Q − W)/√{@code at}, over |ω_n(x_n)| and the width, for this Q or another. */
    double[] defects(DoubleDifferential q) {
        GaussianInteger[] series = q == at ? root.clone() : root(q);
        for (int n = 0; n < series.length; n++) {
            GaussianInteger sum = ZERO;
            for (int k = 1; k < n; k++) {
                sum = sum.plus(series[k].times(root[n - k]));
            }
            series[n] = series[n].plus(target.get(n)
                    .fixed(fraction - n * exponent)
                    .plus(sum.shift(-fraction))
                    .negate());
        }
        // Before round n, series[n + 1 + k] is the moment of ζ^k·ω_n.
        double[] defects = new double[2 * nodes.length];
        for (int n = 0; n < nodes.length; n++) {
            RoughComplex moment = Ball.exact(series[n + 1], exponent - fraction).toComplex();
            defects[2 * n] = moment.re() / scale[n] / width();
            defects[2 * n + 1] = moment.im() / scale[n] / width();
            timesFactor(series, n + 1, place(at, nodes[n]));
        }
        return defects;
    }

    /** √Q over its leading term: the series c in w = 1/ζ with c² = Π (1 − place·w)^order. */
    private GaussianInteger[] root(DoubleDifferential q) {
        GaussianInteger[] series = new GaussianInteger[target.size()];
        Arrays.fill(series, ZERO);
        series[0] = GaussianInteger.ONE.shift(fraction);
        for (int k = 0; k < q.size(); k++) {
            multiply(series, place(q, k), q.order(k) % 2);
        }
        for (int n = 1; n < series.length; n++) {
            GaussianInteger sum = ZERO;
            for (int k = 1; 2 * k <= n; k++) {
                sum = sum.plus(series[k].times(series[n - k]).shift(2 * k < n ? 1 : 0));
            }
            series[n] = series[n].plus(sum.shift(-fraction).negate()).shift(-1);
        }
        for (int k = 0; k < q.size(); k++) {
            multiply(series, place(q, k), q.order(k) / 2);
        }
        return series;
    }

    /** Multiplies a series by (1 − place·w)^power. */
    private static void multiply(GaussianInteger[] series, Ball place, int power) {
        for (int times = power; times > 0; times--) {
            timesFactor(series, 0, place);
        }
        for (int times = power; times < 0; times++) {
            for (int n = 1; n < series.length; n++) {
                series[n] = series[n].plus(product(series[n - 1], place));
            }
        }
    }

    /** Multiplies the series from one index on by 1 − place·w. */
    private static void timesFactor(GaussianInteger[] series, int from, Ball place) {
        Ball opposite = place.negate();
        for (int n = series.length - 1; n > from; n--) {
            series[n] = series[n].plus(product(series[n - 1], opposite));
        }
    }

    private static GaussianInteger product(GaussianInteger x, Ball exact) {
        return x.times(exact.mantissa()).shift(exact.exponent());
    }

    private Ball place(DoubleDifferential q, int k) {
        return Ball.near(new RoughComplex(q.re(k), q.im(k))).shift(-exponent);
    }

    /** Writes the gradients of the {@link #defects} in Re and Im of each zero to the first rows. */
    void gradients(double[][] rows) {
        for (int n = 0; n < nodes.length; n++) {
            for (int k = 0; k < at.zeros(); k++) {
                Complex slope = basis[n][k].multiply(-0.5 * at.order(k) / width());
                rows[2 * n][2 * k] = slope.getReal();
                rows[2 * n][2 * k + 1] = -slope.getImaginary();
                rows[2 * n + 1][2 * k] = slope.getImaginary();
                rows[2 * n + 1][2 * k + 1] = slope.getReal();
            }
        }
    }
}
