package org.boutroux.internal.flow.balayage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.boutroux.internal.flow.balayage.FramedField.FieldPole;
import org.boutroux.internal.flow.descent.LuFactors;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.internal.threads.Cancellation;
import org.hipparchus.complex.Complex;

/**
 * The signed measure of mass 1 on given cuts whose effective potential is constant there. All its edges are hard, so
 * finding it is a linear problem.
 *
 * <p>Let R = √Π(z − edge), let B have one zero g_j in each gap, and W = R/B. Then y = Φ′ − ∫ dσ(x)/(z − x) is f/W, where
 *
 * <pre>f = (the polar parts of Φ′W, at infinity and at the poles of Φ′) − 1 + Σ c_j/(z − g_j).</pre>
 *
 * The c_j make the integral of y over each gap vanish. On the cuts the density has the sign of −f.
 */
final class SignedEquilibrium {
    /** The tanh-sinh rule: its step, and its nodes on each side. It bears a neighbouring edge very near an end. */
    private static final double STEP = 1.0 / 32;

    private static final int NODES = 126;

    private final FramedField field;
    private final double[] edges;
    private final double[] marks;
    private final PoleSum derivative;
    private final PoleSum numerator;

    /** The edges ascend, two for each cut. */
    SignedEquilibrium(FramedField field, double[] edges) {
        this.field = field;
        this.edges = edges.clone();
        this.derivative = field.derivative();
        this.marks = new double[edges.length / 2 - 1];
        Arrays.setAll(marks, j -> mark(edges[2 * j + 1], edges[2 * j + 2]));
        double[] polynomial = polynomialPart();
        List<FieldPole> poles =
                new ArrayList<>(field.poles().stream().map(this::polarPart).toList());
        double[] weights = weights(new PoleSum(polynomial, poles));
        for (int j = 0; j < marks.length; j++) {
            poles.add(new FieldPole(new Complex(marks[j]), List.of(new Complex(weights[j]))));
        }
        this.numerator = new PoleSum(polynomial, poles);
    }

    /** f. */
    PoleSum numerator() {
        return numerator;
    }

    /** Half the effective potential at a point off the cuts, counted from its value on them. */
    double level(double x) {
        double edge = edges[0];
        for (double other : edges) {
            edge = Math.abs(other - x) < Math.abs(edge - x) ? other : edge;
        }
        double[] rise = rise(numerator, Math.min(edge, x), Math.max(edge, x));
        return x < edge ? -rise[marks.length] : rise[marks.length];
    }

    /** A point of the gap that is far from the poles. */
    private double mark(double from, double to) {
        return DoubleStream.of(0.4817, 0.3319, 0.6443, 0.2137, 0.7789)
                .mapToObj(share -> from + share * (to - from))
                .max(Comparator.comparingDouble(x -> Math.min(to - from, clearance(x))))
                .orElseThrow();
    }

    private double clearance(double x) {
        double least = Double.POSITIVE_INFINITY;
        for (FieldPole pole : field.poles()) {
            least = Math.min(least, Plane.distance(new Complex(x), pole.at()));
        }
        return least;
    }

    // At infinity W = z·Π(1 − edge/z)^(1/2)/Π(1 − g/z), and the finite poles add the sum of their residues.
    private double[] polynomialPart() {
        int order = field.order();
        List<Complex> w = series(order, place -> new Complex(place));
        double[] polynomial = new double[order + 1];
        for (int k = 0; k < order; k++) {
            for (int n = 0; n <= k + 1; n++) {
                polynomial[k + 1 - n] += field.coefficient(k) * w.get(n).getReal();
            }
        }
        polynomial[0] += field.poles().stream()
                        .mapToDouble(pole -> pole.polar().get(0).getReal())
                        .sum()
                - 1;
        return polynomial;
    }

    private FieldPole polarPart(FieldPole pole) {
        Complex p = pole.at();
        Complex value = Complex.ONE;
        for (int k = 0; k < edges.length; k++) {
            value = value.multiply(Plane.sqrt(p.getReal() - edges[k], p.getImaginary()));
            value = k % 2 == 0 && k > 0 ? value.divide(p.subtract(marks[k / 2 - 1])) : value;
        }
        int order = pole.polar().size();
        List<Complex> w =
                series(order - 1, place -> new Complex(place).subtract(p).reciprocal());
        List<Complex> polar = new ArrayList<>();
        for (int n = 0; n < order; n++) {
            Complex sum = Complex.ZERO;
            for (int k = n; k < order; k++) {
                sum = sum.add(pole.polar().get(k).multiply(w.get(k - n)));
            }
            polar.add(sum.multiply(value));
        }
        return new FieldPole(p, polar);
    }

