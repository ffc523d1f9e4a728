package org.boutroux.internal.flow.descent;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;

/**
 * A problem in a frame, as doubles: √Q dz = amplitude·(τ_R ζ^(R−1) + … + τ_0/ζ + …) dζ, with |τ_R| about 1. The
 * numbers are centred before they are rounded.
 */
public final class FramedProblem {
    /** Two points of E must be this far apart, relative to the radius of E, to be told apart. */
    private static final double RESOLUTION = 1e-14;

    /** And this far, relative to the length that the times set, for powers of their distance not to underflow. */
    private static final double RANGE = 1e-30;

    private final ProblemMeasurements measured;
    private final Frame frame;
    private final List<Complex> fixed;
    private final List<Complex> points;
    private final List<List<Complex>> polar = new ArrayList<>();
    private final List<Complex> times = new ArrayList<>();
    private final BigDecimal amplitude;
    private final boolean scaleFree;
    private final double length;
    private final double spread;
    private final double finestLength;

    private FramedProblem(ProblemMeasurements measured, Frame frame) {
        this.measured = measured;
        this.frame = frame;
        fixed = measured.places(frame);
        points = fixed.subList(0, measured.problem.points().size());
        List<DecimalComplex> centred = measured.timesAbout(new DecimalComplex(frame.centreRe(), frame.centreIm()));
        int order = centred.size() - 1;
        BigDecimal size = DecimalArithmetic.size(centred.get(0));
        BigDecimal whole =
                size.multiply(DecimalArithmetic.powerOfTwo(order * frame.exponent()), MathContext.DECIMAL128);
        amplitude = measured.halfPowers() ? whole.divide(rootOfUnit(frame), MathContext.DECIMAL128) : whole;
        for (List<DecimalComplex> part : measured.polar) {
            List<Complex> scaled = new ArrayList<>();
            for (DecimalComplex c : part) {
                BigDecimal factor = DecimalArithmetic.powerOfTwo((1 - part.size() + scaled.size()) * frame.exponent())
                        .divide(amplitude, MathContext.DECIMAL128);
                DecimalComplex inFrame = DecimalArithmetic.scaled(c, factor, MathContext.DECIMAL128);
                scaled.add(new Complex(inFrame.re().doubleValue(), inFrame.im().doubleValue()));
            }
            polar.add(scaled);
        }
        for (int l = 0; l <= order; l++) {
            BigDecimal factor =
                    DecimalArithmetic.powerOfTwo((l - order) * frame.exponent()).divide(size, MathContext.DECIMAL128);
            DecimalComplex time = DecimalArithmetic.scaled(centred.get(order - l), factor, MathContext.DECIMAL128);
            times.add(
                    new Complex(time.re().doubleValue(), l == 0 ? 0 : time.im().doubleValue()));
        }
        scaleFree = measured.scaleFree();
        length = measured.length(frame);
        spread = measured.spread(frame);
        int[] pair = ProblemMeasurements.closestPair(fixed);
        finestLength = fixed.size() < 2 ? length : Plane.distance(fixed.get(pair[0]), fixed.get(pair[1]));
    }

    static BigDecimal rootOfUnit(Frame frame) {
        return frame.unit().sqrt(MathContext.DECIMAL128);
    }

    /**
     * The problem's {@link Problem#chart()} in the frame that suits it.
     *
     * @throws NoSolutionException if doubles cannot tell two points of E apart
     */
    public static FramedProblem of(Problem problem) {
        ProblemMeasurements measured = ProblemMeasurements.of(problem.chart());
        FramedProblem framed = new FramedProblem(measured, measured.frame());
        if (framed.finestLength < Math.max(RESOLUTION * framed.spread, RANGE)) {
            int[] pair = ProblemMeasurements.closestPair(framed.fixed);
            throw unresolved(measured.problem, pair[0], pair[1]);
        }
        return framed;
    }

    /** The problem in a given frame. */
    public static FramedProblem of(Problem problem, Frame frame) {
        return new FramedProblem(ProblemMeasurements.of(problem.chart()), frame);
    }

