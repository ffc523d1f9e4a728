package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;

/** Polynomials as lists of balls, highest power first. */
public final class BallPolynomials {
    private BallPolynomials() {}

    /** lead · Π (z − root). */
    public static List<Ball> fromRoots(Ball lead, List<Ball> roots, int bits) {
        List<Ball> c = new ArrayList<>(List.of(lead));
        for (Ball root : roots) {
            c.add(Ball.ZERO);
            for (int k = c.size() - 1; k > 0; k--) {
                c.set(k, c.get(k).minus(c.get(k - 1).times(root, bits), bits));
            }
        }
        return c;
    }

    /** The coefficients of p(z + centre), by Horner's scheme repeated. */
    public static List<Ball> shifted(List<Ball> p, Ball centre, int bits) {
        List<Ball> c = new ArrayList<>(p);
        for (int end = c.size() - 1; end > 0; end--) {
            for (int k = 1; k <= end; k++) {
                c.set(k, c.get(k).plus(c.get(k - 1).times(centre, bits), bits));
            }
        }
        return c;
    }

    /** The integral of the polynomial from 0 to z. */
    static Ball antiderivative(List<Ball> coefficients, Ball z, int bits) {
        Ball sum = Ball.ZERO;
        for (int k = 0; k < coefficients.size(); k++) {
            sum = sum.plus(coefficients.get(k).over(coefficients.size() - k, bits), bits)
                    .times(z, bits);
        }
        return sum;
    }
}
