package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.quadrature.BinomialProduct;
import org.boutroux.problem.Singularities;

/**
 * η = lead · Π (ζ − place)^(order/2) dζ, in balls.
 *
 * @param lead the leading time
 * @param places the zeros, then the points of E, then the poles of η
 * @param orders the order of Q at each place, −1 at a point of E, and −2k at a pole of order k
 */
public record BallDifferential(Ball lead, List<Ball> places, List<Integer> orders) {
    public BallDifferential {
        places = List.copyOf(places);
        orders = List.copyOf(orders);
    }

    /** {@code fixed} holds all of E and then the given poles. The points that the shape has dropped are left out. */
    public static BallDifferential of(Ball lead, Shape shape, List<Ball> zeros, List<Ball> fixed, Singularities given) {
        int points = given.points().size();
        List<Ball> places = new ArrayList<>(zeros);
        List<Integer> orders = new ArrayList<>();
        shape.zeros().forEach(zero -> orders.add(zero.order()));
        for (int i = 0; i < fixed.size(); i++) {
            if (!shape.dropped().contains(i)) {
                places.add(fixed.get(i));
                orders.add(i < points ? -1 : -2 * given.poles().get(i - points).order());
            }
        }
        return new BallDifferential(lead, places, orders);
    }

    public static BallDifferential of(ProofSetting setting, Shape shape, List<Ball> zeros, int bits) {
        return of(setting.framedTimes(bits).get(0), shape, zeros, setting.framedPlaces(bits), setting.given());
    }

    public Ball place(int k) {
        return places.get(k);
    }

    /** With one more place, of order 0, from which a path may start. */
    BallDifferential marking(Ball place) {
        return new BallDifferential(
                lead,
                Stream.concat(places.stream(), Stream.of(place)).toList(),
                Stream.concat(orders.stream(), Stream.of(0)).toList());
    }

    /** The degree of Q at infinity. */
    int degree() {
        return orders.stream().mapToInt(Integer::intValue).sum();
    }

    /** R, since η grows as ζ^(R−1), or as ζ^(R−3/2) if it {@link #branchesAtInfinity}. */
    public int order() {
        return Math.floorDiv(degree() + 1, 2) + 1;
    }

    public boolean branchesAtInfinity() {
        return degree() % 2 != 0;
    }

    /** Whether η has a pole at this place. */
    public boolean isPole(int k) {
        return orders.get(k) < -1;
    }

    /** The indices of η's finite poles, in the order given. */
    public List<Integer> poles() {
        return IntStream.range(0, places.size()).filter(this::isPole).boxed().toList();
    }

    public int zeroCount() {
        int count = 0;
        for (int order : orders) {
            count += order > 0 ? 1 : 0;
        }
        return count;
    }

    /** The indices of the places of odd order. */
    public List<Integer> branchPoints() {
        return IntStream.range(0, places.size())
                .filter(k -> orders.get(k) % 2 != 0)
                .boxed()
                .toList();
    }

    /** The power of (ζ − place) in F, when η is written as lead · F dζ/√W with polynomials F and W. */
    int power(int k) {
        return Math.max(0, (orders.get(k) + 1) / 2);
    }

    /** Its power in W: 1 at a branch point, and 2k at a pole of order k. */
    int radicandPower(int k) {
        return isPole(k) ? -orders.get(k) : orders.get(k) & 1;
    }

    /** Proves that no two branch points coincide, so that the curve is smooth and of the genus stated. */
    public void requireDistinctBranchPoints() {
        List<Integer> branch = branchPoints();
        for (int i = 0; i < branch.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (place(branch.get(i)).distanceBelow(place(branch.get(j))).isZero()) {
                    throw new IndeterminateException("two branch points could not be told apart");
                }
            }
        }
    }

    /** c_0 … c_R in η = lead ζ^(R−1) (c_0 + c_1/ζ + …) dζ, over √ζ if it branches at infinity. */
    List<Ball> expansion(int bits) {
        BinomialProduct product = new BinomialProduct(order(), bits);
        for (int k = 0; k < places.size(); k++) {
            product.multiply(place(k), orders.get(k));
        }
        return product.coefficients();
    }

    /** T_R … T_0, where T_(R−n) = lead · c_n; but a branch point has no residue, and then T_0 = 0. */
    public List<Ball> polar(int bits) {
        List<Ball> polar = new ArrayList<>(
                expansion(bits).stream().map(c -> c.times(lead, bits)).toList());
        if (branchesAtInfinity()) {
            polar.set(order(), Ball.ZERO);
        }
        return polar;
    }
}
