package org.boutroux.problem.internal;

import java.math.BigInteger;

/**
 * A reader of expressions. Gaussian-rational subtrees are folded exactly before a reader sees them, and branches are
 * principal. Unless it depends on a parameter, a divisor is not 0 and the argument of {@link #sqrt} or {@link #log} is
 * neither 0 nor on the negative axis: √x arrives there as i·√(−x), and log x as log(−x) + iπ. So enough precision
 * always separates them from the singularity.
 *
 * @param <T> the kind of number read
 */
public interface Algebra<T> {
    /** (re + i·im)/denominator, with denominator > 0 and not always in lowest terms. */
    T exact(BigInteger re, BigInteger im, BigInteger denominator);

    T pi();

    T parameter(String name);

    T add(T a, T b);

    T subtract(T a, T b);

    T multiply(T a, T b);

    T divide(T a, T b);

    T negate(T a);

    /** aⁿ, where n may be negative. */
    T power(T a, int n);

    T sqrt(T a);

    T exp(T a);

    T log(T a);

    T sin(T a);

    T cos(T a);
}
