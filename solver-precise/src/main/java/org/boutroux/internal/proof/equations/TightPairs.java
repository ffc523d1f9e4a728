package org.boutroux.internal.proof.equations;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;

/**
 * Pairs of branch points that nearly meet, as they do near a genus drop. An edge that ends at one needs about log(1/gap)
 * panels, so in a large problem each pair hangs from the tree by one edge, and the other edges go round it. This only
 * suggests a tree: any one is right.
 *
 * @param partners for each branch point of a pair, by its index among the branch points, the other one
 */
record TightPairs(Map<Integer, Integer> partners) {
    static final TightPairs NONE = new TightPairs(Map.of());

    /** A pair is tight if it is this many bits narrower than its distance from any other branch point (empirical). */
    private static final int TIGHT = 16;

    /** With fewer branch points a panel is cheap. */
    private static final int FEWEST = 32;

    /** From the distances between the branch points; empty if there is no pair to spare. */
    static Optional<TightPairs> among(Mag[][] distance) {
        Map<Integer, Integer> partners = new TreeMap<>();
        for (int i = 0; distance.length >= FEWEST && i < distance.length; i++) {
            Mag[] row = distance[i];
            int own = i;
            List<Integer> nearest = IntStream.range(0, row.length)
                    .filter(k -> k != own)
                    .boxed()
                    .sorted(Comparator.comparing(k -> row[k]))
                    .limit(2)
                    .toList();
            if (row[nearest.get(0)].shift(TIGHT).lessThan(row[nearest.get(1)])) {
                partners.put(i, nearest.get(0));
                partners.put(nearest.get(0), i);
            }
        }
        return partners.isEmpty() ? Optional.empty() : Optional.of(new TightPairs(partners));
    }

    /** The distances, made far longer for each end that is in a pair, except within that pair. */
    Mag[][] penalised(Mag[][] distance) {
        Mag[][] longer = new Mag[distance.length][distance.length];
        for (int i = 0; i < distance.length; i++) {
            for (int j = 0; j < distance.length; j++) {
                int ends = (partners.containsKey(i) ? 1 : 0) + (partners.containsKey(j) ? 1 : 0);
                longer[i][j] = distance[i][j].shift(partners.getOrDefault(i, i) == j ? 0 : (long) TIGHT * ends);
            }
        }
        return longer;
    }

    /** The branch points of all pairs but those that these two are in. */
    List<Integer> apartFrom(int a, int b) {
        return partners.entrySet().stream()
                .filter(pair ->
                        pair.getKey() != a && pair.getKey() != b && pair.getValue() != a && pair.getValue() != b)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether the edges are proved not to cross, as the residue theorem will need. */
    static boolean isPlane(BallDifferential eta, List<Edge> edges) {
        try {
            PlanePaths.require(eta, edges, 72);
            return true;
        } catch (IndeterminateException crossing) {
            return false;
        }
    }
}
