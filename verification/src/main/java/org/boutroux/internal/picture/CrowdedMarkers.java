package org.boutroux.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.trajectory.Divisor;

/** Finds the groups of critical points whose markers would hide one another. */
final class CrowdedMarkers {
    /** A cluster takes in whatever lies within this many of its gaps. */
    private static final double REACH = 4;

    private CrowdedMarkers() {}

    /**
     * Critical points that are close together.
     *
     * @param centre one of the closest two
     * @param gap the distance between those two, in the divisor's coordinate
     * @param members the indices of all
     */
    record Cluster(int centre, double gap, List<Integer> members) {}

    /** The clusters with a gap below {@code limit}, tightest first. A looser one may hold a tighter one. */
    static List<Cluster> of(Divisor q, double limit) {
        List<int[]> pairs = new ArrayList<>();
        for (int i = 0; i < q.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (q.between(i, j).norm() < limit) {
                    pairs.add(new int[] {i, j});
                }
            }
        }
        pairs.sort(
                Comparator.comparingDouble(pair -> q.between(pair[0], pair[1]).norm()));
        List<Cluster> clusters = new ArrayList<>();
        for (int[] pair : pairs) {
            if (clusters.stream().noneMatch(c -> c.members().containsAll(List.of(pair[0], pair[1])))) {
                double gap = q.between(pair[0], pair[1]).norm();
                List<Integer> members = IntStream.range(0, q.size())
                        .filter(k -> q.between(pair[0], k).norm() <= REACH * gap)
                        .boxed()
                        .toList();
                clusters.add(new Cluster(pair[0], gap, members));
            }
        }
        return clusters;
    }
}
