package org.boutroux.internal.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Pairs two sets of nearby points. */
final class PointPairing {
    /** Distances, in a frame's units, are compared no finer than this: less is rounding error. */
    private static final double GRAIN = 0x1p-40;

    private PointPairing() {}

    /**
     * For each place, the index of a different one of {@code offered}, of which there are at least as many. The closest
     * pairs are made first. Places that coincide get theirs in the order offered.
     */
    static List<Integer> nearest(List<Complex> places, List<Complex> offered) {
        int n = offered.size();
        double[] distance = new double[places.size() * n];
        Arrays.setAll(
                distance, k -> places.get(k / n).subtract(offered.get(k % n)).norm());
        int[] chosen = new int[places.size()];
        Arrays.fill(chosen, -1);
        boolean[] used = new boolean[n];
        IntStream.range(0, distance.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> distance[k]))
                .forEachOrdered(k -> {
                    if (chosen[k / n] < 0 && !used[k % n]) {
                        chosen[k / n] = k % n;
                        used[k % n] = true;
                    }
                });
        for (int i = 0; i < chosen.length; i++) {
            for (int j = i + 1; j < chosen.length; j++) {
                if (chosen[j] < chosen[i]
                        && places.get(i).subtract(places.get(j)).norm() < GRAIN) {
                    int swapped = chosen[i];
                    chosen[i] = chosen[j];
                    chosen[j] = swapped;
                }
            }
        }
        return Arrays.stream(chosen).boxed().toList();
    }
}
