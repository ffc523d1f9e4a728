package org.boutroux.internal.wording;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.Singularities;
import org.boutroux.problem.StrebelPole;

/** A problem as it was understood, and what its poles add to a verdict. */
public final class ProblemWording {
    /** Heads the mapping radii. */
    public static final String MAPPING_RADIUS =
            "Mapping radius ρ at each pole, for the Q above: near the pole p, |u| = (perimeter/2π)·log(ρ/|z − p|) + o(1), with 1/z for z − p at infinity";

    private ProblemWording() {}

    /** The kind and size of the problem, in one line. */
    public static String kind(Problem problem) {
        Singularities given = problem.singularities();
        String sizes = "N = " + (problem.points().size() + (given.pointAtInfinity() ? 1 : 0));
        if (problem.strebel()) {
            return "the Jenkins–Strebel differential " + form(given) + " with "
                    + Verdict.count(given.strebelPoles().size(), "pole") + ", " + sizes + ", deg Δ = "
                    + problem.deltaDegree() + "; genus " + problem.genus();
        }
        return form(given) + " with " + sizes + ", R = " + problem.order() + ", L = deg S = " + problem.stagnation()
                + ", deg Δ = " + problem.deltaDegree() + "; genus " + problem.genus();
    }

    /** Q in terms of the printed polynomials. */
    public static String form(Singularities given) {
        return given.poles().isEmpty() ? "Q = S²Δ/E" : "Q = S²Δ/(E·D²)";
    }

    /** The data, a line each. */
    public static List<String> data(Singularities given) {
        List<String> lines = new ArrayList<>();
        int order = given.times().size() - 1;
        if (!given.strebelPoles().isEmpty()) {
            lines.add("poles      "
                    + given.strebelPoles().stream().map(StrebelPole::place).toList());
            lines.add("perimeters "
                    + given.strebelPoles().stream().map(StrebelPole::perimeter).toList());
            lines.add("points     " + given.points() + (given.pointAtInfinity() ? " and inf" : ""));
        } else {
            lines.add("points " + given.points());
            lines.add("times  " + given.times() + (order == 0 ? " (t0)" : " (t" + order + " to t0)"));
            for (Pole pole : given.poles()) {
                lines.add("pole at " + pole.at() + ", with the polar part ±" + pole.polar()
                        + (pole.order() == 1 ? " (its residue c1)" : " (c" + pole.order() + " to c1)"));
            }
        }
        if (given.halfPowers()) {
            lines.add("The times are those of √z·√Q: infinity is a branch point.");
        }
        if (!given.poles().isEmpty()) {
            lines.add("D is the product of (z − p)^k over the finite poles p of √Q, of orders k."
                    + (given.strebelPoles().isEmpty()
                            ? " The time t0 is the whole coefficient of 1/z in √Q at infinity, with the potential's logarithms counted."
                            : ""));
        }
        return lines;
    }

    /** What must be known to read a solution that was found in a chart. Empty if it was not. */
    public static List<String> chart(Problem problem, Certificate values) {
        if (values.chart().isEmpty()) {
            return List.of();
        }
        Certificate chart = values.inChart();
        List<String> sentences = new ArrayList<>(
                List.of(
                        "As there is no pole at infinity, the problem is solved in the chart " + chartName(problem)
                                + (values.status() == Status.APPROXIMATE
                                        ? "."
                                        : ": the discs and midpoints of the status are the chart's, and the discs in z hold their images.")
                                + " The Robin constant, the paths of the periods, Symja's check and the comparison of the tiers are the chart's."));
        int missing = 2 * (chart.sRoots().size() - values.sRoots().size())
                + chart.deltaRoots().size()
                - values.deltaRoots().size();
        if (missing > 0) {
            sentences.add(
                    "Zeros of Q of total order " + missing
                            + " cannot be told from infinity. They, and their drops and periods, are listed only in the chart, and S and Δ leave them out.");
        }
        if (chart.drops().stream()
                        .filter(drop -> drop.kind() == DropKind.DELTA_POINT)
                        .count()
                > values.drops().stream()
                        .filter(drop -> drop.kind() == DropKind.DELTA_POINT)
                        .count()) {
            sentences.add("The point inf of E drops out; that drop is listed only in the chart.");
        }
        return sentences;
    }

    /** Such as "w = 1/(z − (1+i))". */
    public static String chartName(Problem problem) {
        return chartName(problem.singularities());
    }

    static String chartName(Singularities given) {
        String pole = given.poles().get(0).at().text();
        return pole.equals("0") ? "w = 1/z" : "w = 1/(z − " + (pole.matches("[0-9.]+") ? pole : "(" + pole + ")") + ")";
    }
}
