package org.boutroux.internal.flow.descent;

import static org.boutroux.internal.flow.descent.DecimalArithmetic.DIGIT;
import static org.boutroux.internal.flow.descent.DecimalArithmetic.ZERO;
import static org.boutroux.internal.flow.descent.DecimalArithmetic.log2;
import static org.boutroux.internal.flow.descent.DecimalArithmetic.subtract;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Frame;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;

/** A problem's numbers to enough digits that centring them leaves more than a double holds, and the frame they ask for. */
final class ProblemMeasurements {
    /** The digits that must be left after centring. */
    private static final int KEPT = 36;

    /** Times that still show no length at this many digits are taken to have none. */
    private static final int MAX_DIGITS = 2500;

    final Problem problem;
    final MathContext context;
    /** E, and then the finite poles. */
    private final List<DecimalComplex> points;
    /** c_k … c_1 at each finite pole. */
    final List<List<DecimalComplex>> polar = new ArrayList<>();

    /** t_R … t_0. */
    final List<DecimalComplex> times;

    private final DecimalComplex middle;

    /** log₂ of the radius of E, and of that or the times' length if it is larger; −∞ if there is none. */
    private final double spread;

    private final double length;

    private ProblemMeasurements(Problem problem, int digits) {
        this.problem = problem;
        context = new MathContext(digits);
        points = values(problem.points(), digits);
        for (Pole pole : problem.poles()) {
            points.add(pole.at().value(digits));
            polar.add(values(pole.polar(), digits));
        }
        times = values(problem.times(), digits);
        middle = middle();
        double radius = Double.NEGATIVE_INFINITY;
        for (DecimalComplex point : points) {
            radius = Math.max(radius, log2(subtract(point, middle)));
        }
        spread = radius;
        List<DecimalComplex> centred = timesAbout(middle);
        for (int n = 1; n < centred.size(); n++) {
            radius = Math.max(radius, (log2(centred.get(n)) - log2(centred.get(0))) / n);
        }
        // A pole's term c_n/(z − p)^n outweighs t_R z^(R−1) out to |c_n/t_R|^(1/(R − 1 + n)).
        for (List<DecimalComplex> part : polar) {
            for (int n = problem.order() == 0 ? 2 : 1; n <= part.size(); n++) {
                double power = problem.order() + n - (halfPowers() ? 1.5 : 1);
                radius = Math.max(radius, (log2(part.get(part.size() - n)) - log2(centred.get(0))) / power);
            }
        }
        length = radius;
    }

    boolean halfPowers() {
        return problem.singularities().halfPowers();
    }

    static ProblemMeasurements of(Problem problem) {
        ProblemMeasurements measured = new ProblemMeasurements(problem, KEPT + 4);
        int limit = measured.points.size() > 1 ? Limits.NUMBER_DIGITS : MAX_DIGITS;
        while (!measured.enough() && measured.context.getPrecision() < limit) {
            measured = new ProblemMeasurements(problem, 4 * measured.context.getPrecision());
        }
        return measured;
    }

    /** The same with more digits. */
    ProblemMeasurements longer(int digits) {
        return new ProblemMeasurements(problem, context.getPrecision() + digits);
    }

    /** Centring the points loses log(|centre|/spread) digits, and centring the times R·log(|centre|/length). */
    private boolean enough() {
        double far = log2(middle);
        if (far == Double.NEGATIVE_INFINITY) {
            return true;
        }
        double lost = Math.max(points.size() > 1 ? far - spread : 0, problem.order() * (far - length));
        return KEPT + lost / DIGIT <= context.getPrecision();
    }

    /** Whether the problem has no length of its own: Φ′ is a power of z − c, t_0 = 0, and E holds at most c. */
    boolean scaleFree() {
        return points.size() < 2 && (length == Double.NEGATIVE_INFINITY || !enough());
    }

    private static List<DecimalComplex> values(List<Expression> expressions, int digits) {
        List<DecimalComplex> values = new ArrayList<>();
        for (Expression expression : expressions) {
            values.add(expression.value(digits));
        }
        return values;
    }

    /** The middle of E's bounding box; without points, the mean of the critical points of Φ. */
    private DecimalComplex middle() {
        if (points.isEmpty()) {
            BigDecimal count = BigDecimal.valueOf(1L - problem.order())
                    .add(BigDecimal.valueOf(halfPowers() ? 5 : 0, halfPowers() ? 1 : 0));
            return DecimalArithmetic.divide(
                    times.get(1), DecimalArithmetic.scaled(times.get(0), count, context), context);
        }
        DecimalComplex low = points.get(0);
        DecimalComplex high = low;
        for (DecimalComplex point : points) {
            low = new DecimalComplex(low.re().min(point.re()), low.im().min(point.im()));
            high = new DecimalComplex(high.re().max(point.re()), high.im().max(point.im()));
        }
        BigDecimal half = BigDecimal.valueOf(5, 1);
        return new DecimalComplex(
                low.re().add(high.re()).multiply(half), low.im().add(high.im()).multiply(half));
    }

    /** The times of Φ(centre + w) in w. The residue t_0 does not change. */
    List<DecimalComplex> timesAbout(DecimalComplex centre) {
        return DecimalArithmetic.timesAbout(times, centre, halfPowers(), context);
    }

    /**
     * A frame with a short centre in which the problem's length is about 1. Doubles are densest about 0, so two points
     * that are very close get the centre beside them.
     */
    Frame frame() {
        if (points.size() > 1 && spread == Double.NEGATIVE_INFINITY) {
            throw FramedProblem.unresolved(problem, 0, 1);
        }
        int exponent = scaleFree() ? 0 : (int) Math.floor(length + 0.25);
        DecimalComplex centre = middle;
        double tolerance = points.size() > 1 ? spread : exponent;
        if (points.size() > 2) {
            Frame rough = new Frame(middle.re(), middle.im(), (int) spread);
            List<Complex> places = places(rough);
            int[] pair = closestPair(places);
            if (Plane.distance(places.get(pair[0]), places.get(pair[1])) < 1e-3) {
                centre = points.get(pair[0]);
                tolerance = Math.max(spread - 60, log2(subtract(centre, points.get(pair[1]))));
            }
        }
        if (log2(centre) < tolerance - 1) {
            centre = ZERO;
        }
        int places = (int) Math.ceil((4 - tolerance) / DIGIT);
        return new Frame(shortened(centre.re(), places), shortened(centre.im(), places), exponent);
    }

    private static BigDecimal shortened(BigDecimal x, int places) {
        return x.setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros();
    }

    /** E and then the poles, in a frame. */
    List<Complex> places(Frame frame) {
        List<Complex> places = new ArrayList<>();
        for (DecimalComplex point : points) {
            places.add(frame.toFrame(point.re(), point.im()));
        }
        return List.copyOf(places);
    }

    /** The indices of the two closest of at least two places, ascending. */
    static int[] closestPair(List<Complex> places) {
        int[] pair = {0, 1};
        double least = Double.POSITIVE_INFINITY;
        for (int k = 1; k < places.size(); k++) {
            for (int j = 0; j < k; j++) {
                double distance = Plane.distance(places.get(j), places.get(k));
                if (distance < least) {
                    least = distance;
                    pair = new int[] {j, k};
                }
            }
        }
        return pair;
    }

    /** The problem's length in a frame's unit. */
    double length(Frame frame) {
        return scaleFree() ? 1 : StrictMath.pow(2, length - frame.exponent());
    }

    /** The radius of E in a frame's unit. */
    double spread(Frame frame) {
        return StrictMath.pow(2, spread - frame.exponent());
    }
}
