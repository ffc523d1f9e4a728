package org.boutroux.internal.trajectory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The metric ribbon graph of a Jenkins–Strebel differential, read from its traced trajectories. It is an estimate.
 *
 * @param edges the short trajectories
 * @param faces for each double pole, the edges that bound its disc, in turn with the disc on the left. Each edge is
 *     listed twice in all, and may be so in one face.
 */
public record RibbonGraph(List<Edge> edges, List<List<Integer>> faces) {
    /** A face's edges must sum to its perimeter to this part of it. */
    public static final double TOLERANCE = 1e-8;

    /**
     * An edge.
     *
     * @param from the critical point at one end, which may be {@link Divisor#INFINITY}
     * @param to that at the other
     * @param length ∫|√Q||dz| along it
     * @param arcs its indices among the trajectories: two if it runs through a regular point at infinity, else one
     */
    public record Edge(int from, int to, double length, List<Integer> arcs) {}

    /** One of the rays of a critical point. */
    private record Ray(int site, int number) {}

    /**
     * The graph, unless the tracing fails a check: every trajectory must be short, each face must surround one pole,
     * and its edges must sum to that pole's perimeter.
     *
     * @param poles the index of each double pole in the divisor
     * @param perimeters theirs, in the same order
     */
    public static Optional<RibbonGraph> of(GraphTracing tracing, List<Integer> poles, List<Double> perimeters) {
        Divisor q = tracing.divisor();
        List<Trajectory> arcs = tracing.trajectories();
        if (tracing.untraced() > 0 || !arcs.stream().allMatch(Trajectory::isShort)) {
            return Optional.empty();
        }
        // Side 2k runs along arc k, and side 2k + 1 back along it.
        Map<Ray, Integer> leaving = new HashMap<>();
        for (int k = 0; k < arcs.size(); k++) {
            leaving.put(new Ray(arcs.get(k).from(), arcs.get(k).fromRay()), 2 * k);
            leaving.put(new Ray(arcs.get(k).to(), arcs.get(k).toRay()), 2 * k + 1);
        }
        if (leaving.size() != 2 * arcs.size()) {
            return Optional.empty();
        }
        List<Edge> edges = edges(q, arcs);
        Map<Integer, List<Integer>> faces = new TreeMap<>();
        for (List<Integer> sides : boundaries(q, arcs, leaving)) {
            int pole = surrounded(q, arcs, sides, poles);
            // An edge through infinity is met once for each of its two arcs.
            List<Integer> face = sides.stream()
                    .flatMap(side -> IntStream.range(0, edges.size())
                            .filter(k -> edges.get(k).arcs().get(0) == side / 2)
                            .boxed())
                    .toList();
            double sum = face.stream().mapToDouble(k -> edges.get(k).length()).sum();
            if (faces.put(pole, face) != null || !(Math.abs(sum / perimeters.get(pole) - 1) <= TOLERANCE)) {
                return Optional.empty();
            }
        }
        return faces.size() == poles.size()
                ? Optional.of(new RibbonGraph(edges, List.copyOf(faces.values())))
                : Optional.empty();
    }

    private static List<Edge> edges(Divisor q, List<Trajectory> arcs) {
        List<Edge> edges = new ArrayList<>();
        List<Integer> halves = new ArrayList<>();
        for (int k = 0; k < arcs.size(); k++) {
            Trajectory arc = arcs.get(k);
            if (arc.to() == Divisor.INFINITY && arc.from() != Divisor.INFINITY && q.order(Divisor.INFINITY) == 0) {
                halves.add(k);
            } else {
                edges.add(new Edge(arc.from(), arc.to(), Math.PI * arc.mass(), List.of(k)));
            }
        }
        if (!halves.isEmpty()) {
            Trajectory out = arcs.get(halves.get(0));
            Trajectory back = arcs.get(halves.get(1));
            edges.add(new Edge(out.from(), back.from(), Math.PI * (out.mass() + back.mass()), List.copyOf(halves)));
        }
        return List.copyOf(edges);
    }

    /** The sides round each face. A walk that keeps the face on its left leaves by the next ray clockwise. */
    private static List<List<Integer>> boundaries(Divisor q, List<Trajectory> arcs, Map<Ray, Integer> leaving) {
        List<List<Integer>> boundaries = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int first = 0; first < 2 * arcs.size(); first++) {
            List<Integer> sides = new ArrayList<>();
            int side = first;
            while (seen.add(side)) {
                sides.add(side);
                Trajectory arc = arcs.get(side / 2);
                Ray end = side % 2 == 0 ? new Ray(arc.to(), arc.toRay()) : new Ray(arc.from(), arc.fromRay());
                Ray next = new Ray(end.site(), Math.floorMod(end.number() - 1, q.order(end.site()) + 2));
                side = Objects.requireNonNull(leaving.get(next));
            }
            if (!sides.isEmpty()) {
                boundaries.add(sides);
            }
        }
        return boundaries;
    }

    /**
     * Which pole lies in a face. Along the boundary, arg((z − p)/(z − p_0)) grows by 2π more for that p than for the
     * others. It is continuous through infinity, unless that is a pole and no edge goes there.
     */
    private static int surrounded(Divisor q, List<Trajectory> arcs, List<Integer> sides, List<Integer> poles) {
        double[] turn = new double[poles.size()];
        for (int side : sides) {
            List<AnchoredPoint> path = arcs.get(side / 2).path();
            for (int j = 1; j < poles.size(); j++) {
                double before = 0;
                // Each side is closed up through infinity, where the ratio is 1. At a finite vertex that cancels.
                for (int k = 0; k <= path.size(); k++) {
                    double angle = k == path.size()
                            ? 0
                            : angle(q, poles.get(j), path.get(k)) - angle(q, poles.get(0), path.get(k));
                    turn[j] += (side % 2 == 0 ? 1 : -1) * Math.IEEEremainder(angle - before, 2 * Math.PI);
                    before = angle;
                }
            }
        }
        return IntStream.range(0, turn.length)
                .boxed()
                .max(Comparator.comparingDouble(j -> turn[j]))
                .orElseThrow();
    }

    private static double angle(Divisor q, int pole, AnchoredPoint spot) {
        return pole == Divisor.INFINITY ? 0 : q.from(pole, spot).getArgument();
    }
}
