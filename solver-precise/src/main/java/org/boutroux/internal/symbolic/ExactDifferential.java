package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Q = scale·S²Δ/(E·G²) in z, with Gaussian-rational coefficients.
 *
 * @param scale 1 if there is a pole at infinity, where S leads with t_R; otherwise Q's leading coefficient, and S is monic
 * @param delta monic
 * @param e Π(z − point), over the points of E that have not dropped out
 * @param g Π(z − p)^k, over the finite poles of √Q
 */
record ExactDifferential(IExpr scale, SymjaPolynomial s, SymjaPolynomial delta, SymjaPolynomial e, SymjaPolynomial g) {
    private static final int PLACES = 60;

    /** The Q that the certificate's discs suggest. E and G are proved; the rest is a guess. */
    static Optional<ExactDifferential> guess(Problem problem, List<Expression> points, Certificate certificate) {
        Optional<SymjaPolynomial> delta = RationalGuess.guess(certificate.deltaCoefficients())
                .filter(c -> SymjaNumbers.isZero(SymjaNumbers.subtract(c.get(0), SymjaNumbers.ONE)))
                .map(SymjaPolynomial::of);
        Optional<List<IExpr>> times = delta.isEmpty() ? Optional.empty() : RationalGuess.read(problem.times());
        if (delta.isEmpty() || times.isEmpty()) {
            return Optional.empty();
        }
        Optional<List<IExpr>> scale = Optional.of(List.of(SymjaNumbers.ONE));
        Optional<SymjaPolynomial> s;
        if (!problem.singularities().poleAtInfinity()) {
            RoundedInput lead = RoundedInput.in(certificate.sCoefficients().get(0));
            scale = RationalGuess.guess(List.of(lead.times(lead, 2 * PLACES).disc()));
            s = withRootsIn(certificate.sRoots());
        } else if (delta.get().degree() == 0
                && points.size() == 2
                && problem.singularities().timesSuffice()) {
            s = polynomial(points).map(e -> polynomialPart(times.get(), e));
        } else {
            s = RationalGuess.guess(certificate.sCoefficients()).map(SymjaPolynomial::of);
        }
        if (s.isEmpty()
                || scale.isEmpty()
                || s.get().isZero()
                || s.get().degree() != certificate.sRoots().size()) {
            return Optional.empty();
        }
        // E comes last, since expanding hundreds of points exactly takes minutes.
        IExpr lead = scale.get().get(0);
        return polynomial(points)
                .flatMap(e -> poles(problem.poles()).map(g -> new ExactDifferential(lead, s.get(), delta.get(), e, g)));
    }

    /** For M = 0 and genus 0, S is the polynomial part of (Φ′ + t_0/z)·√E and need not be guessed. */
    private static SymjaPolynomial polynomialPart(List<IExpr> times, SymjaPolynomial e) {
        SymjaPolynomial series =
                SymjaPolynomial.of(times).reversed().times(e.reversed().rootOver(SymjaPolynomial.ONE, times.size()));
        return SymjaPolynomial.of(
                IntStream.range(0, times.size()).mapToObj(series::coefficient).toList());
    }

    private static Optional<SymjaPolynomial> withRootsIn(List<Disc> roots) {
        return RationalGuess.guess(CoefficientCheck.expand(RoundedInput.ONE, roots).stream()
                        .map(RoundedInput::disc)
                        .toList())
                .map(SymjaPolynomial::of);
    }

    /**
     * Π(z − e), if its coefficients are Gaussian rationals. Where the points are radicals or roots of unity it is
     * guessed, and then proved: a monic polynomial of degree N that vanishes at N distinct points is their product.
     */
    private static Optional<SymjaPolynomial> polynomial(List<Expression> points) {
        Optional<List<IExpr>> rational = RationalGuess.read(points);
        if (rational.isPresent()) {
            return rational.map(SymjaPolynomial::withRoots);
        }
        return withRootsIn(points.stream()
                        .map(point -> RoundedInput.of(point, PLACES).disc())
                        .toList())
                .filter(e -> e.degree() == points.size() && points.stream().allMatch(point -> isZero(value(e, point))));
    }