    /** The Taylor series in t of Π(1 − t·ratio(edge))^(1/2)/Π(1 − t·ratio(g)), from its logarithmic derivative. */
    private List<Complex> series(int degree, DoubleFunction<Complex> ratio) {
        Complex[] sums = new Complex[degree + 1];
        Arrays.fill(sums, Complex.ZERO);
        for (int k = 0; k < edges.length + marks.length; k++) {
            Complex r = ratio.apply(k < edges.length ? edges[k] : marks[k - edges.length]);
            Complex term = new Complex(k < edges.length ? -0.5 : 1);
            for (int n = 1; n <= degree; n++) {
                term = term.multiply(r);
                sums[n] = sums[n].add(term);
            }
        }
        List<Complex> c = new ArrayList<>(List.of(Complex.ONE));
        for (int n = 1; n <= degree; n++) {
            Complex sum = Complex.ZERO;
            for (int k = 1; k <= n; k++) {
                sum = sum.add(sums[k].multiply(c.get(n - k)));
            }
            c.add(sum.divide(n));
        }
        return c;
    }

    private double[] weights(PoleSum known) {
        int n = marks.length;
        if (n == 0) {
            return new double[0];
        }
        double[][] matrix = new double[n][];
        double[] right = new double[n];
        for (int j = 0; j < n; j++) {
            Cancellation.check();
            double[] rise = rise(known, edges[2 * j + 1], edges[2 * j + 2]);
            matrix[j] = Arrays.copyOf(rise, n);
            right[j] = -rise[n];
        }
        return new LuFactors(matrix).solve(right);
    }

    /**
     * Over an interval that holds no edge inside: the integral of 1/((x − g_j)W) for each j, and last Re ∫ f/W. The poles of
     * f/W are those of Φ′, which are taken out and integrated exactly.
     */
    private double[] rise(PoleSum f, double from, double to) {
        double[] sums = new double[marks.length + 1];
        double shift = shift(from, to);
        for (int k = -NODES; k <= NODES; k++) {
            double t = (k + shift) * STEP;
            double left = fromLeft(t) * (to - from);
            double right = fromLeft(-t) * (to - from);
            double weight = STEP * Math.PI * StrictMath.cosh(t) * left * right / (to - from);
            double x = t < 0 ? from + left : to - right;
            double overW = 1;
            for (int cut = 0; 2 * cut < edges.length; cut++) {
                double a = edges[2 * cut];
                double b = edges[2 * cut + 1];
                double root = b <= from
                        ? Math.sqrt((from - a + left) * (from - b + left))
                        : -Math.sqrt((a - to + right) * (b - to + right));
                overW *= (cut < marks.length ? x - marks[cut] : 1) / root;
            }
            for (int j = 0; j < marks.length; j++) {
                sums[j] += weight * overW / (x - marks[j]);
            }
            sums[marks.length] += weight * (f.at(x) * overW - derivative.polesAt(x));
        }
        sums[marks.length] += field.singularPart(to) - field.singularPart(from);
        return sums;
    }

    private static double fromLeft(double t) {
        return 1 / (1 + StrictMath.exp(-Math.PI * StrictMath.sinh(t)));
    }

    /** The part of a step by which to move the nodes, so that none is very near a pole. */
    private double shift(double from, double to) {
        double best = 0.5;
        double widest = 0;
        boolean crossed = field.poles().stream()
                .anyMatch(pole -> pole.at().getReal() > from && pole.at().getReal() < to);
        for (double shift = 0; crossed && shift < 1; shift += 0.25) {
            double least = Double.POSITIVE_INFINITY;
            for (int k = -NODES; k <= NODES; k++) {
                least = Math.min(least, clearance(from + fromLeft((k + shift) * STEP) * (to - from)));
            }
            best = least > widest ? shift : best;
            widest = Math.max(widest, least);
        }
        return best;
    }
}
