package org.boutroux.internal.refine.newton;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.equations.Shape.Multiplicity;

/** Merges roots that the flow keeps drawing together, as it does when part of a near drop is exact. */
final class ClusterMerging {
    /** Places within this many bits of a closing gap belong to its cluster (empirical). */
    private static final int CLUSTER_BITS = 4;

    private ClusterMerging() {}

    /** The iterate with its closing clusters merged; empty if no gap has shrunk by {@code patience} bits. */
    static Optional<Iterate> closing(Shape shape, NewtonStep step, List<Mag> firstGaps, int patience, int bits) {
        int count = firstGaps.size();
        if (IntStream.range(0, count)
                .noneMatch(k -> step.gaps().get(k).shift(patience).lessThan(firstGaps.get(k)))) {
            return Optional.empty();
        }
        BallDifferential eta = step.eta();
        List<Integer> poles = IntStream.range(
                        0, eta.places().size() - count + shape.dropped().size())
                .filter(i -> !shape.dropped().contains(i))
                .boxed()
                .toList();
        boolean[] used = new boolean[eta.places().size()];
        List<Multiplicity> multiplicities = new ArrayList<>();
        List<Ball> zeros = new ArrayList<>();
        List<Integer> dropped = new ArrayList<>(shape.dropped());
        for (int k = 0; k < count; k++) {
            if (used[k]) {
                continue;
            }
            boolean closing = step.gaps().get(k).shift(patience - CLUSTER_BITS).lessThan(firstGaps.get(k));
            Mag reach = step.gaps().get(k).shift(CLUSTER_BITS);
            Multiplicity sum = new Multiplicity(0, 0);
            Ball moment = Ball.ZERO;
            for (int j = k; j < used.length; j++) {
                boolean member = j == k
                        || (closing
                                && !used[j]
                                && !eta.isPole(j)
                                && eta.place(k).distanceAbove(eta.place(j)).atMost(reach));
                if (member && (j < count || sum.delta() > 0)) {
                    used[j] = true;
                    Multiplicity m = j < count ? shape.zeros().get(j) : new Multiplicity(0, -1);
                    sum = new Multiplicity(sum.stagnation() + m.stagnation(), sum.delta() + m.delta());
                    moment = moment.plus(eta.place(j).times(Ball.of(m.order()), bits + 32), bits + 32);
                    if (j >= count) {
                        dropped.add(poles.get(j - count));
                    }
                }
            }
            if (sum.order() > 0) {
                multiplicities.add(sum);
                zeros.add(moment.over(sum.order(), bits + 32));
            }
        }
        Shape merged = new Shape(multiplicities, dropped);
        return merged.equals(shape) ? Optional.empty() : Optional.of(Iterate.of(merged, zeros, bits));
    }
}
