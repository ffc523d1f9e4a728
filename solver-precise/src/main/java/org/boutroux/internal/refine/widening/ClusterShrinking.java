package org.boutroux.internal.refine.widening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Progress;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.internal.refine.newton.Newton;

/**
 * Carries a solution along a {@link ClusterWidening}, from the widened problem to the one posed. As clusters shrink,
 * each zero's distance from its nearest neighbour tends to a power of their width, whether it lies in a cluster, far
 * from all, or at a scale between. Those powers predict the next solution, ever better, so the steps grow geometrically.
 */
public final class ClusterShrinking {
    /** The first step, and the shortest, as the bits by which the innermost cluster shrinks (empirical). */
    private static final double SHORTEST = 0.5;

    /** A correction may take this many steps, and if it takes no more than {@link #EASY} the next step is longer. */
    private static final int MOST_CORRECTIONS = 12;

    private static final int EASY = 4;

    /** After the shortest step there is no other way, so the flow may run on and merge roots. */
    private static final int LAST_RESORT = 100;

    private static final int MOST_STAGES = 200;

    /**
     * A solution on the path.
     *
     * @param places its zeros, then E and the poles, in the frame
     */
    private record Stage(double share, Iterate iterate, List<Ball> places) {}

    private final ClusterWidening widening;
    private final Frame frame;
    private final Progress progress;
    private final int depth;
    private final int bits;
    private int corrections;

    public ClusterShrinking(ClusterWidening widening, Frame frame, Progress progress) {
        this.widening = widening;
        this.frame = frame;
        this.progress = progress;
        this.depth = widening.depth();
        this.bits = 4 * depth + 256;
    }

    /**
     * A start for the refinement of the problem as posed, from a solution of the widened one in the same frame.
     *
     * @throws IndeterminateException if the solution is lost on the way
     */
    public Iterate from(Form widened) {
        Stage current = stage(1, Iterate.of(widened));
        Stage previous = current;
        double stride = SHORTEST;
        double growth = 4;
        for (int count = 0; current.share() > 0; count++) {
            stride = Math.min(stride, current.share() * depth);
            double share = stride < current.share() * depth - SHORTEST / 2 ? current.share() - stride / depth : 0;
            progress.report("shrinking the clusters, " + Math.round(100 * (1 - share)) + "%");
            Optional<Iterate> next = corrected(share, predicted(previous, current, share), stride <= SHORTEST);
            if (count > MOST_STAGES || (next.isEmpty() && stride <= SHORTEST)) {
                throw new IndeterminateException("the solution was lost while the clusters were shrunk");
            }
            if (next.isEmpty()) {
                stride = Math.max(SHORTEST, stride / 3);
                growth = 1.5;
            } else {
                Stage reached = stage(share, next.get());
                previous = next.get().shape().equals(current.iterate().shape()) ? current : reached;
                current = reached;
                stride = previous.share() == share ? SHORTEST : stride * (corrections <= EASY ? growth : 1.25);
            }
        }
        return current.iterate();
    }

    private ProofSetting setting(double share) {
        return ProofSetting.of(widening.at(share), Map.of(), frame);
    }

    private Stage stage(double share, Iterate iterate) {
        List<Ball> places = new ArrayList<>(iterate.balls(bits));
        setting(share).framedPlaces(bits).forEach(place -> places.add(place.midpoint()));
        return new Stage(share, iterate, places);
    }

    /** Each zero hangs from the nearest place that is known already, in the order of Prim's algorithm. */
    private Iterate predicted(Stage previous, Stage current, double share) {
        double ratio = previous.share() == current.share()
                ? 0
                : (current.share() - share) / (previous.share() - current.share());
        List<Ball> old = current.places();
        List<Ball> places = new ArrayList<>(stage(share, current.iterate()).places());
        int zeros = current.iterate().zeros().size();
        int[] anchors = new int[zeros];
        Mag[] reach = new Mag[zeros];
        List<Integer> loose = new ArrayList<>(IntStream.range(0, zeros).boxed().toList());
        List<Integer> fresh = IntStream.range(zeros, old.size()).boxed().toList();
        while (!loose.isEmpty()) {
            for (int k : loose) {
                for (int known : fresh) {
                    Mag distance = old.get(k).distanceAbove(old.get(known));
                    if (reach[k] == null || distance.lessThan(reach[k])) {
                        reach[k] = distance;
                        anchors[k] = known;
                    }
                }
            }
            Integer k = Collections.min(loose, Comparator.comparing(j -> reach[j]));
            Mag before =
                    previous.places().get(k).distanceAbove(previous.places().get(anchors[k]));
            double growth = before.isZero() || reach[k].isZero()
                    ? 0
                    : ratio * reach[k].over(before).log2();
            Ball offset = old.get(k).minus(old.get(anchors[k]), bits).times(ClusterWidening.powerOfTwo(growth), bits);
            places.set(k, places.get(anchors[k]).plus(offset, bits));
            loose.remove(k);
            fresh = List.of(k);
        }
        return Iterate.of(current.iterate().shape(), places.subList(0, zeros), bits - 4 * (int) (share * depth));
    }

    private Optional<Iterate> corrected(double share, Iterate guess, boolean lastResort) {
        Newton newton = new Newton(setting(share), (step, values) -> corrections++);
        corrections = 0;
        try {
            Newton.Ending ending = newton.approach(guess, lastResort ? LAST_RESORT : MOST_CORRECTIONS);
            while (lastResort && ending instanceof Newton.Merged merged) {
                ending = newton.approach(merged.iterate(), LAST_RESORT);
            }
            return ending instanceof Newton.Converged converged ? Optional.of(converged.iterate()) : Optional.empty();
        } catch (IndeterminateException lost) {
            return Optional.empty();
        }
    }
}