    static NoSolutionException unresolved(Problem problem, int first, int second) {
        String pair = problem.poles().isEmpty()
                ? "points " + (first + 1) + " and " + (second + 1) + " of E"
                : "two of the poles and points";
        return new NoSolutionException(
                pair + " are closer than doubles can resolve at the scale of this problem; use certify, which"
                        + " goes further, or move them apart");
    }

    /** The same problem in another frame. */
    public FramedProblem in(Frame other) {
        return other.equals(frame) ? this : new FramedProblem(measured, other);
    }

    /** Places of another frame in this one. */
    public List<Complex> adopt(Frame other, List<Complex> places) {
        Complex shift = frame.toFrame(other.centreRe(), other.centreIm());
        double scale = Math.scalb(1.0, other.exponent() - frame.exponent());
        List<Complex> adopted = new ArrayList<>();
        for (Complex place : places) {
            adopted.add(shift.add(place.multiply(scale)));
        }
        return adopted;
    }

    public Problem problem() {
        return measured.problem;
    }

    public Frame frame() {
        return frame;
    }

    /** E. */
    public List<Complex> points() {
        return points;
    }

    /** E, and then the finite poles. */
    public List<Complex> fixed() {
        return fixed;
    }

    /** c_k … c_1 at each finite pole. */
    public List<List<Complex>> polar() {
        return polar;
    }

    /** How many coefficients at infinity are given beyond the leading one. With half-integer powers, τ_0 is not. */
    int termsAtInfinity() {
        return order() - (measured.halfPowers() ? 1 : 0);
    }

    public Complex point(int index) {
        return points.get(index);
    }

    public int pointCount() {
        return points.size();
    }

    /** R. */
    public int order() {
        return times.size() - 1;
    }

    /** τ_l. */
    public Complex time(int l) {
        return times.get(l);
    }

    /** What a level or a period in the frame is multiplied by to give the user's. */
    public BigDecimal amplitude() {
        return amplitude;
    }

    ProblemMeasurements measured() {
        return measured;
    }

    public int stagnation() {
        return problem().stagnation();
    }

    public int deltaDegree() {
        return problem().deltaDegree();
    }

    public boolean unique() {
        return problem().uniqueByTheorem();
    }

    public boolean scaleFree() {
        return scaleFree;
    }

    /** The radius of E, or the length that the times set if that is larger. */
    public double length() {
        return length;
    }

    /** The radius of E; 0 with fewer than two points. */
    public double spread() {
        return spread;
    }

    /** The least distance in E; with fewer than two points, the length. */
    public double finestLength() {
        return finestLength;
    }

    /** The Q of a form: its zeros, then the points of E that have not dropped out, then the poles. */
    public DoubleDifferential differential(Form form) {
        int size = form.zeros().size() + fixed.size() - form.droppedPoints().size();
        double[] re = new double[size];
        double[] im = new double[size];
        int[] order = new int[size];
        int k = 0;
        for (Zero zero : form.zeros()) {
            re[k] = zero.at().getReal();
            im[k] = zero.at().getImaginary();
            order[k++] = zero.order();
        }
        for (int point = 0; point < fixed.size(); point++) {
            if (!form.droppedPoints().contains(point)) {
                re[k] = fixed.get(point).getReal();
                im[k] = fixed.get(point).getImaginary();
                order[k++] = point < points.size()
                        ? -1
                        : -2 * polar.get(point - points.size()).size();
            }
        }
        return new DoubleDifferential(time(order()), re, im, order);
    }

    /** The Q at full genus with these roots of S and then of Δ. */
    public DoubleDifferential differential(List<Complex> roots) {
        return differential(unmerged(roots));
    }

    Form unmerged(List<Complex> roots) {
        List<Zero> zeros = new ArrayList<>();
        for (Complex root : roots) {
            zeros.add(zeros.size() < stagnation() ? new Zero(root, 1, 0) : new Zero(root, 0, 1));
        }
        return new Form(zeros, List.of());
    }
}
