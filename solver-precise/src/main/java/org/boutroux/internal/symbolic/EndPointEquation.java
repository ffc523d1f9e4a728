package org.boutroux.internal.symbolic;

import edu.jas.poly.GenPolynomialRing;
import edu.jas.ufd.FactorFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A polynomial over the rationals that vanishes at each root of Δ, for a solution of genus 0 with no finite pole.
 *
 * <p>Let the two branch points be c ± 2h. Then 1/√((z − c)² − 4h²) = Σ C(2j, j)·h^2j·(z − c)^(−2j−1). For a polynomial P,
 * let A[P] and B[P] be the coefficients of 1/(z − c) and 1/(z − c)² in P times that series. As S is a polynomial,
 *
 * <ul>
 *   <li>if both branch points are roots of Δ, then A[Φ′] = 0 and B[Φ′] + t_0 = 0, and a resultant eliminates h;
 *   <li>if one is the point e of E, then A[(z − e)·Φ′] + t_0 = 0;
 *   <li>if infinity is one, then A[√z·Φ′] = 0, with 0 for the other in the series.
 * </ul>
 *
 * <p>The factors come from JAS, Symja's polynomial engine. Its resultant of two variables has extra factors, and the
 * evaluator's is far too slow for a quartic potential, so neither is used.
 */
public final class EndPointEquation {
    /** The resultant has degree up to R(R − 1), and twice that if a time is not real. */
    private static final int LARGEST_DEGREE = 30;

    private static final int MOST_INPUT_BITS = 40;

    /**
     * A factor that is irreducible over the rationals.
     *
     * @param coefficients integers with no common divisor, highest power first
     */
    public record Factor(String text, List<Expression> coefficients) {}

    private EndPointEquation() {}

    /**
     * The distinct factors of that polynomial; none if the form is of another kind, or the input is not short and rational.
     *
     * @param points those of E that have not dropped out
     */
    public static List<Factor> factors(Problem problem, List<Expression> points, int deltaDegree) {
        boolean halfPowers = problem.singularities().halfPowers();
        if (!problem.poles().isEmpty() || deltaDegree == 0 || deltaDegree + points.size() != (halfPowers ? 1 : 2)) {
            return List.of();
        }
        Symja.load();
        int order = problem.order();
        List<Expression> input =
                Stream.concat(problem.times().stream(), points.stream()).toList();
        Optional<List<IExpr>> numbers = RationalGuess.read(input, MOST_INPUT_BITS);
        boolean real = input.stream().allMatch(Expression::isReal);
        if (numbers.isEmpty() || (deltaDegree == 2 ? order * (order - 1) : order) * (real ? 1 : 2) > LARGEST_DEGREE) {
            return List.of();
        }
        SymjaPolynomial slope = SymjaPolynomial.of(numbers.get().subList(0, order));
        IExpr t0 = numbers.get().get(order);
        IExpr e = points.isEmpty() ? SymjaNumbers.ZERO : numbers.get().get(order + 1);
        SymjaPolynomial p = points.isEmpty() ? slope : slope.times(SymjaPolynomial.withRoots(List.of(e)));
        SymjaPolynomial equation = deltaDegree == 2 ? resultant(p, t0) : withFixedEnd(p, t0, e);
        equation = real ? equation : equation.times(equation.conjugate());
        return equation.degree() == 0 ? List.of() : irreducible(equation.primitive());
    }

    /** A[P] + t_0, where h = (z − e)/4 and c = (z + e)/2. */
    private static SymjaPolynomial withFixedEnd(SymjaPolynomial p, IExpr t0, IExpr e) {
        SymjaPolynomial h = SymjaPolynomial.withRoots(List.of(e)).times(F.C1D4, 0);
        SymjaPolynomial centre = SymjaPolynomial.withRoots(List.of(e.negate())).times(F.C1D2, 0);
        return coefficient(p, 0, centre, h).plus(SymjaPolynomial.monomial(t0, 0));
    }

