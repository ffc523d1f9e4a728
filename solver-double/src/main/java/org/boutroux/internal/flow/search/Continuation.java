package org.boutroux.internal.flow.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Progress;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.cluster.MergedRoots;
import org.boutroux.internal.flow.descent.Descent;
import org.boutroux.internal.flow.descent.FixedFormNewton;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.flow.descent.GradedFlow;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;

/**
 * One step along a branch of solutions. In the coefficients of S and Δ a branch is continuous through a genus drop,
 * and can fork only where a root of S meets a root of Δ. So a step is trusted if no pair of roots is strained much,
 * where the strain of a pair is the change in their difference over its size.
 */
public final class Continuation {
    /** Empirical: the largest strain, and the largest change of the problem. Two roots that swap have strain 2. */
    private static final double STRAIN = 0.5;

    /** Within a change of the problem this small, roots of one kind that pass close by count as having met. */
    private static final double TINY = 1e-4;

    /** Roots this close, relative to the radius of E, are at one spot. */
    private static final double TOUCHING = 1e-13;

    private static final int MAX_STEPS = 120;

    private final FlowSolution from;
    private final FramedProblem before;
    private final FramedProblem after;
    private final double change;

    private Continuation(FlowSolution from, FramedProblem after) {
        this.from = from;
        this.after = after;
        this.before = from.framed().in(after.frame());
        this.change = change();
    }

    /** The solution of {@code to} on the branch of {@code from}, if the step is short enough to be sure of it. */
    public static Optional<Approximation> step(FlowSolution from, Problem to) {
        if (!shape(from.problem()).equals(shape(to.chart()))) {
            return Optional.empty();
        }
        try {
            return new Continuation(from, FramedProblem.of(to)).step();
        } catch (NoSolutionException unresolved) {
            return Optional.empty();
        }
    }

    private static List<Integer> shape(Problem problem) {
        List<Integer> shape = new ArrayList<>(
                List.of(problem.points().size(), problem.order(), problem.stagnation(), problem.deltaDegree()));
        for (Pole pole : problem.poles()) {
            shape.add(pole.order());
        }
        return shape;
    }

    /**
     * How much a problem of the same shape differs from that of {@code from}, relative to its scale.
     *
     * @throws NoSolutionException if doubles cannot tell two of its points apart
     */
    public static double change(FlowSolution from, Problem to) {
        return new Continuation(from, FramedProblem.of(to)).change;
    }

    private Optional<Approximation> step() {
        // Every branch shrinks to the one solution of a problem without a length, and all its roots meet there.
        boolean mayFork = after.stagnation() > 0 && after.deltaDegree() > 0;
        if (after.scaleFree() || (before.scaleFree() && !mayFork)) {
            return Optional.of(MultiStart.first(after, 0, Progress.NONE));
        }
        boolean unmistakable = after.unique() && after.stagnation() + after.deltaDegree() <= 1;
        if (!(change <= STRAIN) && !unmistakable) {
            return Optional.empty();
        }
        List<Complex> zeros = new ArrayList<>();
        for (Zero zero : from.form().zeros()) {
            zeros.add(zero.at());
        }
        MergedRoots old = from.merge().movedTo(after.adopt(from.frame(), zeros));
        MergedRoots guess = old.movedTo(carried(after.adopt(from.frame(), zeros)));
        Optional<FlowSolution> next = guess.trivial() ? Optional.empty() : alongDrop(guess);
        if (next.isEmpty()) {
            List<Complex> start = guess.trivial()
                    ? guess.places(after.points())
                    : guess.split(after.fixed(), after.stagnation(), Math.min(0.1, Math.max(change, 1e-12)));
            next = descend(after.differential(start));
        }
        return next.isPresent() && (unmistakable || continues(old, next.get().merge()))
                ? Optional.of(GradedFlow.reframed(next.get()))
                : Optional.empty();
    }

    private Optional<FlowSolution> descend(DoubleDifferential start) {
        Optional<FlowSolution> plain = FlowSolution.of(after, Descent.run(after, start, MAX_STEPS, Progress.NONE), 0);
        if (!GradedFlow.highOrder(after)) {
            return plain;
        }
        GradedFlow graded = new GradedFlow(after);
        return plain.isPresent() ? graded.corrected(plain.get(), Progress.NONE) : graded.run(start, 0, Progress.NONE);
    }

