package org.boutroux.internal.proof.quadrature;

import java.util.List;

/**
 * The function σ^(−left/2) (1 − σ)^(−right/2) Π f(σ) / Π √(w(σ)/w(0)) on [0, 1], with each root continued from 1 at
 * σ = 0. The quadrature proves that no w vanishes on [0, 1].
 *
 * @param left 0; 1 for a branch point; or 2r for a pole of order r, when the integral is a {@link FinitePart}
 * @param right 0, or 1 for a branch point
 * @param numerator the factors f; at a pole, none may vanish at σ = 0
 * @param radicand the factors w
 */
public record Integrand(int left, int right, List<LinearFactor> numerator, List<LinearFactor> radicand) {
    public Integrand {
        if (left < 0 || (left > 1 && left % 2 == 1) || right < 0 || right > 1) {
            throw new IllegalArgumentException("no rule for end orders " + left + " and " + right);
        }
        numerator = List.copyOf(numerator);
        radicand = List.copyOf(radicand);
    }
}
