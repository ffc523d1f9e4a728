package org.boutroux.internal.flow.balayage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.boutroux.flow.Frame;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.hipparchus.complex.Complex;

/**
 * An equilibrium problem in a real frame, as doubles, scaled to mass 1: the field Φ = V/2m without its constant, and the set.
 */
final class FramedField {
    /** Digits for moving the origin, beyond those that the move cancels. */
    private static final int DIGITS = 40;

    /** A pole of Φ′, with c_1 … c_k. */
    record FieldPole(Complex at, List<Complex> polar) {
        boolean real() {
            return at.getImaginary() == 0;
        }
    }

    private final EquilibriumProblem problem;
    private final Frame frame;

    /** The polynomial part of Φ′, lowest power first. */
    private final double[] polynomial;

    private final List<FieldPole> poles = new ArrayList<>();

    /** The ends of the set's intervals, in order. The outermost may be infinite. */
    private final double[] walls;

    FramedField(EquilibriumProblem problem, Frame frame) {
        this.problem = problem;
        this.frame = frame;
        List<Expression> times = problem.polarParts().times();
        BigDecimal offset = frame.centreRe().abs().divide(frame.unit(), MathContext.DECIMAL32);
        int lost = Math.max(0, offset.precision() - offset.scale());
        MathContext context = new MathContext(DIGITS + lost * times.size());
        BigDecimal mass = problem.mass().value(DIGITS).re();
        BigDecimal[] shifted = new BigDecimal[times.size() - 1];
        Arrays.setAll(shifted, k -> times.get(k).value(context.getPrecision()).re());
        polynomial = new double[shifted.length];
        for (int power = 0; power < shifted.length; power++) {
            for (int k = 1; k < shifted.length - power; k++) {
                shifted[k] = shifted[k].add(shifted[k - 1].multiply(frame.centreRe(), context), context);
            }
            polynomial[power] = scaled(shifted[shifted.length - 1 - power], power + 1, mass);
        }
        for (Pole pole : problem.polarParts().poles()) {
            List<Complex> polar = new ArrayList<>();
            for (int n = 1; n <= pole.order(); n++) {
                DecimalComplex c = pole.polar().get(pole.order() - n).value(DIGITS);
                polar.add(new Complex(scaled(c.re(), 1 - n, mass), scaled(c.im(), 1 - n, mass)));
            }
            poles.add(new FieldPole(place(pole.at(), DIGITS + lost), polar));
        }
        walls = problem.set().stream()
                .flatMap(interval -> Stream.of(
                        interval.from()
                                .map(end -> place(end, DIGITS + lost).getReal())
                                .orElse(Double.NEGATIVE_INFINITY),
                        interval.to()
                                .map(end -> place(end, DIGITS + lost).getReal())
                                .orElse(Double.POSITIVE_INFINITY)))
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private double scaled(BigDecimal coefficient, int power, BigDecimal mass) {
        MathContext context = MathContext.DECIMAL128;
        return coefficient
                .multiply(frame.unit().pow(power, context))
                .divide(mass, context)
                .doubleValue();
    }

    private Complex place(Expression point, int digits) {
        DecimalComplex value = point.value(digits);
        return frame.toFrame(value.re(), point.isReal() ? BigDecimal.ZERO : value.im());
    }

    Frame frame() {
        return frame;
    }

    /** Whether the interval is of about the frame's size, and near its centre. */
    static boolean fits(double from, double to) {
        return to - from >= 0.5 && Math.max(-from, to) <= 2;
    }

    /** The same problem in the frame that has about [−1, 1] for this interval. */
    FramedField about(double from, double to) {
        int exponent = Math.getExponent(1.4 * (to - from) / 2);
        BigDecimal steps =
                new BigDecimal(Math.scalb(Math.rint(Math.scalb((from + to) / 2, 4 - exponent)), exponent - 4));
        return new FramedField(
                problem,
                new Frame(
                        frame.centreRe().add(steps.multiply(frame.unit())),
                        BigDecimal.ZERO,
                        frame.exponent() + exponent));
    }

    /** A point of another frame in this one. */
    double adopt(FramedField other, double x) {
        return frame.toFrame(
                        other.frame.centreRe().add(new BigDecimal(x).multiply(other.frame.unit())), BigDecimal.ZERO)
                .getReal();
    }

    /** R, the number of coefficients in the polynomial part of Φ′. */
    int order() {
        return polynomial.length;
    }

    double coefficient(int power) {
        return polynomial[power];
    }

    List<FieldPole> poles() {
        return poles;
    }

    int wallCount() {
        return walls.length;
    }

    /** Interval i of the set runs from wall 2i to wall 2i + 1. */
    double wall(int index) {
        return walls[index];
    }

    /** Φ′. */
    PoleSum derivative() {
        return new PoleSum(polynomial, poles);
    }

    /** Φ. */
    double at(double x) {
        double sum = 0;
        for (int k = polynomial.length - 1; k >= 0; k--) {
            sum = (sum + polynomial[k] / (k + 1)) * x;
        }
        return sum + singularPart(x);
    }

    /** The logarithms and the rational terms of Φ. */
    double singularPart(double x) {
        double sum = 0;
        for (FieldPole pole : poles) {
            Complex offset = new Complex(x).subtract(pole.at());
            sum += pole.polar().get(0).getReal() * StrictMath.log(Plane.norm(offset));
            Complex power = Complex.ONE;
            for (int n = 2; n <= pole.polar().size(); n++) {
                power = power.divide(offset);
                sum += pole.polar().get(n - 1).multiply(power).getReal() / (1 - n);
            }
        }
        return sum;
    }
}
