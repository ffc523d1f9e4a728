package org.boutroux.internal.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.internal.trajectory.DifferentialFactors;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.RibbonGraph;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;
import org.boutroux.problem.StrebelPole;

/**
 * The metric ribbon graph of a Jenkins–Strebel solution, with the names that its report uses. It is an estimate.
 *
 * @param edges the edges; none if no graph is given
 * @param faces one for each pole, in the order given; none if no graph is given
 */
public record SolutionRibbon(List<Edge> edges, List<Face> faces) {
    /** What every report says of a graph. */
    private static final String ESTIMATE =
            "The ribbon graph is an estimate: it is traced in doubles from the printed roots, and is not"
                    + " proved. Each disc's edges were checked to sum to its perimeter, to 8 digits.";

    /** What every report says of the lack of one. */
    private static final String NONE =
            "No ribbon graph is given: the edges traced in doubles did not bound one disc for each pole,"
                    + " with lengths that sum to its perimeter.";

    private static final MathContext LENGTH_DIGITS = new MathContext(10);

    /**
     * An edge.
     *
     * @param from the name of one end, such as "d2" or "e1"; "inf" for infinity
     * @param to that of the other
     * @param length ∫|√Q||dz| along it
     * @param arcs its indices among the critical graph's arcs
     */
    public record Edge(String from, String to, BigDecimal length, List<Integer> arcs) {
        /** Whether it runs through infinity, which is then no vertex. */
        public boolean throughInfinity() {
            return arcs.size() > 1;
        }

        /** Its ends, as in "d1 to d2". */
        public String ends() {
            return from + " to " + to + (throughInfinity() ? ", through inf" : "");
        }
    }

    /**
     * The disc round a pole.
     *
     * @param pole the pole's place as the problem writes it
     * @param edges the indices of the edges that bound it, in turn with the disc on the left
     */
    public record Face(String pole, List<Integer> edges) {
        /** Its edges for a reader, who counts from 1. */
        public String numbers() {
            return edges.stream().map(k -> Integer.toString(k + 1)).collect(Collectors.joining(", "));
        }
    }

    /** The graph of a solution, if the problem is Jenkins and Strebel's. */
    public static Optional<SolutionRibbon> of(Problem problem, Certificate values) {
        if (!problem.strebel()) {
            return Optional.empty();
        }
        DifferentialFactors factors;
        try {
            factors = Midpoints.factors(problem, values);
        } catch (IllegalArgumentException rootsDoNotFit) {
            return Optional.of(new SolutionRibbon(List.of(), List.of()));
        }
        return of(factors, new GraphTracing(factors.divisor()));
    }

    /** The same, from a graph that has been traced. */
    public static Optional<SolutionRibbon> of(DifferentialFactors factors, GraphTracing tracing) {
        List<StrebelPole> given = factors.problem().singularities().strebelPoles();
        if (given.isEmpty()) {
            return Optional.empty();
        }
        Divisor q = tracing.divisor();
        List<DecimalComplex> places =
                IntStream.range(0, q.size()).mapToObj(k -> q.site(k).at()).toList();
        Iterator<DecimalComplex> finite = factors.poles().iterator();
        List<Integer> poles = new ArrayList<>();
        given.forEach(pole -> poles.add(pole.at().isEmpty() ? Divisor.INFINITY : places.indexOf(finite.next())));
        List<Double> perimeters = given.stream()
                .map(pole -> pole.perimeter().value(17).re().doubleValue())
                .toList();
        // Poles that are too close for the divisor have been merged with their neighbours.
        boolean apart = places.containsAll(factors.poles()) && poles.stream().allMatch(k -> q.order(k) == -2);
        Optional<RibbonGraph> graph = apart ? RibbonGraph.of(tracing, poles, perimeters) : Optional.empty();
        if (graph.isEmpty()) {
            return Optional.of(new SolutionRibbon(List.of(), List.of()));
        }
        IntFunction<String> name = k -> k == Divisor.INFINITY ? "inf" : factors.nameOf(places.get(k));
        return Optional.of(new SolutionRibbon(
                graph.get().edges().stream()
                        .map(edge -> new Edge(
                                name.apply(edge.from()),
                                name.apply(edge.to()),
                                new BigDecimal(edge.length(), LENGTH_DIGITS),
                                edge.arcs()))
                        .toList(),
                IntStream.range(0, given.size())
                        .mapToObj(k -> new Face(
                                given.get(k).place(), graph.get().faces().get(k)))
                        .toList()));
    }

    /** What is and is not claimed, in words. */
    public String note() {
        return faces.isEmpty() ? NONE : ESTIMATE;
    }
}
