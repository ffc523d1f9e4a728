package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;

/** The function constant + slope · σ. */
public record LinearFactor(Ball constant, Ball slope) {
    /** The same functions of x, where σ = centre + half · x. Neighbours with one slope share its products. */
    static List<LinearFactor> about(List<LinearFactor> factors, Ball centre, Ball half, int bits) {
        List<LinearFactor> moved = new ArrayList<>();
        Ball slope = Ball.ZERO;
        Ball rise = Ball.ZERO;
        Ball scaled = Ball.ZERO;
        for (LinearFactor f : factors) {
            if (!f.slope.equals(slope)) {
                slope = f.slope;
                rise = slope.times(centre, bits + 16);
                scaled = slope.times(half, bits);
            }
            moved.add(new LinearFactor(f.constant.plus(rise, bits), scaled));
        }
        return moved;
    }
}
