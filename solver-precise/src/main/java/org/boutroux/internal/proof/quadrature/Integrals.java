package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.boutroux.internal.proof.ball.Ball;

/**
 * Enclosures of the integrals of an {@link Integrand}, valid for every choice of its coefficients in their balls.
 *
 * @param value the integral
 * @param omitting for each factor of the numerator, the integral without that factor; empty unless asked for
 */
public record Integrals(Ball value, List<Ball> omitting) {
    public Integrals {
        omitting = List.copyOf(omitting);
    }

    public Integrals times(Ball factor, int bits) {
        return map(z -> z.times(factor, bits));
    }

    private Integrals map(UnaryOperator<Ball> f) {
        return new Integrals(f.apply(value), omitting.stream().map(f).toList());
    }

    public Integrals plus(Integrals other, int bits) {
        List<Ball> sums = new ArrayList<>();
        for (int i = 0; i < omitting.size(); i++) {
            sums.add(omitting.get(i).plus(other.omitting.get(i), bits));
        }
        return new Integrals(value.plus(other.value, bits), sums);
    }
}
