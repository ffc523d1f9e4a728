package org.boutroux.internal.proof.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.internal.exact.ExpandedNumber;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Singularities;

/** The reduced problem in exact arithmetic: the points of E that have not dropped out, the poles, and every polar part. */
final class ExactProblem {
    private final Singularities given;
    private final List<ExpandedNumber> places;
    private final List<Ball> framed;
    private final List<Integer> points;
    private final List<Integer> poles;

    /** The balls of the places have this many bits. They only save exact tests that would fail. */
    ExactProblem(ProofSetting setting, List<Integer> dropped, int bits) {
        this.given = setting.given();
        this.places = expanded(setting.places());
        this.framed = setting.framedPlaces(bits);
        this.points = IntStream.range(0, given.points().size())
                .filter(i -> !dropped.contains(i))
                .boxed()
                .toList();
        this.poles =
                IntStream.range(given.points().size(), places.size()).boxed().toList();
    }

    private static List<ExpandedNumber> expanded(List<Expression> numbers) {
        return numbers.stream().map(ExpandedNumber::of).toList();
    }

    /** One of all the points of E, followed by the poles. */
    ExpandedNumber place(int i) {
        return places.get(i);
    }

    /** The indices of the places that the reduced problem has. */
    List<Integer> remaining() {
        return Stream.concat(points.stream(), poles.stream()).toList();
    }

    boolean hasPointAt(ExpandedNumber z) {
        return points.stream().anyMatch(i -> places.get(i).minus(z).isZero());
    }

    /**
     * A point that every symmetry fixes: the mean of the places, or if there are none, the point about which the polar part at
     * infinity has no second term. No proof rests on this choice.
     */
    ExpandedNumber centre() {
        int order = given.times().size() - 1;
        if (remaining().isEmpty() && order >= 2) {
            List<ExpandedNumber> t = expanded(given.times());
            return t.get(1)
                    .times(t.get(0).power(-1))
                    .times(ExpandedNumber.ratio(-2, 2L * order - (given.halfPowers() ? 3 : 2)));
        }
        List<ExpandedNumber> all = remaining().isEmpty()
                ? places
                : remaining().stream().map(places::get).toList();
        return all.stream()
                .reduce(ExpandedNumber.ZERO, ExpandedNumber::plus)
                .times(ExpandedNumber.ratio(1, Math.max(1, all.size())));
    }

    /**
     * True if g is proved to be an isometry that permutes the points, and the poles with their polar parts up to sign. Then it
     * takes each solution of the reduced problem to a solution.
     */
    boolean isKeptBy(Isometry g, Isometry.Framed inBalls) {
        if (!g.top()
                        .times(g.top().conjugate())
                        .minus(g.bottom().times(g.bottom().conjugate()))
                        .isZero()
                || !points.stream().allMatch(i -> image(g, inBalls, i, points).isPresent())) {
            return false;
        }
        for (int i : poles) {
            // c_n (z − p)^−n dz gains the factor ω^(1−n), so here 1/ω plays the part of ω.
            List<ExpandedNumber> from = polar(i);
            if (image(g, inBalls, i, poles)
                    .filter(j -> matches(g, from, polar(j), g.bottom(), g.top(), 2 * from.size() - 2))
                    .isEmpty()) {
                return false;
            }
        }
        // τ_ℓ (z − c)^(ℓ−1) dz gains the factor ω^ℓ, or ω^(ℓ−1/2) with half powers.
        List<ExpandedNumber> times = timesAbout(g.centre());
        return matches(g, times, times, g.top(), g.bottom(), 2 * given.times().size() - (given.halfPowers() ? 3 : 2));
    }

    /** The one among these places to which g is proved to take place i. */
    Optional<Integer> image(Isometry g, Isometry.Framed inBalls, int i, List<Integer> among) {
        Ball image = inBalls.image(framed.get(i));
        return among.stream()
                .filter(j -> image.distanceBelow(framed.get(j)).isZero() && g.maps(places.get(i), places.get(j)))
                .findFirst();
    }

    private List<ExpandedNumber> polar(int place) {
        return expanded(given.poles().get(place - given.points().size()).polar());
    }

    /**
     * Whether to_j · λ^(weight/2 − j) = ±b_j with one sign for all j, where λ = top/bottom and b is {@code from}, conjugated
     * under a reflection. As b_0 ≠ 0, that says to_0² λ^weight = b_0² and to_j b_0 = to_0 b_j λ^j.
     */
    private static boolean matches(
            Isometry g,
            List<ExpandedNumber> from,
            List<ExpandedNumber> to,
            ExpandedNumber top,
            ExpandedNumber bottom,
            int weight) {
        List<ExpandedNumber> b = from.stream().map(g::oriented).toList();
        return from.size() == to.size()
                && to.get(0)
                        .power(2)
                        .times(top.power(weight))
                        .minus(b.get(0).power(2).times(bottom.power(weight)))
                        .isZero()
                && IntStream.range(1, b.size())
                        .allMatch(j -> to.get(j)
                                .times(b.get(0))
                                .times(bottom.power(j))
                                .minus(to.get(0).times(b.get(j)).times(top.power(j)))
                                .isZero());
    }

    /** The times in powers of z − c, as {@link ProofSetting#framedTimes} has them in balls. With half powers there is no t_0. */
    private List<ExpandedNumber> timesAbout(ExpandedNumber c) {
        List<ExpandedNumber> t = new ArrayList<>(expanded(given.times()));
        int order = t.size() - 1;
        for (int end = order - 1; end > 0; end--) {
            for (int k = 1; k <= end; k++) {
                t.set(k, t.get(k).plus(t.get(k - 1).times(c)));
            }
        }
        if (!given.halfPowers()) {
            return t;
        }
        // 1/√z = (z − c)^(−1/2) Σ C(−1/2, k) c^k (z − c)^−k.
        List<ExpandedNumber> product = new ArrayList<>(t.subList(0, order));
        ExpandedNumber binomial = ExpandedNumber.ONE;
        for (int k = 1; k < order; k++) {
            binomial = binomial.times(c).times(ExpandedNumber.ratio(1 - 2L * k, 2L * k));
            for (int n = k; n < order; n++) {
                product.set(n, product.get(n).plus(binomial.times(t.get(n - k))));
            }
        }
        return product;
    }

    /** True if t_0 is proved to be the sum of the finite poles' residues, each with its sign. */
    boolean residuesBalance(List<Integer> signs) {
        ExpandedNumber sum = ExpandedNumber.of(given.times().get(given.times().size() - 1));
        for (int j = 0; j < poles.size(); j++) {
            sum = sum.minus(
                    ExpandedNumber.of(given.poles().get(j).residue()).times(ExpandedNumber.ratio(signs.get(j), 1)));
        }
        return sum.isZero();
    }
}
