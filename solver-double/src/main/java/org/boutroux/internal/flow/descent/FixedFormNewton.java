package org.boutroux.internal.flow.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.cluster.MergedRoots;
import org.boutroux.internal.flow.cluster.RootClusters;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.DoubleQuadrature;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;

/** Newton's method with the multiplicities held fixed: Gauss–Newton, where that leaves more equations than unknowns. */
public final class FixedFormNewton {
    /** The size of the local factors' coefficients when a merged zero stands for its roots at full genus. */
    public static final double ROUNDING = 1e-15;

    /** Empirical: the largest backward error that rounding explains. */
    private static final double TOLERANCE = 2e-15;

    /** Empirical: the most by which the defect of a true cluster exceeds the residual. */
    private static final double SUSPECT = 1e6;

    private static final int MAX_STEPS = 30;

    private FixedFormNewton() {}

    /**
     * Solves the reduced problem of this form, whatever the levels of its dropped points and merged zeros come to.
     *
     * @param start the form, with its zeros near their places in {@code frame}
     * @return the solution in its own frame, with its zeros in the same order; empty if Newton's method fails
     */
    public static Optional<Approximation> solve(Problem problem, Frame frame, Form start) {
        FramedProblem framed;
        try {
            framed = FramedProblem.of(problem);
        } catch (NoSolutionException unresolved) {
            return Optional.empty();
        }
        List<Complex> places = new ArrayList<>();
        for (Zero zero : start.zeros()) {
            places.add(zero.at());
        }
        Optional<Fit> fit = refine(framed, MergedRoots.of(start).movedTo(framed.adopt(frame, places)), false);
        if (fit.isEmpty()) {
            return Optional.empty();
        }
        MergedRoots merge = fit.get().merge();
        List<Complex> roots = merge.trivial()
                ? merge.places(framed.points())
                : merge.split(framed.fixed(), framed.stagnation(), ROUNDING);
        return Optional.of(new FlowSolution(framed, roots, merge, fit.get().errors(), 0));
    }

    /**
     * A solution from a form of simple roots that nearly solves the problem already, with any clusters merged. Where Newton's
     * method does not reach rounding the roots stay as they are, for the precise tier to try.
     */
    public static Approximation polish(Problem problem, Frame frame, Form start) {
        FramedProblem framed = FramedProblem.of(problem);
        MergedRoots given = MergedRoots.of(start)
                .movedTo(
                        framed.adopt(frame, start.zeros().stream().map(Zero::at).toList()));
        Fit fit = refine(framed, given, false).orElse(new Fit(given, List.of()));
        List<Complex> roots = fit.merge().places(framed.points());
        MergedRoots merge = reduce(framed, framed.differential(roots), 0);
        // Exactly real roots stay real in the precise tier, whose products then cost a third.
        merge = merge.movedTo(merge.form().zeros().stream()
                .map(Zero::at)
                .map(z ->
                        Math.abs(z.getImaginary()) < 1e-6 * framed.finestLength() && Math.abs(z.getImaginary()) < 1e-13
                                ? new Complex(z.getReal())
                                : z)
                .toList());
        return new FlowSolution(framed, roots, merge, fit.errors(), 0).inCanonicalOrder();
    }

    /** A refined merge, and the backward error before each step and after the last. */
    public record Fit(MergedRoots merge, List<Double> errors) {}

    /** Merges as many of the clusters in a Q of this residual as leave a form that solves the problem to rounding. */
    public static MergedRoots reduce(FramedProblem problem, DoubleDifferential q, double residual) {
        RootClusters clusters = new RootClusters(q, Math.min(0.1, SUSPECT * Math.max(residual, 1e-14)));
        double limit = clusters.largestDefectBelow(Double.POSITIVE_INFINITY);
        for (; limit >= 0; limit = clusters.largestDefectBelow(0.5 * limit)) {
            Optional<Fit> fit = refine(problem, clusters.merge(limit), true);
            if (fit.isPresent()) {
                return fit.get().merge();
            }
        }
        return clusters.merge(-1);
    }

    /** Moves the zeros until the equations hold to rounding, with those for the levels if {@code levels}. */
    public static Optional<Fit> refine(FramedProblem problem, MergedRoots start, boolean levels) {
        List<Double> errors = new ArrayList<>();
        MergedRoots merge = start;
        MergedRoots best = start;
        double least = Double.POSITIVE_INFINITY;
        double last = Double.POSITIVE_INFINITY;
        while (errors.size() < MAX_STEPS) {
            DoubleDifferential q = problem.differential(merge.form());
            List<FlowEquations.Path> paths = levels ? DoubleLevels.constraints(problem, merge.form(), q) : List.of();
            FlowEquations equations = new FlowEquations(problem, q, paths, DoubleQuadrature.FULL);
            double error = equations.backwardError();
            errors.add(error);
            if (error < least) {
                least = error;
                best = merge;
            }
            if (!(error < 0.9 * last) || error < 0.05 * TOLERANCE || q.zeros() == 0) {
                break;
            }
            last = error;
            double[] step = equations.step();
            double stride = 0;
            for (int k = 0; k < q.zeros(); k++) {
                stride = Math.max(stride, Plane.norm(step[2 * k], step[2 * k + 1]) / Descent.clearance(q, k));
            }
            if (!Double.isFinite(stride)) {
                break;
            }
            List<Complex> places = new ArrayList<>();
            for (int k = 0; k < q.zeros(); k++) {
                places.add(q.place(k).add(new Complex(step[2 * k], step[2 * k + 1]).divide(Math.max(1, 2 * stride))));
            }
            merge = merge.movedTo(places);
        }
        return least <= TOLERANCE ? Optional.of(new Fit(best, errors)) : Optional.empty();
    }
}
