package org.boutroux.internal.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.internal.trajectory.DifferentialFactors;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.TracingRange;
import org.boutroux.internal.trajectory.Trajectory;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.StrebelPole;

/**
 * What a picture of a critical graph shows.
 *
 * @param title a description, which is not drawn
 * @param tracing the graph
 * @param marks its points
 * @param framed the points that the picture shows unless a window is given
 * @param uncertainty how well the points are known, as a distance
 * @param notes the sentences of the caption
 */
record MarkedGraph(
        String title,
        GraphTracing tracing,
        List<GraphMark> marks,
        List<DecimalComplex> framed,
        BigDecimal uncertainty,
        List<String> notes) {
    /** A zero is far if it lies this many times as far from the first pole as any other given point does. */
    private static final BigDecimal FAR = BigDecimal.valueOf(5);

    /** The graph of a solution, which was traced from the factors of these values. */
    static MarkedGraph of(DifferentialFactors factors, GraphTracing tracing, Certificate values) {
        Divisor q = tracing.divisor();
        List<GraphMark> marks = new ArrayList<>();
        add(
                marks,
                factors.points(),
                "e",
                k -> factors.dropped().contains(k) ? GraphMark.Kind.DROPPED_POINT : GraphMark.Kind.POINT_OF_E);
        add(marks, factors.deltaRoots(), "d", k -> GraphMark.Kind.ZERO_OF_DELTA);
        add(
                marks,
                factors.sRoots(),
                "s",
                k -> factors.isGrounded(factors.sRoots().get(k))
                        ? GraphMark.Kind.MERGED_ZERO
                        : GraphMark.Kind.STAGNATION);
        addPoles(marks, factors);
        List<String> notes = new ArrayList<>();
        notes.add(
                values.status() == Status.APPROXIMATE
                        ? "Computed and traced in doubles. Nothing here is certified."
                        : "Trajectories are traced in doubles and are not certified.");
        List<DecimalComplex> framed = framed(factors, marks);
        if (!factors.problem().singularities().timesSuffice()) {
            notes.add(atInfinity(q.order(Divisor.INFINITY)));
        }
        if (framed.size() < marks.size()) {
            notes.add("Zeros far from the poles, which a window can show: " + (marks.size() - framed.size()) + ".");
        }
        if (values.status() == Status.CERTIFIED && q.size() < marks.size()) {
            notes.add("Some roots or points are too close even for an inset, and are drawn as one.");
        }
        BigDecimal radius = Stream.concat(values.sRoots().stream(), values.deltaRoots().stream())
                .filter(root -> framed.contains(new DecimalComplex(root.re(), root.im())))
                .map(Disc::rad)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        return new MarkedGraph(
                "Critical graph of a Boutroux differential of genus " + values.genus(),
                tracing,
                marks,
                framed,
                radius,
                notes);
    }

    /** The poles of a Jenkins–Strebel problem are numbered as they were given, with infinity among them. */
    private static void addPoles(List<GraphMark> marks, DifferentialFactors factors) {
        List<StrebelPole> given = factors.problem().singularities().strebelPoles();
        int infinite = IntStream.range(0, given.size())
                .filter(k -> given.get(k).at().isEmpty())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        for (int k = 0; k < factors.poles().size(); k++) {
            GraphMark.Kind kind =
                    GraphMark.Kind.ofOrder(-2 * factors.problem().poles().get(k).order());
            marks.add(new GraphMark(factors.poles().get(k), kind, Labels.indexed("p", k < infinite ? k + 1 : k + 2)));
        }
    }

    /** With no pole at infinity a zero may lie anywhere on the sphere, and one that is very far is not framed. */
    private static List<DecimalComplex> framed(DifferentialFactors factors, List<GraphMark> marks) {
        List<DecimalComplex> all = marks.stream().map(GraphMark::at).toList();
        List<DecimalComplex> given = Stream.concat(factors.poles().stream(), factors.points().stream())
                .toList();
        if (factors.problem().singularities().poleAtInfinity() || given.size() < 2) {
            return all;
        }
        BigDecimal limit = Viewport.radius(given).multiply(FAR);
        return all.stream()
                .filter(z -> Viewport.radius(List.of(given.get(0), z)).compareTo(limit) <= 0)
                .toList();
    }

    /** The graph of any rational Q, with trajectories cut once they pass this length. */
    static MarkedGraph of(GraphTracing tracing, BigDecimal length) {
        Divisor q = tracing.divisor();
        List<GraphMark> marks = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<Divisor.Site> sites = IntStream.range(0, q.size())
                    .mapToObj(q::site)
                    .filter(site -> sign * site.order() > 0)
                    .toList();
            add(
                    marks,
                    sites.stream().map(Divisor.Site::at).toList(),
                    sign > 0 ? "z" : "p",
                    k -> GraphMark.Kind.ofOrder(sites.get(k).order()));
        }
        List<String> notes = new ArrayList<>(List.of(
                tracing.trajectories().isEmpty() && tracing.untraced() == 0
                        ? "Q has no zero and no simple pole, and so no critical trajectory."
                        : "Trajectories are traced in doubles and are not certified."));
        List<Trajectory> cut = tracing.trajectories().stream()
                .filter(t -> t.to() == Trajectory.CUT)
                .toList();
        if (!cut.isEmpty()) {
            boolean tired = cut.stream().anyMatch(t -> t.path().size() > TracingRange.MOST_STEPS);
            notes.add(cut.size() + " of them had not ended after a length of " + Labels.number(length)
                    + (tired ? " or after " + TracingRange.MOST_STEPS + " steps" : "") + ", and "
                    + (cut.size() == 1 ? "is" : "are") + " cut.");
        }
        notes.add(atInfinity(q.order(Divisor.INFINITY)));
        return new MarkedGraph(
                "Critical trajectories of a rational quadratic differential",
                tracing,
                marks,
                marks.stream().map(GraphMark::at).toList(),
                BigDecimal.ZERO,
                notes);
    }

    private static String atInfinity(int order) {
        return "Infinity is "
                + (order == 0 ? "a regular point" : (order > 0 ? "a zero" : "a pole") + " of order " + Math.abs(order))
                + ".";
    }

    /** Marks each place once: a multiple root has the name of its first copy. */
    private static void add(
            List<GraphMark> marks, List<DecimalComplex> places, String letter, IntFunction<GraphMark.Kind> kind) {
        for (int k = 0; k < places.size(); k++) {
            if (places.indexOf(places.get(k)) == k) {
                marks.add(new GraphMark(places.get(k), kind.apply(k), Labels.indexed(letter, k + 1)));
            }
        }
    }
}
