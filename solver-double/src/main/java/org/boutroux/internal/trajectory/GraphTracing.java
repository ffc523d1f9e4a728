package org.boutroux.internal.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every critical trajectory of a differential, each once. */
public final class GraphTracing {
    private final Divisor q;
    private final TracingRange range;
    private final CriticalLevels levels;
    private final List<Trajectory> trajectories = new ArrayList<>();
    private final Map<Integer, BitSet> used = new HashMap<>();

    /** Traces them all, to their ends. */
    public GraphTracing(Divisor q) {
        this(q, TracingRange.WHOLE);
    }

    /** Traces them all, within a range. */
    public GraphTracing(Divisor q, TracingRange range) {
        this.q = q;
        this.range = range;
        levels = new CriticalLevels(q, range.reach());
        // Leaving a cluster or a multiple zero is better conditioned than arriving at one, so those go first.
        sources()
                .boxed()
                .sorted(Comparator.comparingDouble(k -> levels.germ(k).logSize()))
                .forEachOrdered(this::traceFrom);
        // A trajectory that reaches a regular point at infinity goes on from there. If a solution has no other vertex,
        // infinity is a point of E that has dropped.
        boolean alone = q.isBoutroux() && sources().count() == 0;
        if (q.order(Divisor.INFINITY) == 0 && (alone || !used(Divisor.INFINITY).isEmpty())) {
            traceFrom(Divisor.INFINITY);
        }
    }

    /** The points that trajectories leave: zeros and simple poles, and infinity once a trajectory runs through it. */
    private IntStream sources() {
        return IntStream.range(Divisor.INFINITY, q.size())
                .filter(k -> !q.isHighPole(k) && (k != Divisor.INFINITY || q.order(k) != 0 || !used(k).isEmpty()));
    }

    private BitSet used(int site) {
        return used.computeIfAbsent(site, key -> new BitSet());
    }

    private void traceFrom(int site) {
        for (int ray = 0; ray < levels.germ(site).rays(); ray++) {
            if (!used(site).get(ray)) {
                new RayWalk(q, levels, range, site, ray).run().ifPresent(this::keep);
            }
        }
    }

    private void keep(Trajectory found) {
        used(found.from()).set(found.fromRay());
        if (found.isShort()) {
            used(found.to()).set(found.toRay());
        }
        trajectories.add(found.isShort() && found.from() == Divisor.INFINITY ? found.reversed() : found);
    }

    /** What was traced. */
    public Divisor divisor() {
        return q;
    }

    /** The trajectories. One that runs through a regular point at infinity is listed as two, which meet there. */
    public List<Trajectory> trajectories() {
        return List.copyOf(trajectories);
    }

    /** The finite critical points of each connected part of a Boutroux differential's graph at level 0. */
    public List<List<Integer>> components() {
        int[] first = IntStream.rangeClosed(0, q.size()).toArray();
        for (Trajectory trajectory : trajectories) {
            if (trajectory.isShort()) {
                int a = first[Math.floorMod(trajectory.from(), first.length)];
                int b = first[Math.floorMod(trajectory.to(), first.length)];
                Arrays.setAll(first, k -> first[k] == Math.max(a, b) ? Math.min(a, b) : first[k]);
            }
        }
        return List.copyOf(IntStream.range(0, q.size())
                .filter(this::atLevelZero)
                .boxed()
                .collect(Collectors.groupingBy(k -> first[k], TreeMap::new, Collectors.toList()))
                .values());
    }

    /** How many rays of critical points belong to no trajectory. */
    public int untraced() {
        return sources().map(k -> levels.germ(k).rays() - used(k).cardinality()).sum();
    }

    /** For a Boutroux differential, |u| at a critical point, in the problem's units. */
    public double level(int site) {
        return q.inProblemUnits(levels.of(site));
    }

    /** Whether a critical point is at level 0, however small the problem's units are. */
    public boolean atLevelZero(int site) {
        return levels.of(site) == 0;
    }

    CriticalLevels levels() {
        return levels;
    }
}
