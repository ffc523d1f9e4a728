package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Q with Gaussian-rational coefficients. They are guessed from the certificate, which proves nothing: a coefficient
 * 10⁻⁸⁰ from 0 looks like 0 at 50 digits. So Q is given only if its polar defect is literally 0 and {@link RotationQuotient}
 * proves the rest of the problem as posed.
 */
final class ClosedForm {
    private static final int LONGEST = 400;
    private static final int PLACES = 60;

    private ClosedForm() {}

    static Optional<String> find(
            Problem problem, List<Expression> points, List<Expression> dropped, Certificate certificate) {
        Optional<List<IExpr>> delta = RationalGuess.guess(certificate.deltaCoefficients());
        Optional<List<IExpr>> times = delta.isEmpty() ? delta : RationalGuess.read(problem.times());
        if (delta.isEmpty() || times.isEmpty() || !isMonic(delta.get())) {
            return Optional.empty();
        }
        try {
            Optional<List<IExpr>> e = polynomial(points);
            if (e.isEmpty()) {
                return Optional.empty();
            }
            int length = times.get().size();
            // For M = 0 and g = 0, S is the polynomial part of (Φ′ + t_0/z)·√E and need not be guessed.
            Optional<List<IExpr>> s = delta.get().size() == 1 && points.size() == 2
                    ? Optional.of(ExactSeries.multiply(
                            times.get(), ExactSeries.rootOfQuotient(e.get(), delta.get(), length), length))
                    : RationalGuess.guess(certificate.sCoefficients());
            boolean solves = s.isPresent()
                    && hasPolarPart(s.get(), delta.get(), e.get(), times.get())
                    && new RotationQuotient(s.get(), delta.get(), e.get()).solves(problem, dropped);
            return solves
                    ? Optional.of(PolynomialText.differential(s.get(), delta.get(), e.get()))
                            .filter(q -> q.length() <= LONGEST)
                    : Optional.empty();
        } catch (InvalidInputException beyondTheLimits) {
            // The proof needed a larger expression than the problem's arithmetic allows.
            return Optional.empty();
        }
    }

    private static boolean isMonic(List<IExpr> p) {
        return SymjaNumbers.isZero(SymjaNumbers.subtract(p.get(0), SymjaNumbers.ONE));
    }

    /** Whether the first R + 1 coefficients of S²Δ − (Φ′ + t_0/z)²·E are literally 0, and S leads with t_R. */
    private static boolean hasPolarPart(List<IExpr> s, List<IExpr> delta, List<IExpr> e, List<IExpr> times) {
        int length = times.size();
        List<IExpr> found = ExactSeries.multiply(ExactSeries.multiply(s, s, length), delta, length);
        List<IExpr> wanted = ExactSeries.multiply(ExactSeries.multiply(times, times, length), e, length);
        boolean equal = SymjaNumbers.isZero(SymjaNumbers.subtract(s.get(0), times.get(0)));
        for (int n = 0; n < length; n++) {
            equal &= SymjaNumbers.isZero(SymjaNumbers.subtract(found.get(n), wanted.get(n)));
        }
        return equal;
    }

    /**
     * Π(z − e), if its coefficients are Gaussian rationals. Where the points are radicals or roots of unity it is
     * guessed, and then proved: a monic polynomial of degree N that vanishes at N distinct points is their product.
     */
    private static Optional<List<IExpr>> polynomial(List<Expression> points) {
        Optional<List<IExpr>> rational = RationalGuess.read(points);
        if (rational.isPresent()) {
            return Optional.of(ExactSeries.withRoots(rational.get(), points.size() + 1));
        }
        List<Disc> roots = new ArrayList<>();
        for (Expression point : points) {
            roots.add(disc(RoundedInput.of(point, PLACES)));
        }
        List<Disc> coefficients = new ArrayList<>();

        for (RoundedInput coefficient : CoefficientCheck.expand(RoundedInput.ONE, roots)) {
            coefficients.add(disc(coefficient));
        }
        return RationalGuess.guess(coefficients).filter(e -> points.stream().allMatch(point -> vanishes(e, point)));
    }

    private static Disc disc(RoundedInput number) {
        return new Disc(number.value().re(), number.value().im(), number.error());
    }

    private static boolean vanishes(List<IExpr> p, Expression point) {
        Expression zero = Expression.of(BigDecimal.ZERO);
        Expression sum = zero;
        for (int n = 0; n < p.size(); n++) {
            if (!SymjaNumbers.isZero(p.get(n))) {
                sum = sum.plus(SymjaNumbers.toExpression(p.get(n)).times(point.power(p.size() - 1 - n)));
            }
        }
        // A sum folds to 0 only where it is proved to be 0.
        return sum.equals(zero);
    }
}
