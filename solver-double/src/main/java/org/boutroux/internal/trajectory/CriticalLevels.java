package org.boutroux.internal.trajectory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;

/**
 * The value of u at each critical point, in the divisor's own units and on the sheet of the point's germ. A pole of
 * order two or more has the value at the base of its collar. Unless Q is Boutroux, u has many values, and only the
 * integrals from each point mean anything.
 */
final class CriticalLevels {
    /** Two levels are one if they differ by less than this part of the integrals that gave them. Empirical. */
    static final double TOLERANCE = 1e-9;

    private final Divisor q;
    private final Map<Integer, Germ> germs = new HashMap<>();
    private final Map<Integer, PoleCollar> collars = new HashMap<>();
    private final int outermost;

    /** Both are indexed by site + 1, so that infinity comes first. */
    private final double[] signed;

    private final double[] noise;

    CriticalLevels(Divisor q, double reach) {
        this.q = q;
        for (int k = Divisor.INFINITY; k < q.size(); k++) {
            if (!q.isHighPole(k)) {
                germs.put(k, new Germ(q, k, reach));
            } else if (k != Divisor.INFINITY) {
                collars.put(k, new PoleCollar(q, k));
            }
        }
        outermost = IntStream.range(0, q.size())
                .boxed()
                .max(Comparator.comparingDouble(k -> q.at(k).norm()))
                .orElse(0);
        signed = new double[q.size() + 1];
        noise = new double[q.size() + 1];
        if (q.isBoutroux()) {
            spreadEverywhere();
        }
    }

    /**
     * Spreads u outward from the points known to lie at level 0, by Prim's method: no critical point is then nearer
     * to the middle of an edge than its two ends are. Infinity is joined to the outermost point alone.
     */
    private void spreadEverywhere() {
        int n = q.size();
        boolean[] known = new boolean[n];
        int[] parent = new int[n];
        double[] distance = new double[n];
        for (int k = 0; k < n; k++) {
            distance[k] = q.site(k).grounded() ? 0 : Double.POSITIVE_INFINITY;
        }
        Arrays.setAll(parent, k -> k);
        boolean reachable = !q.isHighPole(Divisor.INFINITY);
        boolean fromInfinity = reachable && Arrays.stream(distance).noneMatch(d -> d == 0);
        if (fromInfinity) {
            distance[outermost] = 0;
            parent[outermost] = Divisor.INFINITY;
        }
        for (int done = 0; done < n; done++) {
            int next = -1;
            for (int k = 0; k < n; k++) {
                next = !known[k] && (next < 0 || distance[k] < distance[next]) ? k : next;
            }
            known[next] = true;
            if (parent[next] != next) {
                spread(parent[next], next);
            }
            for (int k = 0; k < n; k++) {
                if (!known[k] && distance[k] > 0 && q.between(next, k).norm() < distance[k]) {
                    distance[k] = q.between(next, k).norm();
                    parent[k] = next;
                }
            }
        }
        // With an odd order, infinity is a branch point and so at level 0.
        if (reachable && !fromInfinity && q.order(Divisor.INFINITY) % 2 == 0) {
            spread(outermost, Divisor.INFINITY);
        }
    }

    private void spread(int from, int to) {
        PathIntegral out = integral(from, halfway(from, to));
        PathIntegral back = integral(to, halfway(to, from));
        double u = out.end().sheetOf(back.end()) * (signed(from) + out.value().getReal())
                - back.value().getReal();
        noise[to + 1] =
                noise[from + 1] + TOLERANCE * (out.value().norm() + back.value().norm());
        signed[to + 1] = Math.abs(u) <= noise[to + 1] && !q.isHighPole(to) ? 0 : u;
    }

    private AnchoredPoint halfway(int from, int to) {
        return from == Divisor.INFINITY || to == Divisor.INFINITY
                ? new AnchoredPoint(
                        outermost,
                        ComplexUtils.polar2Complex(0.2, q.at(outermost).getArgument()))
                : new AnchoredPoint(from, q.between(from, to).divide(2));
    }

    /** The point from which u is best measured at a spot that is anchored at its nearest: that one, or infinity. */
    int reference(AnchoredPoint spot) {
        Complex place = q.at(spot);
        boolean outside = place.norm() > 0.2 + Math.max(1, q.at(outermost).norm());
        return outside && !q.isHighPole(Divisor.INFINITY) ? Divisor.INFINITY : spot.anchor();
    }

    /** ∫ y dζ to a spot from its {@link #reference}. */
    PathIntegral integral(int site, AnchoredPoint spot) {
        PoleCollar collar = collars.get(site);
        return collar == null ? germ(site).integral(spot) : collar.integral(spot.offset());
    }

    /** The germ at a point that is no pole of order two or more. */
    Germ germ(int site) {
        return Objects.requireNonNull(germs.get(site));
    }

    double signed(int site) {
        return signed[site + 1];
    }

    double of(int site) {
        return q.isHighPole(site) ? Double.POSITIVE_INFINITY : Math.abs(signed(site));
    }

    boolean same(int a, int b) {
        return (of(a) == 0) == (of(b) == 0) && Math.abs(of(a) - of(b)) <= noise[a + 1] + noise[b + 1];
    }
}
