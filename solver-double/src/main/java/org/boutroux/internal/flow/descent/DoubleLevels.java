package org.boutroux.internal.flow.descent;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Form;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.ExpansionAtInfinity;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.internal.flow.period.SegmentIntegral;
import org.hipparchus.complex.Complex;

/** The function u = Re ∫ √Q dζ, taken from a branch point. Places and values are in the frame's units. */
public final class DoubleLevels {
    private DoubleLevels() {}

    /**
     * The value of u at a point, on one of the two sheets.
     *
     * @param signed u on that sheet
     * @param sheet √Q there on that sheet; at a zero of even order, its leading coefficient
     */
    public record Level(double signed, Complex sheet) {
        /** The level |u|. */
        public double value() {
            return Math.abs(signed);
        }

        /** This level on the sheet that continues a nearby one's, so that a change of sign is a zero of u. */
        public Level alignedWith(Level previous) {
            double agreement =
                    sheet.getReal() * previous.sheet.getReal() + sheet.getImaginary() * previous.sheet.getImaginary();
            return agreement < 0 ? new Level(-signed, sheet.negate()) : this;
        }
    }

    /** The level at a point. For a zero or a point of E, pass exactly its place. */
    public static Level at(Approximation solution, Complex at) {
        return at(FlowSolution.of(solution).framed(), solution.form(), at);
    }

    /** The level at a point. For a zero or a point of E, pass exactly its place. */
    public static Level at(FramedProblem problem, Form form, Complex at) {
        DoubleDifferential q = problem.differential(form);
        SegmentIntegral segment = SegmentIntegral.integrate(q, nearest(bases(problem, form, q), at), at);
        return new Level(segment.value().getReal(), segment.atEnd());
    }

    /** One path to each point that the problem as posed makes a branch point and the form does not. */
    static List<FlowEquations.Path> constraints(FramedProblem problem, Form form, DoubleDifferential q) {
        List<Complex> bases = bases(problem, form, q);
        List<FlowEquations.Path> paths = new ArrayList<>();
        for (Complex site : sites(problem, form)) {
            paths.add(new FlowEquations.Path(nearest(bases, site), site));
        }
        return paths;
    }

    /**
     * The constant ℓ in u = Re Φ + τ_0 log|ζ| + ℓ + o(1). The integral runs straight out from the outermost branch
     * point until it is clear of all zeros, and the expansion at infinity does the rest.
     */
    public static double robin(FramedProblem problem, Form form) {
        if (problem.measured().halfPowers()) {
            // Round a branch point u changes sign, so it has no constant term there.
            return 0;
        }
        DoubleDifferential q = problem.differential(form);
        List<Complex> bases = bases(problem, form, q);
        Complex base = bases.get(0);
        for (Complex other : bases) {
            base = Plane.norm(other) > Plane.norm(base) ? other : base;
        }
        int order = problem.order();
        // Going far out would make the terms of Φ large, and they cancel.
        double ratio = 1 + 2.0 / (2 + order);
        double radius = Math.max(q.radius(), Plane.norm(base));
        radius = ratio * (radius < 1e-9 ? 1 : radius);
        Complex direction = Plane.norm(base) == 0 ? Complex.ONE : base.divide(Plane.norm(base));
        SegmentIntegral ray = SegmentIntegral.integrate(q, base, direction.multiply(radius));
        int terms = order + q.zeros() + (int) (42 / StrictMath.log(ratio));
        ExpansionAtInfinity expansion = new ExpansionAtInfinity(q, radius, terms);
        Complex power = q.lead();
        for (int n = 0; n < order; n++) {
            power = power.multiply(direction).multiply(radius);
        }
        Complex slope = Complex.ZERO;
        double primitive = 0;
        for (int n = 0; n <= terms; n++) {
            Complex term = power.multiply(expansion.coefficient(n));
            slope = slope.add(term);
            primitive += n == order ? term.getReal() * StrictMath.log(radius) : term.getReal() / (order - n);
            power = power.multiply(direction.conjugate());
        }
        Level outer = new Level(0, slope.multiply(direction.conjugate()));
        return new Level(ray.value().getReal(), ray.atEnd()).alignedWith(outer).signed() - primitive;
    }

    /** The points from which u is measured: the branch points, or if none is left, the first that was one. */
    private static List<Complex> bases(FramedProblem problem, Form form, DoubleDifferential q) {
        List<Complex> bases = new ArrayList<>();
        for (int k = 0; k < q.size(); k++) {
            if (q.branches(k)) {
                bases.add(q.place(k));
            }
        }
        return bases.isEmpty() ? sites(problem, form).subList(0, 1) : bases;
    }

    private static List<Complex> sites(FramedProblem problem, Form form) {
        List<Complex> sites = new ArrayList<>();
        for (int point : form.droppedPoints()) {
            sites.add(problem.point(point));
        }
        for (Zero zero : form.zeros()) {
            if (zero.delta() > 0 && zero.delta() % 2 == 0) {
                sites.add(zero.at());
            }
        }
        return sites;
    }

    private static Complex nearest(List<Complex> candidates, Complex to) {
        Complex nearest = candidates.get(0);
        for (Complex candidate : candidates) {
            nearest = Plane.distance(candidate, to) < Plane.distance(nearest, to) ? candidate : nearest;
        }
        return nearest;
    }
}
