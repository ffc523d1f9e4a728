package org.boutroux.internal.proof.quadrature;

import org.boutroux.internal.proof.ball.Ball;

/** The function constant + slope · σ. */
public record LinearFactor(Ball constant, Ball slope) {
    Ball at(Ball sigma, int bits) {
        return constant.plus(slope.times(sigma, bits + 16), bits);
    }
}
