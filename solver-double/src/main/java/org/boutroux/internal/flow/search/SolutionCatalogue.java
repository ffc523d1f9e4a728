package org.boutroux.internal.flow.search;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.descent.ComplexOrdering;
import org.boutroux.internal.flow.descent.DoubleLevels;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.Plane;
import org.hipparchus.complex.Complex;

/**
 * The different solutions of one problem. Two are the same if Q takes the same values at a set of probes: near a genus
 * drop, Q is far better determined than its roots.
 */
public final class SolutionCatalogue {
    /** Empirical: a thousand times the error of a converged solution. */
    private static final double SAME = 1e-11;

    /** A point on no likely axis of symmetry. */
    private static final Complex ASKEW = new Complex(-Math.PI, -1);

    private final FramedProblem problem;
    private final List<Complex> probes = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    /** Q at the probes, and how far a relative change of {@link #SAME} in the roots could move each value. */
    private record Entry(FlowSolution solution, List<Complex> values, List<Double> slack) {}

    public SolutionCatalogue(FramedProblem problem) {
        this.problem = problem;
        DoubleDifferential poles = problem.differential(List.of());
        for (int k = 0; k < poles.size(); k++) {
            probes.add(poles.place(k).add(Plane.polar(0.4 * Math.min(1, poles.gap(k)), 1 + k)));
        }
        int count = 4 * problem.order();
        for (int k = 1; k <= count; k++) {
            probes.add(Plane.polar(problem.length() * k / count, 2.4 * k));
        }
    }

    /** Adds a solution if it is new, and says whether it was. */
    public boolean add(FlowSolution solution) {
        DoubleDifferential q = problem.differential(solution.form());
        Entry entry = new Entry(solution, new ArrayList<>(), new ArrayList<>());
        for (Complex probe : probes) {
            double sensitivity = 1;
            for (int k = 0; k < q.size(); k++) {
                sensitivity += Plane.norm(q.place(k)) / Plane.distance(q.place(k), probe);
            }
            Complex value = q.value(probe);
            entry.values().add(value);
            entry.slack().add(SAME * sensitivity * Plane.norm(value));
        }
        for (Entry known : entries) {
            if (same(entry, known)) {
                return false;
            }
        }
        return entries.add(entry);
    }

    private boolean same(Entry a, Entry b) {
        for (int k = 0; k < probes.size(); k++) {
            if (Plane.norm(a.values().get(k).subtract(b.values().get(k)))
                    > a.slack().get(k)) {
                return false;
            }
        }
        return true;
    }

    FlowSolution get(int index) {
        return entries.get(index).solution();
    }

    int size() {
        return entries.size();
    }

    /** By capacity, or by Robin constant if R > 0. Mirror images tie, and then their distance from {@link #ASKEW} decides. */
    List<FlowSolution> sorted() {
        List<Complex> keys = new ArrayList<>();
        for (Entry entry : entries) {
            double robin = DoubleLevels.robin(problem, entry.solution().form());
            double tie = 0;
            for (Zero zero : entry.solution().form().zeros()) {
                tie += zero.order() * zero.order() * Plane.distance(zero.at(), ASKEW);
            }
            keys.add(new Complex(
                    problem.problem().singularities().hasCapacity()
                            ? -robin / problem.time(0).getReal()
                            : robin,
                    tie));
        }
        List<FlowSolution> sorted = new ArrayList<>();
        for (int index : ComplexOrdering.of(keys, 0, keys.size(), 1e-13)) {
            sorted.add(entries.get(index).solution());
        }
        return sorted;
    }
}
