package org.boutroux.proof.internal;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.ball.internal.Ball;
import org.boutroux.quadrature.internal.Linear;

/** The factors ζ − place along ζ = a + σ · length, where a is one of a differential's places. */
final class Segment {
    /** Bits beyond a quadrature's accuracy for its coefficients. */
    static final int GUARD = 32;

    private Segment() {}

    /** a − place, which is exactly 0 at a itself however wide a's ball is. */
    static Ball offset(Differential eta, int from, int k, int bits) {
        return k == from ? Ball.ZERO : eta.place(from).minus(eta.place(k), bits);
    }

    /** The factors of the branch points other than the two named. */
    static List<Linear> radicand(Differential eta, int from, int to, Ball length, int bits) {
        List<Linear> radicand = new ArrayList<>();
        for (int k : eta.branchPoints()) {
            if (k != from && k != to) {
                radicand.add(new Linear(offset(eta, from, k, bits), length));
            }
        }
        return radicand;
    }

    /** The product of the factors at a. */
    static Ball atStart(List<Linear> factors, int bits) {
        Ball product = Ball.ONE;
        for (Linear factor : factors) {
            product = product.times(factor.constant(), bits);
        }
        return product;
    }
}
