package org.boutroux.internal.proof.equations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.quadrature.ParallelWork;

/**
 * 2g cycles that, with the loop at infinity, span the homology of the curve over the rationals.
 *
 * <p>Mod 2, a cycle round a segment is the set of its two ends, and the loop at infinity is the set of all branch
 * points. The edges of a tree through all but one of the 2g + 2 branch points are independent, and cannot sum to the
 * whole set. So these 2g + 1 cycles are independent, and that is the rank. Which tree is taken affects only the cost.
 *
 * <p>If infinity is a branch point, it is the one left out. A finite pole adds the loop round it, whose period is 2πi times
 * a real residue.
 */
public final class CycleBasis {
    private CycleBasis() {}

    /** The shortest spanning tree, or one that spares {@link TightPairs}, less the leaf whose edge would cost the most nodes. */
    public static List<Edge> of(BallDifferential eta) {
        eta.requireDistinctBranchPoints();
        List<Integer> branch = eta.branchPoints();
        int n = branch.size();
        if (n <= 2) {
            return List.of();
        }
        Mag[][] distance = new Mag[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                distance[i][j] = eta.place(branch.get(i)).distanceAbove(eta.place(branch.get(j)));
                distance[j][i] = distance[i][j];
            }
        }
        return TightPairs.among(distance)
                .map(pairs -> tree(eta, pairs.penalised(distance), pairs))
                .filter(edges -> TightPairs.isPlane(eta, edges))
                .orElseGet(() -> tree(eta, distance, TightPairs.NONE));
    }

    private static List<Edge> tree(BallDifferential eta, Mag[][] distance, TightPairs pairs) {
        List<Integer> branch = eta.branchPoints();
        int[] parent = shortestTree(distance, branch.stream().map(eta::place).toList());
        int omitted = eta.branchesAtInfinity() ? 0 : costliestLeafEdge(distance, parent);
        int[] children =
                IntStream.range(1, parent.length).filter(i -> i != omitted).toArray();
        return ParallelWork.map(children.length, 256L * children.length * parent.length, j -> {
            int i = children[j];
            int from = branch.get(Math.min(i, parent[i]));
            int to = branch.get(Math.max(i, parent[i]));
            List<Integer> obstacles =
                    pairs.apartFrom(i, parent[i]).stream().map(branch::get).toList();
            return Edge.of(eta, from, to, Detours.ofEdge(eta, eta.place(from), eta.place(to), obstacles));
        });
    }

    /** Prim's algorithm. Edge i, for i ≥ 1, joins point i to its parent. */
    private static int[] shortestTree(Mag[][] distance, List<Ball> places) {
        int n = distance.length;
        int[] parent = new int[n];
        boolean[] joined = new boolean[n];
        joined[0] = true;
        for (int step = 1; step < n; step++) {
            int next = -1;
            for (int i = 1; i < n; i++) {
                if (!joined[i]
                        && (next < 0
                                || (parent[i] == parent[next]
                                        ? nearer(distance, places, i, next, parent[i])
                                        : distance[i][parent[i]].lessThan(distance[next][parent[next]])))) {
                    next = i;
                }
            }
            joined[next] = true;
            for (int i = 1; i < n; i++) {
                if (!joined[i] && nearer(distance, places, next, parent[i], i)) {
                    parent[i] = next;
                }
            }
        }
        return parent;
    }

    /**
     * Whether a is nearer to z than b is. Rounded distances cannot tell that of the two ends of a very short cut, and the segment to the
     * farther one may run through the nearer.
     */
    private static boolean nearer(Mag[][] distance, List<Ball> places, int a, int b, int z) {
        return distance[a][b].shift(40).lessThan(distance[a][z])
                ? LevelIntegral.nearer(places.get(a), places.get(b), places.get(z))
                : distance[a][z].lessThan(distance[b][z]);
    }

    private static int costliestLeafEdge(Mag[][] distance, int[] parent) {
        int n = parent.length;
        int[] degree = new int[n];
        for (int i = 1; i < n; i++) {
            degree[i]++;
            degree[parent[i]]++;
        }
        int costliest = -1;
        Mag highest = Mag.ZERO;
        for (int i = 1; i < n; i++) {
            for (int k = 0; k < n && (degree[i] == 1 || degree[parent[i]] == 1); k++) {
                if (k != i && k != parent[i]) {
                    Mag cost = distance[i][parent[i]].over(distance[k][i].min(distance[k][parent[i]]));
                    costliest = highest.lessThan(cost) ? i : costliest;
                    highest = highest.max(cost);
                }
            }
        }
        return costliest;
    }

    /** 2g. */
    public static int size(BallDifferential eta) {
        return Math.max(0, eta.branchPoints().size() - (eta.branchesAtInfinity() ? 1 : 2));
    }

    /** Whether these edges are a tree through all but one of the differential's branch points. */
    public static boolean span(BallDifferential eta, List<Edge> edges) {
        int[] component = new int[eta.places().size()];
        Arrays.setAll(component, k -> k);
        boolean[] touched = new boolean[component.length];
        for (Edge edge : edges) {
            int old = component[edge.to()];
            int merged = component[edge.from()];
            if (old == merged) {
                return false;
            }
            Arrays.setAll(component, k -> component[k] == old ? merged : component[k]);
            touched[edge.from()] = true;
            touched[edge.to()] = true;
        }
        List<Integer> branch = eta.branchPoints();
        long used = branch.stream().filter(k -> touched[k]).count();
        return edges.size() == size(eta) && (edges.isEmpty() || used == edges.size() + 1L);
    }
}
