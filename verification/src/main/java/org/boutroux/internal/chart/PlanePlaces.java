package org.boutroux.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boutroux.flow.Approximation;
import org.boutroux.internal.flow.descent.DoubleLevels;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.picture.Point;
import org.boutroux.internal.sweep.Branch;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.StrebelPole;
import org.hipparchus.complex.Complex;

/**
 * A row's places in z, and its mapping radii, in doubles. With no pole at infinity the solution is in the chart
 * w = 1/(z − p), where p is the first pole.
 *
 * @param problem as posed
 * @param solution of its chart
 */
record PlanePlaces(Problem problem, Approximation solution) {
    /** A root beyond this many times the extent of the poles and points would shrink the rest of a plot to a dot. */
    static final int FAR = 10;

    /** The radius of a circle round a pole, relative to the distance to the next zero or pole. */
    private static final double NEAR = 1e-4;

    /** A place of the solution's frame. It is NaN if it is on its way through infinity. */
    Point root(Complex place) {
        Complex z = complex(solution.frame().toUser(place));
        if (!problem.singularities().poleAtInfinity()) {
            Expression first = problem.poles().get(0).at();
            double extent = Stream.concat(
                            problem.points().stream(), problem.poles().stream().map(Pole::at))
                    .mapToDouble(given -> complex(given.minus(first)).norm())
                    .max()
                    .orElseThrow();
            z = extent > 0 && z.norm() * extent * FAR < 1
                    ? Complex.NaN
                    : complex(first).add(z.reciprocal());
        }
        return point(z);
    }

    /** The finite points of E. */
    List<Point> points() {
        return problem.points().stream().map(e -> point(complex(e))).toList();
    }

    /** The finite poles. */
    List<Point> poles() {
        return problem.poles().stream().map(pole -> point(complex(pole.at()))).toList();
    }

    /**
     * For a Jenkins–Strebel problem, in the order of the poles. At infinity the Robin constant is t_0 log ρ. At a finite pole
     * |u|/c + log|z − p| is harmonic and tends to log ρ, so its mean over a small circle is log ρ. From the chart to z, a radius
     * is multiplied by |dz/dw| = 1/|w|².
     */
    List<Double> mappingRadii() {
        FramedProblem framed = FlowSolution.of(solution).framed();
        List<Double> radii = new ArrayList<>();
        int finite = 0;
        for (StrebelPole pole : solution.problem().singularities().strebelPoles()) {
            if (pole.at().isEmpty()) {
                radii.add(Math.exp(
                        solution.robin().doubleValue() / complex(pole.residue()).getReal()));
                continue;
            }
            Complex at = framed.fixed().get(framed.pointCount() + finite);
            double residue = framed.polar().get(finite++).get(0).norm();
            double radius = NEAR
                    * Stream.concat(framed.fixed().stream(), Branch.places(solution).stream())
                            .mapToDouble(other -> other.subtract(at).norm())
                            .filter(distance -> distance > 0)
                            .min()
                            .orElse(1);
            Complex offset = new Complex(0.6 * radius, 0.8 * radius);
            double level = (DoubleLevels.at(solution, at.add(offset)).value()
                            + DoubleLevels.at(solution, at.subtract(offset)).value())
                    / 2;
            double stretch = problem.singularities().poleAtInfinity()
                    ? 1
                    : Math.pow(complex(pole.at().get()).norm(), -2);
            radii.add(stretch
                    * Math.scalb(
                            radius * Math.exp(level / residue), solution.frame().exponent()));
        }
        return radii;
    }

    private static Complex complex(Expression number) {
        return complex(number.value(17));
    }

    private static Complex complex(DecimalComplex z) {
        return new Complex(z.re().doubleValue(), z.im().doubleValue());
    }

    private static Point point(Complex z) {
        return new Point(z.getReal(), z.getImaginary());
    }
}