    /**
     * The resultant in h, interpolated from its values at z = 0, 1, 2, …. Its degree is at most R(R − 1) by Bézout's theorem,
     * and the two leading coefficients in h are constants, so each value is the resultant of the polynomials at that z.
     */
    private static SymjaPolynomial resultant(SymjaPolynomial p, IExpr t0) {
        SymjaPolynomial h = SymjaPolynomial.monomial(SymjaNumbers.ONE, 1);
        SymjaPolynomial sum = SymjaPolynomial.monomial(SymjaNumbers.ZERO, 0);
        SymjaPolynomial nodes = SymjaPolynomial.ONE;
        for (int n = 0; n <= p.degree() * (p.degree() + 1); n++) {
            IExpr z = SymjaNumbers.of(n);
            SymjaPolynomial centre = SymjaPolynomial.of(List.of(SymjaNumbers.of(-2), z));
            IExpr value = coefficient(p, 0, centre, h)
                    .resultant(coefficient(p, 1, centre, h).plus(SymjaPolynomial.monomial(t0, 0)));
            sum = sum.plus(nodes.times(SymjaNumbers.divide(SymjaNumbers.subtract(value, sum.at(z)), nodes.at(z)), 0));
            nodes = nodes.times(SymjaPolynomial.withRoots(List.of(z)));
        }
        return sum;
    }

    /** A[P] if {@code shift} is 0, and B[P] if it is 1: Σ C(2j, j)·h^2j·P⁽ⁿ⁾(c)/n!, for n = 2j − shift. */
    private static SymjaPolynomial coefficient(
            SymjaPolynomial p, int shift, SymjaPolynomial centre, SymjaPolynomial h) {
        SymjaPolynomial sum = SymjaPolynomial.monomial(SymjaNumbers.ZERO, 0);
        SymjaPolynomial weight = shift == 0 ? SymjaPolynomial.ONE : h.times(h.plus(h));
        SymjaPolynomial taylor = shift == 0 ? p : p.derivative();
        for (int n = shift, j = shift; n <= p.degree(); n += 2, j++) {
            sum = sum.plus(weight.times(taylor.after(centre)));
            weight = weight.times(h.squared()).times(F.QQ(4L * j + 2, j + 1L), 0);
            taylor = taylor.derivative().derivative().times(F.QQ(1, (n + 1L) * (n + 2)), 0);
        }
        return sum;
    }

    /** The irreducible factors, if their product is literally the polynomial, whose coefficients are integers. */
    private static synchronized List<Factor> irreducible(SymjaPolynomial polynomial) {
        var ring = new GenPolynomialRing<>(new edu.jas.arith.BigInteger(), 1);
        var whole = ring.getZERO();
        for (int n : polynomial.powers()) {
            whole = whole.sum(ring.univariate(0, n)
                    .multiply(new edu.jas.arith.BigInteger(
                            SymjaNumbers.re(polynomial.coefficient(n)).toBigNumerator())));
        }
        List<Factor> factors = new ArrayList<>();
        SymjaPolynomial product = SymjaPolynomial.ONE;
        for (var factor : FactorFactory.getImplementation(edu.jas.arith.BigInteger.ONE)
                .baseFactors(whole)
                .entrySet()) {
            SymjaPolynomial f = SymjaPolynomial.monomial(SymjaNumbers.ZERO, 0);
            for (var term : factor.getKey()) {
                f = f.plus(SymjaPolynomial.monomial(F.ZZ(term.c.getVal()), (int) term.e.totalDeg()));
            }
            f = f.primitive();
            if (f.degree() > 0) {
                factors.add(new Factor(PolynomialText.polynomial(f), f.toExpressions()));
            }
            for (int n = 0; n < factor.getValue(); n++) {
                product = product.times(f);
            }
        }
        return product.minus(polynomial).isZero() ? factors : List.of();
    }
}
