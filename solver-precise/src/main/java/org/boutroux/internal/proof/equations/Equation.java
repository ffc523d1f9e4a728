package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;

/**
 * One real equation Re f = 0, where f is holomorphic in the zeros.
 *
 * @param value f
 * @param gradient ∂f/∂α for each zero α; empty unless asked for
 */
public record Equation(Ball value, List<Ball> gradient) {
    public Equation {
        gradient = List.copyOf(gradient);
    }

    /** The equation Im f = 0. */
    Equation timesI() {
        return new Equation(value.timesI(), gradient.stream().map(Ball::timesI).toList());
    }

    /** f + Σ ∂f/∂α · step. */
    public Ball moved(List<Ball> step, int bits) {
        Ball sum = value;
        for (int k = 0; k < step.size(); k++) {
            sum = sum.plus(gradient.get(k).times(step.get(k), bits), bits + 32);
        }
        return sum;
    }

    /** The row of the real Jacobian: by Re α₁, Im α₁, Re α₂, …. */
    public Ball[] realRow() {
        Ball[] row = new Ball[2 * gradient.size()];
        for (int k = 0; k < gradient.size(); k++) {
            row[2 * k] = gradient.get(k).re();
            row[2 * k + 1] = gradient.get(k).im().negate();
        }
        return row;
    }
}
