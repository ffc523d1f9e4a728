package org.boutroux.problem;

import java.util.List;
import org.boutroux.internal.exact.Quoting;

/**
 * Turns a polynomial Φ = Σ t_ℓ z^ℓ/ℓ into its times. A constant term changes no time. For a potential with logarithms,
 * poles or half-integer powers, use {@link Singularities#ofPotential}.
 *
 * <pre>{@code
 * Potential.times("z^3/3 - i*z", "0", List.of())  // [1, 0, -1i, 0]
 * }</pre>
 */
public final class Potential {
    private Potential() {}

    /**
     * The times t_R … t_0, where both texts may mention the parameters.
     *
     * @throws InvalidInputException if a text is unreadable, or the potential is not a polynomial in z
     */
    public static List<Expression> times(String potential, String t0, List<String> parameters) {
        Singularities read = Singularities.ofPotential(List.of(), potential, t0, parameters);
        if (!read.timesSuffice()) {
            throw new InvalidInputException("potential: " + Quoting.quote(potential)
                    + " is not a polynomial in z, so times alone cannot state it; use Singularities.ofPotential");
        }
        return read.times();
    }
}
