package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.quadrature.BinomialProduct;

/**
 * η = lead · Π (ζ − place)^(order/2) dζ, in balls.
 *
 * @param lead the leading time
 * @param places the zeros, then the poles
 * @param orders the order of Q at each place, −1 at a pole
 */
public record BallDifferential(Ball lead, List<Ball> places, List<Integer> orders) {
    public BallDifferential {
        places = List.copyOf(places);
        orders = List.copyOf(orders);
    }

    /** With poles at those of the points that the shape has not dropped. */
    public static BallDifferential of(Ball lead, Shape shape, List<Ball> zeros, List<Ball> points) {
        List<Ball> places = new ArrayList<>(zeros);
        List<Integer> orders = new ArrayList<>();
        shape.zeros().forEach(zero -> orders.add(zero.order()));
        for (int i = 0; i < points.size(); i++) {
            if (!shape.dropped().contains(i)) {
                places.add(points.get(i));
                orders.add(-1);
            }
        }
        return new BallDifferential(lead, places, orders);
    }

    public static BallDifferential of(ProofSetting setting, Shape shape, List<Ball> zeros, int bits) {
        return of(setting.framedTimes(bits).get(0), shape, zeros, setting.framedPoints(bits));
    }

    public Ball place(int k) {
        return places.get(k);
    }

    /** R, since η grows as ζ^(R−1). */
    public int order() {
        return orders.stream().mapToInt(Integer::intValue).sum() / 2 + 1;
    }

    public int zeroCount() {
        return (int) orders.stream().filter(order -> order > 0).count();
    }

    /** The indices of the places of odd order. */
    public List<Integer> branchPoints() {
        return IntStream.range(0, places.size())
                .filter(k -> orders.get(k) % 2 != 0)
                .boxed()
                .toList();
    }

    /** The power of (ζ − place) above the line when η is written as a polynomial over √Π (ζ − branch point). */
    int power(int k) {
        return (orders.get(k) + 1) / 2;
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

    /** c_0 … c_R in η = lead ζ^(R−1) (c_0 + c_1/ζ + …) dζ. */
    List<Ball> expansion(int bits) {
        BinomialProduct product = new BinomialProduct(order(), bits);
        for (int k = 0; k < places.size(); k++) {
            product.multiply(place(k), orders.get(k));
        }
        return product.coefficients();
    }

    /** T_R … T_0, where T_(R−n) = lead · c_n. */
    public List<Ball> polar(int bits) {
        return expansion(bits).stream().map(c -> c.times(lead, bits)).toList();
    }
}
