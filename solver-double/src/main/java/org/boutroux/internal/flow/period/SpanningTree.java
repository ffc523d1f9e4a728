package org.boutroux.internal.flow.period;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A basis of cycles that needs no cuts: the loops around the edges of a tree on the branch points. */
public final class SpanningTree {
    private SpanningTree() {}

    /** A segment between two places, by index. */
    public record Edge(int from, int to) {}

    /**
     * The 2g edges of the shortest spanning tree of the branch points, less its longest leaf edge. The loop at infinity
     * stands in for that one, and the short edges, whose small periods place close roots, are all kept.
     */
    public static List<Edge> of(DoubleDifferential q) {
        List<Edge> tree = spanningTree(q, DoubleQuadrature.places(q, true));
        int[] degree = new int[q.size()];
        for (Edge edge : tree) {
            degree[edge.from()]++;
            degree[edge.to()]++;
        }
        int leaf = -1;
        double longest = -1;
        for (int k = 0; k < tree.size(); k++) {
            Edge edge = tree.get(k);
            double length = q.distance(edge.from(), edge.to());
            if ((degree[edge.from()] == 1 || degree[edge.to()] == 1) && length > longest) {
                leaf = k;
                longest = length;
            }
        }
        // With an odd number of them infinity is a branch point too, and is the one left out.
        if (leaf >= 0 && tree.size() % 2 == 1) {
            tree.remove(leaf);
        }
        return tree;
    }

    /** The shortest spanning tree of all places. */
    public static List<Edge> spanningTree(DoubleDifferential q) {
        int[] all = new int[q.size()];
        for (int k = 0; k < all.length; k++) {
            all[k] = k;
        }
        return spanningTree(q, all);
    }

    /** Prim's method. */
    private static List<Edge> spanningTree(DoubleDifferential q, int[] places) {
        int n = places.length;
        List<Edge> tree = new ArrayList<>(n);
        int[] outside = places.clone();
        int[] parent = new int[n];
        double[] reach = new double[n];
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        int last = n == 0 ? 0 : outside[n - 1];
        for (int left = n - 1; left > 0; left--) {
            int best = 0;
            for (int j = 0; j < left; j++) {
                double x = q.re[outside[j]] - q.re[last];
                double y = q.im[outside[j]] - q.im[last];
                if (x * x + y * y < reach[j]) {
                    reach[j] = x * x + y * y;
                    parent[j] = last;
                }
                if (reach[j] < reach[best]) {
                    best = j;
                }
            }
            last = outside[best];
            tree.add(new Edge(parent[best], last));
            outside[best] = outside[left - 1];
            parent[best] = parent[left - 1];
            reach[best] = reach[left - 1];
        }
        return tree;
    }
}
