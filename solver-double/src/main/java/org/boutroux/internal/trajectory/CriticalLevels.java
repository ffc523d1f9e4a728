package org.boutroux.internal.trajectory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** The value of u at each critical point, in the divisor's own units and on the sheet of the point's germ. */
final class CriticalLevels {
    /** Two levels are one if they differ by less than this part of the integrals that gave them. Empirical. */
    private static final double TOLERANCE = 1e-9;

    private final Divisor q;
    private final Germ[] germs;
    private final double[] signed;
    private final double[] noise;

    /**
     * Spreads u outward from the points known to lie at level 0, by Prim's method: no critical point is then nearer
     * to the middle of an edge than its two ends are.
     */
    CriticalLevels(Divisor q) {
        this.q = q;
        int n = q.size();
        germs = IntStream.range(0, n).mapToObj(k -> new Germ(q, k)).toArray(Germ[]::new);
        signed = new double[n];
        noise = new double[n];
        boolean[] known = new boolean[n];
        int[] parent = new int[n];
        double[] distance = new double[n];
        for (int k = 0; k < n; k++) {
            distance[k] = q.site(k).grounded() ? 0 : Double.POSITIVE_INFINITY;
        }
        Arrays.fill(parent, -1);
        for (int done = 0; done < n; done++) {
            int next = -1;
            for (int k = 0; k < n; k++) {
                next = !known[k] && (next < 0 || distance[k] < distance[next]) ? k : next;
            }
            known[next] = true;
            if (parent[next] >= 0) {
                spread(parent[next], next);
            }
            for (int k = 0; k < n; k++) {
                if (!known[k] && distance[k] > 0 && q.between(next, k).norm() < distance[k]) {
                    distance[k] = q.between(next, k).norm();
                    parent[k] = next;
                }
            }
        }
    }

    private void spread(int from, int to) {
        Complex half = q.between(from, to).divide(2);
        PathIntegral out = germs[from].integral(half);
        PathIntegral back = germs[to].integral(half.negate());
        double u = out.end().sheetOf(back.end()) * (signed[from] + out.value().getReal())
                - back.value().getReal();
        noise[to] = noise[from] + TOLERANCE * (out.value().norm() + back.value().norm());
        signed[to] = Math.abs(u) <= noise[to] ? 0 : u;
    }

    Germ germ(int site) {
        return germs[site];
    }

    double signed(int site) {
        return signed[site];
    }

    double of(int site) {
        return Math.abs(signed[site]);
    }

    boolean same(int a, int b) {
        return (of(a) == 0) == (of(b) == 0) && Math.abs(of(a) - of(b)) <= noise[a] + noise[b];
    }
}
