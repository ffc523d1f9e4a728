package org.boutroux.internal.rational;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A polynomial in z.
 *
 * @param coefficients lowest power first; the last is not 0, and the zero polynomial has none
 */
record CoefficientPolynomial(List<Coefficient> coefficients) {
    static final CoefficientPolynomial Z = new CoefficientPolynomial(List.of(Coefficient.ZERO, Coefficient.ONE));

    CoefficientPolynomial {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).isZero()) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    /** The degree, which is −1 for the zero polynomial. */
    int degree() {
        return coefficients.size() - 1;
    }

    Coefficient at(int power) {
        return 0 <= power && power <= degree() ? coefficients.get(power) : Coefficient.ZERO;
    }

    private static CoefficientPolynomial of(int degree, IntFunction<Coefficient> coefficient) {
        return new CoefficientPolynomial(
                IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
    }

    CoefficientPolynomial plus(CoefficientPolynomial b) {
        return of(Math.max(degree(), b.degree()), k -> at(k).plus(b.at(k)));
    }

    CoefficientPolynomial times(CoefficientPolynomial b) {
        return of(
                degree() + b.degree(),
                k -> IntStream.rangeClosed(0, b.degree())
                        .mapToObj(j -> at(k - j).times(b.at(j)))
                        .reduce(Coefficient.ZERO, Coefficient::plus));
    }

    CoefficientPolynomial derivative() {
        return of(degree() - 1, k -> at(k + 1).times(Coefficient.of(k + 1L)));
    }

    /** This over its leading coefficient, or 0. */
    CoefficientPolynomial monic() {
        Coefficient inverse = degree() < 0 ? Coefficient.ZERO : at(degree()).inverse();
        return of(degree(), k -> k == degree() ? Coefficient.ONE : at(k).times(inverse));
    }

    /** The quotient by a monic polynomial. */
    CoefficientPolynomial over(CoefficientPolynomial monic) {
        return new CoefficientPolynomial(divided(monic).subList(monic.degree(), coefficients.size()));
    }

    /** Long division in place: the remainder's coefficients, and then the quotient's. */
    private List<Coefficient> divided(CoefficientPolynomial monic) {
        List<Coefficient> work = new ArrayList<>(coefficients);
        int n = monic.degree();
        for (int top = degree(); top >= n; top--) {
            Coefficient factor = work.get(top).negated();
            for (int j = 0; j < n && !factor.isZero(); j++) {
                work.set(top - n + j, work.get(top - n + j).plus(factor.times(monic.at(j))));
            }
        }
        return work;
    }

    /** The monic greatest common divisor, by Euclid's algorithm. */
    CoefficientPolynomial gcd(CoefficientPolynomial other) {
        CoefficientPolynomial a = monic();
        CoefficientPolynomial b = other.monic();
        while (b.degree() >= 0) {
            List<Coefficient> rest = a.divided(b).subList(0, Math.min(b.degree(), a.degree() + 1));
            a = b;
            b = new CoefficientPolynomial(rest).monic();
        }
        return a;
    }
}
