package org.boutroux.internal.proof.quadrature;

import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.RoughComplex;

/** The tests' reference for nodes and moments: their definitions, in balls far tighter than any bound tested. */
final class ExactChebyshev {
    static final int BITS = 400;

    private ExactChebyshev() {}

    /** cos(aπ/2n) for a = 0 … 4n − 1. */
    static Ball[] cosines(int n) {
        Ball step = ElementaryFunctions.exp(
                ElementaryFunctions.pi(BITS).over(2 * n, BITS).timesI(), BITS);
        Ball[] cosines = new Ball[4 * n];
        Ball turn = Ball.ONE;
        for (int a = 0; a < cosines.length; a++) {
            cosines[a] = turn.re();
            turn = turn.times(step, BITS);
        }
        return cosines;
    }

    /** T_k at node j. */
    static Ball at(Ball[] cosines, int k, int j) {
        return cosines[k * (2 * j + 1) % cosines.length];
    }

    /** ΛT_k, from T_k(2s − 1) = Σ c_j s^j and Beta integrals. The weight is not Gauss's. */
    static Ball moment(PanelWeight weight, int k) {
        Ball coefficient = Ball.of(k % 2 == 0 ? 1 : -1);
        Ball beta = Ball.of(2);
        Ball sum = Ball.ZERO;
        for (int j = 0; j <= k; j++) {
            int m = j - weight.pole();
            if (m >= 0) {
                Ball plain = weight.left() == 1 ? Ball.of(2).over(2 * m + 1, BITS) : Ball.ONE.over(m + 1, BITS);
                sum = sum.plus(coefficient.times(weight.right() == 1 ? beta : plain, BITS), BITS);
                beta = beta.times(Ball.of(2L * m + 2), BITS).over(2 * m + 3, BITS);
            }
            coefficient =
                    coefficient.times(Ball.of(2L * (j - k) * (j + k)), BITS).over((2 * j + 1) * (j + 1), BITS);
        }
        return sum;
    }

    static Ball exact(double re, double im) {
        return Ball.near(new RoughComplex(re, im));
    }
}