    /** The solution with the same drops, and any new ones, if the next problem has it. */
    private Optional<FlowSolution> alongDrop(MergedRoots guess) {
        Optional<FixedFormNewton.Fit> fit = FixedFormNewton.refine(after, guess, true);
        if (fit.isEmpty()) {
            return Optional.empty();
        }
        MergedRoots kept = fit.get().merge();
        List<Complex> roots = kept.split(after.fixed(), after.stagnation(), FixedFormNewton.ROUNDING);
        MergedRoots further = FixedFormNewton.reduce(after, after.differential(roots), 0);
        MergedRoots merge = further.form().zeros().size() < kept.form().zeros().size() ? further : kept;
        return Optional.of(new FlowSolution(after, roots, merge, fit.get().errors(), 0));
    }

    /** How much the problem changes, relative to its scale. Translation is no change if R = 0. */
    private double change() {
        double largest = 0;
        for (int j = 0; j < after.fixed().size(); j++) {
            for (int k = 0; k < j; k++) {
                largest = Math.max(largest, strain(before.fixed(), after.fixed(), j, k));
            }
            largest = after.order() == 0
                    ? largest
                    : Math.max(
                            largest,
                            Plane.distance(before.fixed().get(j), after.fixed().get(j)));
        }
        int order = after.order();
        double power = 1;
        for (int l = order; l >= 0 && order > 0; l--) {
            largest = Math.max(largest, Plane.distance(before.time(l), after.time(l)) / power);
            power *= after.length();
        }
        for (int j = 0; j < after.polar().size(); j++) {
            List<Complex> was = before.polar().get(j);
            List<Complex> is = after.polar().get(j);
            power = Math.min(Plane.norm(was.get(0)), Plane.norm(is.get(0)));
            for (int n = 0; n < is.size(); n++) {
                largest = Math.max(
                        largest, Plane.distance(was.get(n), is.get(n)) / Math.max(power, Plane.norm(is.get(n))));
                power /= after.length();
            }
        }
        return largest;
    }

    /** Moves each place with the points of E near it, so that a root that hugs a point stays beside it. */
    private List<Complex> carried(List<Complex> places) {
        List<Complex> carried = new ArrayList<>();
        for (Complex place : places) {
            Complex shift = Complex.ZERO;
            double total = after.order() > 0 ? 4 / (after.length() * after.length()) : 0;
            for (int k = 0; k < after.fixed().size(); k++) {
                double distance = Math.max(Plane.distance(place, before.fixed().get(k)), 1e-50);
                double weight = 1 / (distance * distance);
                shift = shift.add(
                        after.fixed().get(k).subtract(before.fixed().get(k)).multiply(weight));
                total += weight;
            }
            carried.add(place.add(shift.divide(total)));
        }
        return carried;
    }

    private boolean continues(MergedRoots old, MergedRoots next) {
        List<Complex> start = old.places(before.points());
        List<Complex> end = next.places(after.points());
        List<Complex> expected = carried(start);
        int stagnation = after.stagnation();
        double touching = TOUCHING * Math.max(after.spread(), after.finestLength());
        for (int j = 0; j < start.size(); j++) {
            double scale = Math.max(after.length(), Plane.norm(start.get(j)));
            if (change > TINY && Plane.distance(expected.get(j), end.get(j)) > STRAIN * scale) {
                return false;
            }
            for (int k = 0; k < j; k++) {
                boolean were = Plane.distance(start.get(j), start.get(k)) <= touching;
                boolean are = Plane.distance(end.get(j), end.get(k)) <= touching;
                boolean cancelled = old.owners().get(j) < 0 && next.owners().get(j) < 0;
                boolean excused = (j < stagnation) == (k < stagnation)
                        ? were || are || change <= TINY
                        : cancelled || (are && (were || change <= TINY));
                if (!excused && !(strain(start, end, j, k) <= STRAIN)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double strain(List<Complex> start, List<Complex> end, int j, int k) {
        Complex was = start.get(j).subtract(start.get(k));
        Complex is = end.get(j).subtract(end.get(k));
        return Plane.distance(was, is) / Math.min(Plane.norm(was), Plane.norm(is));
    }
}
