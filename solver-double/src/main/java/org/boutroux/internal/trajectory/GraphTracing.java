package org.boutroux.internal.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every critical trajectory of a differential, each once. */
public final class GraphTracing {
    private final Divisor q;
    private final CriticalLevels levels;
    private final List<Trajectory> trajectories = new ArrayList<>();
    private final List<BitSet> used;

    /** Traces them all. */
    public GraphTracing(Divisor q) {
        this.q = q;
        levels = new CriticalLevels(q);
        used = IntStream.range(0, q.size()).mapToObj(k -> new BitSet()).toList();
        // Leaving a cluster or a multiple zero is better conditioned than arriving at one, so those go first.
        IntStream.range(0, q.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        k -> levels.germ(k).rays() * Math.log(levels.germ(k).core())))
                .forEachOrdered(this::traceFrom);
    }

    private void traceFrom(int site) {
        for (int ray = 0; ray < levels.germ(site).rays(); ray++) {
            Optional<Trajectory> found =
                    used.get(site).get(ray) ? Optional.empty() : new RayWalk(q, levels, site, ray).run();
            if (found.isPresent()) {
                Trajectory trajectory = found.get();
                trajectories.add(trajectory);
                used.get(site).set(ray);
                if (trajectory.to() != Trajectory.INFINITY) {
                    AnchoredPoint last = trajectory.path().get(trajectory.path().size() - 2);
                    used.get(trajectory.to()).set(levels.germ(trajectory.to()).ray(last.offset()));
                }
            }
        }
    }

    /** What was traced. */
    public Divisor divisor() {
        return q;
    }

    /** The trajectories. */
    public List<Trajectory> trajectories() {
        return List.copyOf(trajectories);
    }

    /** The critical points of each connected part of the graph at level 0. */
    public List<List<Integer>> components() {
        int[] first = IntStream.range(0, q.size()).toArray();
        for (Trajectory trajectory : trajectories) {
            int a = first[trajectory.from()];
            int b = trajectory.to() == Trajectory.INFINITY ? a : first[trajectory.to()];
            Arrays.setAll(first, k -> first[k] == Math.max(a, b) ? Math.min(a, b) : first[k]);
        }
        return List.copyOf(IntStream.range(0, q.size())
                .filter(this::atLevelZero)
                .boxed()
                .collect(Collectors.groupingBy(k -> first[k], TreeMap::new, Collectors.toList()))
                .values());
    }

    /** How many rays of critical points belong to no trajectory. */
    public int untraced() {
        return IntStream.range(0, q.size())
                .map(k -> Math.max(0, levels.germ(k).rays()) - used.get(k).cardinality())
                .sum();
    }

    /** |u| at a critical point, in the problem's units. */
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
