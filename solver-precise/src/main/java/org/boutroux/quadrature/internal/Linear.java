package org.boutroux.quadrature.internal;

import org.boutroux.ball.internal.Ball;

/** The function constant + slope · σ. */
public record Linear(Ball constant, Ball slope) {
    Ball at(Ball sigma, int bits) {
        return constant.plus(slope.times(sigma, bits + 16), bits);
    }
}
