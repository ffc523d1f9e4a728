package org.boutroux.internal.refine.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.refine.linear.Apfloats;

/**
 * A step of the flow in the coefficients. The zeros of one order are the roots d_j of a polynomial, and moving its
 * coefficients linearly puts the new roots where 1 = Σ dt δ_j/(z − d_j). They are found as offsets from the old ones,
 * so that short balls serve however close the roots are.
 */
final class CoefficientStep {
    /** Enough for a step that only steers. */
    static final int ROUGH = 96;

    private static final int MOST_SWEEPS = 2000;

    private CoefficientStep() {}

    /** The move of each zero, to about {@code relative} bits of itself, and cut to 2^−bits. */
    static List<Apcomplex> step(NewtonStep step, double dt, int relative, int bits) {
        BallDifferential eta = step.eta();
        Apcomplex[] moves = new Apcomplex[eta.zeroCount()];
        for (int order :
                eta.orders().subList(0, moves.length).stream().distinct().toList()) {
            int[] group = IntStream.range(0, moves.length)
                    .filter(k -> eta.orders().get(k) == order)
                    .toArray();
            Ball[] offsets = offsets(step, group, dt, relative);
            for (int j = 0; j < group.length; j++) {
                moves[group[j]] = Apfloats.complex(offsets[j], Decimals.places(Mag.twoTo(-bits)));
            }
        }
        return new ArrayList<>(Arrays.asList(moves));
    }

    // Weierstrass's iteration. With η_j the offset and D = d_j − d_k, the new polynomial over Π (z_j − z_k) is
    // (η_j (1 − Σ c_k/(D + η_j)) − c_j) · Π (D + η_j)/(D + η_j − η_k), both over k ≠ j.
    private static Ball[] offsets(NewtonStep step, int[] group, double dt, int bits) {
        int n = group.length;
        Ball[] c = new Ball[n];
        Ball[] offsets = new Ball[n];
        for (int j = 0; j < n; j++) {
            c[j] = step.moves()
                    .get(group[j])
                    .times(Ball.near(new RoughComplex(dt, 0)), bits)
                    .midpoint();
            // A start off any line of symmetry, and no further than the gap.
            Mag length = c[j].above().min(step.gaps().get(group[j]).times(0.4));
            offsets[j] = Ball.near(c[j].direction().times(new RoughComplex(0.9, 0.2 + 0.01 * j)))
                    .times(length.toBall(), bits)
                    .midpoint();
        }
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            boolean settled = true;
            for (int j = 0; j < n; j++) {
                Ball sum = Ball.ONE;
                Ball product = Ball.ONE;
                for (int k = 0; k < n; k++) {
                    if (k != j) {
                        Ball apart = step.eta().place(group[j]).minus(step.eta().place(group[k]), bits);
                        Ball reach = apart.plus(offsets[j], bits).midpoint();
                        sum = sum.minus(c[k].over(reach, bits), bits);
                        product = product.times(
                                reach.over(reach.minus(offsets[k], bits).midpoint(), bits), bits);
                    }
                }
                Ball change = offsets[j].times(sum, bits).minus(c[j], bits).times(product, bits);
                offsets[j] = offsets[j].minus(change, bits).midpoint();
                settled &= change.below().shift(bits / 2).atMost(offsets[j].above());
            }
            if (settled) {
                return offsets;
            }
        }
        throw new IndeterminateException("the roots of a step of the flow were not found");
    }
}
