package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.quadrature.LinearFactor;

/** The factors ζ − place along ζ = a + σ · length, where a is one of a differential's places. */
final class SegmentFactors {
    /** Bits beyond a quadrature's accuracy for its coefficients. */
    static final int GUARD = 32;

    private SegmentFactors() {}

    /** a − place, which is exactly 0 at a itself however wide a's ball is. */
    static Ball offset(BallDifferential eta, int from, int k, int bits) {
        return k == from ? Ball.ZERO : eta.place(from).minus(eta.place(k), bits);
    }

    /** The factors of the branch points other than the two named. */
    static List<LinearFactor> radicand(BallDifferential eta, int from, int to, Ball length, int bits) {
        List<LinearFactor> radicand = new ArrayList<>();
        for (int k : eta.branchPoints()) {
            if (k != from && k != to) {
                radicand.add(new LinearFactor(offset(eta, from, k, bits), length));
            }
        }
        return radicand;
    }

    /** The product of the factors at a. */
    static Ball atStart(List<LinearFactor> factors, int bits) {
        Ball product = Ball.ONE;
        for (LinearFactor factor : factors) {
            product = product.times(factor.constant(), bits);
        }
        return product;
    }
}
