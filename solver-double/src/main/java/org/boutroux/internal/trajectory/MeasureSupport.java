package org.boutroux.internal.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The arcs that carry the measure |√Q||dz|/π of a Boutroux differential: the bounded arcs at level 0 that, taken as
 * branch cuts, leave √Q one-valued. An odd number of them end at each branch point, and an even number elsewhere.
 */
public final class MeasureSupport {
    private MeasureSupport() {}

    /**
     * Finds them by pruning leaves. Nothing is returned if there is no such set of arcs, or if arcs close up round a
     * pole: the graph alone then does not say which of several sets is meant.
     */
    public static Optional<List<Trajectory>> of(GraphTracing tracing) {
        Divisor q = tracing.divisor();
        if (!q.isBoutroux() || !q.isHighPole(Divisor.INFINITY) || tracing.untraced() > 0) {
            return Optional.empty();
        }
        List<Trajectory> left = new ArrayList<>();
        int[] degree = new int[q.size()];
        for (Trajectory arc : tracing.trajectories()) {
            if (arc.isShort() && tracing.atLevelZero(arc.from())) {
                left.add(arc);
                degree[arc.from()]++;
                degree[arc.to()]++;
            }
        }
        int[] parity = IntStream.range(0, q.size()).map(k -> q.order(k) & 1).toArray();
        List<Trajectory> cuts = new ArrayList<>();
        while (!left.isEmpty()) {
            int twig = IntStream.range(0, left.size())
                    .filter(k -> degree[left.get(k).from()] == 1
                            || degree[left.get(k).to()] == 1)
                    .findFirst()
                    .orElse(-1);
            if (twig < 0) {
                return Optional.empty();
            }
            Trajectory arc = left.remove(twig);
            if (parity[degree[arc.from()] == 1 ? arc.from() : arc.to()] == 1) {
                cuts.add(arc);
                parity[arc.from()] ^= 1;
                parity[arc.to()] ^= 1;
            }
            degree[arc.from()]--;
            degree[arc.to()]--;
        }
        return IntStream.of(parity).sum() == 0 ? Optional.of(cuts) : Optional.empty();
    }
}
