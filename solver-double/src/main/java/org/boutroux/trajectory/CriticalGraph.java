package org.boutroux.trajectory;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.boutroux.flow.Approximation;
import org.boutroux.internal.trajectory.DifferentialFactors;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.Trajectory;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;

/**
 * The critical trajectories of −Q dz²: the level lines of u = Re ∫ √Q dz that leave a zero or a simple pole of Q. They
 * are traced in doubles and are <em>not certified</em>. Levels that agree to about nine digits are taken as equal.
 *
 * <pre>{@code
 * CriticalGraph graph = CriticalGraph.of(Flow.solve(Problem.of("[-1, 1, 2i]", "[1]", 0), 1, Progress.NONE));
 * graph.arcs().size()               // 3
 * graph.components().get(0).mass()  // 1, to about 12 digits
 * }</pre>
 *
 * @param vertices the finite zeros and poles of Q. A point of E that has dropped out is neither.
 * @param arcs each trajectory, once
 * @param components the connected parts of the graph at level 0. For R = 0 a generic solution has L + 1.
 * @param untraced how many trajectories leave a vertex but could not be followed to an end. For a solution it is 0,
 *     unless a stagnation point has a level below about 1e-140.
 */
public record CriticalGraph(List<Vertex> vertices, List<Arc> arcs, List<Component> components, int untraced) {
    private static final int PATH_DIGITS = 15;

    public CriticalGraph {
        vertices = List.copyOf(vertices);
        arcs = List.copyOf(arcs);
        components = List.copyOf(components);
    }

    /**
     * A zero or a simple pole, from which order + 2 trajectories leave; or a pole of higher order.
     *
     * @param at its place
     * @param order the order of Q there: −1 at a point of E, 1 at a simple root of Δ, 2 at a simple root of S
     * @param level |u| there; infinite at a pole of order two or more
     */
    public record Vertex(DecimalComplex at, int order, double level) {}

    /**
     * A trajectory, at the level of its vertices.
     *
     * @param from the index of the vertex that it leaves, or −1 if it leaves a zero, a simple pole or a regular point at infinity
     * @param to that of the vertex it reaches, which may be the same; empty if it goes to infinity
     * @param mass ∫|√Q||dz|/π along it; infinite if it runs into a pole of order two or more, at infinity or not
     * @param path points on it, close enough to draw. An end that is not at infinity is exactly its vertex.
     */
    public record Arc(int from, OptionalInt to, double mass, List<DecimalComplex> path) {
        public Arc {
            path = List.copyOf(path);
        }
    }

    /**
     * A connected part of the graph at level 0.
     *
     * @param vertices ascending indices of its vertices
     * @param arcs ascending indices of its arcs
     * @param mass the sum of their masses
     */
    public record Component(List<Integer> vertices, List<Integer> arcs, double mass) {
        public Component {
            vertices = List.copyOf(vertices);
            arcs = List.copyOf(arcs);
        }
    }

    /** The graph of a solution in doubles, in its reduced form and in the coordinate of its own {@code problem()}. */
    public static CriticalGraph of(Approximation solution) {
        return of(
                solution.problem(),
                solution.sRoots(),
                solution.deltaRoots(),
                solution.drops().stream().map(Approximation.Drop::at).toList());
    }

    /**
     * The graph of a solution given by its roots, such as a certificate's midpoints. All their digits are used, so the
     * graph is right inside a cluster that doubles cannot resolve.
     *
     * @param sRoots the roots of S, with a multiple one repeated
     * @param deltaRoots the roots of Δ
     * @param drops for a reduced form, the places of its drops
     * @throws IllegalArgumentException if the numbers of roots do not fit the problem
     */
    public static CriticalGraph of(
            Problem problem, List<DecimalComplex> sRoots, List<DecimalComplex> deltaRoots, List<DecimalComplex> drops) {
        Divisor q = DifferentialFactors.of(problem, sRoots, deltaRoots, drops).divisor();
        GraphTracing tracing = new GraphTracing(q);
        List<Vertex> vertices = IntStream.range(0, q.size())
                .mapToObj(k -> new Vertex(q.site(k).at(), q.site(k).order(), tracing.level(k)))
                .toList();
        List<Arc> arcs = tracing.trajectories().stream().map(t -> arc(q, t)).toList();
        List<Component> components =
                tracing.components().stream().map(part -> component(part, arcs)).toList();
        return new CriticalGraph(vertices, arcs, components, tracing.untraced());
    }

    private static Arc arc(Divisor q, Trajectory trajectory) {
        return new Arc(
                trajectory.from(),
                trajectory.to() == Divisor.INFINITY ? OptionalInt.empty() : OptionalInt.of(trajectory.to()),
                trajectory.mass(),
                trajectory.path().stream()
                        .map(spot -> q.inProblemCoordinate(spot, PATH_DIGITS))
                        .toList());
    }

    private static Component component(List<Integer> vertices, List<Arc> arcs) {
        List<Integer> own = IntStream.range(0, arcs.size())
                .filter(k -> vertices.contains(arcs.get(k).from()))
                .boxed()
                .toList();
        return new Component(
                vertices, own, own.stream().mapToDouble(k -> arcs.get(k).mass()).sum());
    }
}
