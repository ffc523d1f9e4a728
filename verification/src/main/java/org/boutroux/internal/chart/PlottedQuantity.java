package org.boutroux.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.picture.Axis;
import org.boutroux.internal.sweep.Branch;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.hipparchus.complex.Complex;

/** One number that is drawn for each row. A gap is drawn by its logarithm. */
enum PlottedQuantity {
    CAPACITY("capacity"),
    ROBIN("Robin constant"),
    /** What one map can show of them all. */
    MEAN_RADIUS("geometric mean of the mapping radii"),
    /** From a root to another or to a point of E: 0 on a drop. */
    GAP("smallest gap"),
    /** The same but for pairs that have met, for a family whose every member has a drop. A cluster still gives 0. */
    REDUCED_GAP("smallest gap of the reduced form");

    private final String label;

    PlottedQuantity(String label) {
        this.label = label;
    }

    /** With no pole at infinity, gaps and the Robin constant are those of the chart. */
    Axis axis(ProblemFamily family) {
        String name = label + (this == MEAN_RADIUS || family.singularities().poleAtInfinity() ? "" : " in the chart");
        return isGap() ? Axis.log10(name) : Axis.linear(name);
    }

    boolean isGap() {
        return this == GAP || this == REDUCED_GAP;
    }

    double of(Problem problem, Approximation at) {
        if (this == MEAN_RADIUS) {
            return Math.exp(new PlanePlaces(problem, at)
                    .mappingRadii().stream().mapToDouble(Math::log).average().orElseThrow());
        }
        return isGap() ? log10Gap(at) : at.capacity().orElse(at.robin()).doubleValue();
    }

    private double log10Gap(Approximation at) {
        if (at.drops().stream().anyMatch(drop -> drop.kind() == DropKind.CLUSTER)) {
            return Double.NEGATIVE_INFINITY;
        }
        List<Complex> places = new ArrayList<>(Branch.places(at));
        int roots = places.size();
        places.addAll(FlowSolution.of(at).framed().points());
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < roots; j++) {
            for (Complex other : places.subList(j + 1, places.size())) {
                double gap = places.get(j).subtract(other).norm();
                least = gap > 0 || this == GAP ? Math.min(least, gap) : least;
            }
        }
        return least == Double.POSITIVE_INFINITY
                ? Double.NaN
                : Math.log10(least) + at.frame().exponent() * Math.log10(2);
    }
}
