package org.boutroux.internal.refine.newton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;

/**
 * A root of Δ that nearly meets another, or a point of E, far from every other place. Its coordinates are a centre a and an
 * opening c: the two roots are a ± √c, or the one root is a + c with a fixed. Every period is analytic in a and c, except that
 * of an edge with one end in the pair, which has a term v c log c besides.
 *
 * @param root the root's index among the places
 * @param partner the other place's
 * @param offset the root less the centre
 * @param form η about the centre, with the pair closed
 * @param bits the working precision
 */
record ClosePair(int root, int partner, Ball offset, LocalForm form, int bits) {
    /** A pair is this many bits narrower than its distance from any other place, so that log c outweighs a constant. */
    private static final int APART = 16;

    /** The pairs of a differential whose zeros have these {@link Iterate#gaps}. */
    static List<ClosePair> of(BallDifferential eta, List<Mag> gaps, int bits) {
        List<ClosePair> pairs = new ArrayList<>();
        for (int k = 0; k < gaps.size(); k++) {
            if (eta.orders().get(k) != 1 || gaps.get(k).bits() > -APART) {
                continue;
            }
            int partner = nearest(eta, k);
            int order = eta.orders().get(partner);
            if (partner > k && Math.abs(order) == 1) {
                Ball offset = eta.place(k)
                        .minus(eta.place(partner), bits)
                        .shift(order == 1 ? -1 : 0)
                        .midpoint();
                LocalForm form = LocalForm.at(eta, eta.place(k).minus(offset, bits + 32), Set.of(k, partner), bits);
                if (gaps.get(k).shift(APART).lessThan(form.reach())) {
                    pairs.add(new ClosePair(k, partner, offset, form, bits));
                }
            }
        }
        return pairs;
    }

    private static int nearest(BallDifferential eta, int own) {
        return IntStream.range(0, eta.places().size())
                .filter(j -> j != own)
                .boxed()
                .min(Comparator.comparing(j -> eta.place(own).distanceAbove(eta.place(j))))
                .orElseThrow();
    }

    private boolean ofTwoRoots() {
        return form.order() == 2;
    }

    boolean holds(int place) {
        return place == root || place == partner;
    }

    /** c. */
    Ball opening() {
        return ofTwoRoots() ? offset.times(offset, bits) : offset;
    }

    /** The relative change x of c that these moves of the zeros make, to first order. */
    Ball stretch(List<Ball> moves) {
        return (ofTwoRoots() ? moves.get(root).minus(moves.get(partner), bits) : moves.get(root))
                .over(offset, bits)
                .midpoint();
    }

    /** The change of a. */
    Ball shift(List<Ball> moves) {
        return ofTwoRoots() ? moves.get(root).plus(moves.get(partner), bits).shift(-1) : Ball.ZERO;
    }

    /** The moves, with the pair's own replaced by those that change a and c by just their first-order amounts. */
    List<Ball> straightened(List<Ball> moves) {
        List<Ball> exact = new ArrayList<>(moves);
        if (ofTwoRoots()) {
            Ball growth = SquareRoot.principal(Ball.ONE.plus(stretch(moves), bits), bits)
                    .minus(Ball.ONE, bits);
            Ball outward = offset.times(growth, bits);
            exact.set(root, shift(moves).plus(outward, bits));
            exact.set(partner, shift(moves).minus(outward, bits));
        }
        return exact;
    }

    /**
     * v for an edge with this period. From the pair outwards ∫ η has the term (kc/2) log(offset), as {@link LocalForm#opening}
     * shows, and a period is twice that. The sheet is the one on which v log c is the main part of the derivative by c.
     */
    Ball logarithmicPart(Edge edge, Equation period) {
        if (holds(edge.from()) == holds(edge.to())) {
            return Ball.ZERO;
        }
        List<Ball> gradient = period.gradient();
        Ball derivative = ofTwoRoots()
                ? gradient.get(root).minus(gradient.get(partner), bits).over(offset.shift(1), bits)
                : gradient.get(root);
        Ball v = form.coefficient().shift(ofTwoRoots() ? -1 : 0);
        return derivative.times(v.conjugate(), 64).midpoint().signOfRe() < 0 ? v : v.negate();
    }

    /** What c log c gains beyond its linear part when c becomes c(1 + x): c Σ (−x)ⁿ/(n(n − 1)) from n = 2, for |x| ≤ 1/2. */
    Ball excess(Ball x, Mag tolerance) {
        Ball power = opening().times(x, bits).negate();
        Ball sum = Ball.ZERO;
        for (int n = 2; !power.above().atMost(tolerance); n++) {
            power = power.times(x, bits).negate().midpoint();
            sum = sum.plus(power.over(n * (n - 1), bits), bits);
        }
        return sum.midpoint();
    }
}