    /** G, as the product over n of the poles whose order is at least n. */
    private static Optional<SymjaPolynomial> poles(List<Pole> poles) {
        Optional<SymjaPolynomial> g = Optional.of(SymjaPolynomial.ONE);
        int most = poles.stream().mapToInt(Pole::order).max().orElse(0);
        for (int n = 1; n <= most; n++) {
            int least = n;
            List<Expression> places = poles.stream()
                    .filter(pole -> pole.order() >= least)
                    .map(Pole::at)
                    .toList();
            g = g.flatMap(product -> polynomial(places).map(product::times));
        }
        return g;
    }

    /** The value at an exact point, which may be irrational. */
    private static Expression value(SymjaPolynomial p, Expression point) {
        Expression sum = Expression.of(BigDecimal.ZERO);
        for (int n : p.powers()) {
            Expression coefficient = SymjaNumbers.toExpression(p.coefficient(n));
            sum = sum.plus(n == 0 ? coefficient : coefficient.times(point.power(n)));
        }
        return sum;
    }

    /** An expression folds to 0 only where it is proved to be 0. */
    private static boolean isZero(Expression x) {
        return x.equals(Expression.of(BigDecimal.ZERO));
    }

    /** Whether the polar defect is literally 0, at infinity and at every finite pole. */
    boolean hasPolarParts(Problem problem) {
        SymjaPolynomial top = s.squared().times(delta).times(scale, 0);
        SymjaPolynomial bottom = e.times(g.squared());
        if (problem.singularities().poleAtInfinity()) {
            List<IExpr> times = RationalGuess.read(problem.times()).orElseThrow();
            int length = times.size() - (problem.singularities().halfPowers() ? 1 : 0);
            SymjaPolynomial wanted = SymjaPolynomial.of(times)
                    .reversed()
                    .squared()
                    .below(length)
                    .times(bottom.reversed().below(length));
            if (!SymjaNumbers.isZero(SymjaNumbers.subtract(s.leading(), times.get(0)))
                    || !top.reversed().minus(wanted).below(length).isZero()) {
                return false;
            }
        }
        return problem.poles().stream().allMatch(pole -> hasPolarPart(pole, top, bottom));
    }

    /**
     * With w = z − p and C = c_k + … + c_1·w^(k−1), whether top ≡ C²·bottom/w^2k modulo w^k. Symja gives the Taylor
     * coefficients as polynomials in p, and the problem's exact arithmetic evaluates them, since p may be irrational.
     */
    private static boolean hasPolarPart(Pole pole, SymjaPolynomial top, SymjaPolynomial bottom) {
        int k = pole.order();
        List<Expression> left = taylor(top, pole.at(), 0, k);
        List<Expression> right = taylor(bottom, pole.at(), 2 * k, k);
        for (int n = 0; n < k; n++) {
            Expression defect = left.get(n);
            for (int a = 0; a <= n; a++) {
                for (int b = 0; a + b <= n; b++) {
                    defect = defect.minus(
                            pole.polar().get(a).times(pole.polar().get(b)).times(right.get(n - a - b)));
                }
            }
            if (!isZero(defect)) {
                return false;
            }
        }
        return true;
    }

    private static List<Expression> taylor(SymjaPolynomial p, Expression at, int first, int count) {
        List<Expression> coefficients = new ArrayList<>();
        SymjaPolynomial term = p;
        for (int n = 0; n < first + count; n++) {
            if (n >= first) {
                coefficients.add(value(term, at));
            }
            term = term.derivative().times(SymjaNumbers.divide(SymjaNumbers.ONE, SymjaNumbers.of(n + 1L)), 0);
        }
        return coefficients;
    }

    /** The same Q in the variable z − centre. */
    ExactDifferential about(IExpr centre) {
        return new ExactDifferential(scale, s.about(centre), delta.about(centre), e.about(centre), g.about(centre));
    }

    ExactDifferential withoutZeroRoots() {
        return new ExactDifferential(
                scale, s.withoutZeroRoots(), delta.withoutZeroRoots(), e.withoutZeroRoots(), g.withoutZeroRoots());
    }

    int orderAtZero() {
        return 2 * s.orderAtZero() + delta.orderAtZero() - e.orderAtZero() - 2 * g.orderAtZero();
    }

    /** The order of Q dz² at infinity. */
    int orderAtInfinity() {
        return e.degree() + 2 * g.degree() - 2 * s.degree() - delta.degree() - 4;
    }
}
