package org.boutroux.internal.flow.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.boutroux.flow.Frame;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.problem.DecimalComplex;
import org.hipparchus.complex.Complex;

/**
 * Seeded starts that nearly have the given polar parts. With W the sum of those parts, they are close to Q = W²: two
 * zeros at each zero of W, and one beside each point of E. Near a pole of high order, a start that misplaces its zeros by
 * a modest factor misses the polar part by that factor to the power of the order.
 */
final class FittedStarts {
    private static final int MAX_SWEEPS = 300;

    private final FramedProblem problem;

    /** The zeros of W, first those about which |W| is least. */
    private final List<Complex> critical;

    /** For a problem with R > 0 or a finite pole. */
    FittedStarts(FramedProblem problem) {
        this.problem = problem;
        // About any other centre the zeros of a polynomial of high degree are ill-conditioned in its coefficients.
        int order = problem.order();
        Complex mean = order < 2 || !problem.polar().isEmpty()
                ? Complex.ZERO
                : problem.time(order - 1).divide(problem.time(order)).divide(1 - order);
        DecimalComplex centre = problem.frame().toUser(mean);
        FramedProblem centred =
                problem.in(new Frame(centre.re(), centre.im(), problem.frame().exponent()));
        critical = problem.adopt(centred.frame(), zeros(centred));
        List<Complex> all = List.copyOf(critical);
        critical.sort(Comparator.comparingDouble(zero -> logSlope(zero, all)));
    }

    /**
     * The start of this number. The first puts S where W is least, since a root of S that stays far outside the others
     * makes the solution ill-conditioned; the later ones put it anywhere.
     */
    DoubleDifferential start(long seed, int number) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(~seed).nextLong() + number);
        List<Complex> pairs = new ArrayList<>(critical);
        List<Complex> singles = new ArrayList<>();
        for (Complex point : problem.points()) {
            singles.add(point.add(offset(point, random)));
        }
        List<Complex> roots = new ArrayList<>();
        while (roots.size() < problem.stagnation()) {
            if (pairs.isEmpty()) {
                Complex one = singles.remove(random.nextInt(singles.size()));
                singles.sort(Comparator.comparingDouble(other -> Plane.distance(one, other)));
                roots.add(one.add(singles.remove(0)).multiply(0.5));
            } else {
                Complex zero = pairs.remove(number == 0 ? 0 : random.nextInt(pairs.size()));
                roots.add(zero.add(offset(zero, random).multiply(0.1)));
            }
        }
        for (Complex zero : pairs) {
            Complex offset = offset(zero, random);
            roots.add(zero.add(offset));
            roots.add(zero.subtract(offset));
        }
        roots.addAll(singles);
        // With half-integer powers W accounts for one zero too many.
        if (roots.size() > problem.stagnation() + problem.deltaDegree()) {
            roots.remove(problem.stagnation());
        }
        return problem.differential(roots);
    }

    /** A random step from a place, short enough to change the other factors of W by a bounded ratio. */
    private Complex offset(Complex place, SplittableRandom random) {
        double rate = 1 / problem.length();
        for (Complex zero : critical) {
            rate += zero.equals(place) ? 0 : 1 / Plane.distance(place, zero);
        }
        for (int k = 0; k < problem.fixed().size(); k++) {
            Complex other = problem.fixed().get(k);
            int order = k < problem.pointCount()
                    ? 1
                    : problem.polar().get(k - problem.pointCount()).size();
            rate += other.equals(place) ? 0 : order / Plane.distance(place, other);
        }
        return Plane.polar(random.nextDouble(0.3, 1) / rate, 2 * Math.PI * random.nextDouble());
    }

    /** log |W′| at a zero of W, but for a constant. */
    private double logSlope(Complex zero, List<Complex> zeros) {
        double sum = 0;
        for (Complex other : zeros) {
            sum += other.equals(zero) ? 0 : StrictMath.log(Plane.distance(zero, other));
        }
        for (int j = 0; j < problem.polar().size(); j++) {
            sum -= problem.polar().get(j).size() * StrictMath.log(Plane.distance(zero, pole(problem, j)));
        }
        return sum;
    }

    private static Complex pole(FramedProblem problem, int index) {
        return problem.fixed().get(problem.pointCount() + index);
    }

    /** The R − 1 + K zeros of W to a few digits, by Aberth's iteration. K is the sum of the finite poles' orders. */
    private static List<Complex> zeros(FramedProblem problem) {
        int order = problem.order();
        int count = order - 1 + problem.problem().singularities().poleDegree();
        double radius = problem.polar().isEmpty() ? 1e-3 * problem.length() / order : problem.length();
        for (int n = 1; n <= order; n++) {
            radius = Math.max(radius, StrictMath.pow(Plane.norm(problem.time(order - n)), 1.0 / n));
        }
        List<Complex> zeros = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            zeros.add(Plane.polar(radius, 0.4 + 2 * Math.PI * k / count));
        }
        double largest = 1;
        for (int sweep = 0; sweep < MAX_SWEEPS && largest > 1e-6; sweep++) {
            largest = 0;
            for (int k = 0; k < count; k++) {
                Complex zero = zeros.get(k);
                Complex rate = logDerivative(problem, zero);
                for (int j = 0; j < count; j++) {
                    rate = j == k
                            ? rate
                            : rate.subtract(zero.subtract(zeros.get(j)).reciprocal());
                }
                Complex step = rate.reciprocal();
                if (Double.isFinite(Plane.norm(step))) {
                    zeros.set(k, zero.subtract(step));
                    largest = Math.max(largest, Plane.norm(step) / radius);
                }
            }
        }
        return zeros;
    }

    /**
     * The logarithmic derivative of W's numerator. What the finite residues leave of τ_0 goes to the pole of highest
     * order, where it matters least; if there is none, τ_0/ζ is left out.
     */
    private static Complex logDerivative(FramedProblem problem, Complex at) {
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int l = problem.order(); l > 0; l--) {
            slope = slope.multiply(at).add(value);
            value = value.multiply(at).add(problem.time(l));
        }
        Complex ofDenominator = Complex.ZERO;
        Complex residue = problem.time(0);
        Complex steepest = Complex.ZERO;
        int highest = 0;
        for (int j = 0; j < problem.polar().size(); j++) {
            List<Complex> polar = problem.polar().get(j);
            Complex inverse = at.subtract(pole(problem, j)).reciprocal();
            Complex power = inverse;
            for (int n = 1; n <= polar.size(); n++) {
                Complex term = polar.get(polar.size() - n).multiply(power);
                value = value.add(term);
                slope = slope.subtract(term.multiply(inverse).multiply(n));
                power = power.multiply(inverse);
            }
            ofDenominator = ofDenominator.add(inverse.multiply(polar.size()));
            residue = residue.subtract(polar.get(polar.size() - 1));
            steepest = polar.size() > highest ? inverse : steepest;
            highest = Math.max(highest, polar.size());
        }
        Complex rest = residue.multiply(steepest);
        return slope.subtract(rest.multiply(steepest)).divide(value.add(rest)).add(ofDenominator);
    }
}
