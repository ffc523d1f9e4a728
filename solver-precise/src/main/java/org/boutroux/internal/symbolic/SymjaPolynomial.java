package org.boutroux.internal.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.threads.Cancellation;
import org.boutroux.problem.Expression;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.polynomials.longexponent.ExpVectorLong;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomial;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomialRing;

/**
 * An immutable polynomial in one variable over the Gaussian rationals. The algebra is that of Symja's
 * {@code ExprPolynomial}. With numbers for coefficients it never calls the evaluator, so it needs no lock, and it
 * compares them with 0 only. Symja's {@code Series} is not used: it gets some products wrong.
 */
final class SymjaPolynomial {
    private static final ExprPolynomialRing RING = new ExprPolynomialRing(F.Dummy("z"));

    static final SymjaPolynomial ONE = monomial(SymjaNumbers.ONE, 0);

    private final ExprPolynomial terms;

    private SymjaPolynomial(ExprPolynomial terms) {
        this.terms = terms;
    }

    private static SymjaPolynomial result(ExprPolynomial terms) {
        Cancellation.check();
        return new SymjaPolynomial(terms);
    }

    private static ExpVectorLong exponent(int n) {
        return new ExpVectorLong(1, 0, n);
    }

    /** c·zⁿ. */
    static SymjaPolynomial monomial(IExpr c, int n) {
        return new SymjaPolynomial(new ExprPolynomial(RING, c, exponent(n)));
    }

    /** From its coefficients, highest power first. */
    static SymjaPolynomial of(List<IExpr> coefficients) {
        ExprPolynomial sum = new ExprPolynomial(RING);
        for (int n = 0; n < coefficients.size(); n++) {
            sum.doPutToMap(exponent(coefficients.size() - 1 - n), coefficients.get(n));
        }
        return new SymjaPolynomial(sum);
    }

    /** Π (z − root). */
    static SymjaPolynomial withRoots(List<IExpr> roots) {
        SymjaPolynomial product = ONE;
        for (IExpr root : roots) {
            product = product.times(of(List.of(SymjaNumbers.ONE, root.negate())));
        }
        return product;
    }

    /** Π (1 − root·w) modulo w^length: the top terms of {@link #withRoots}, in w = 1/z. */
    static SymjaPolynomial reciprocal(List<IExpr> roots, int length) {
        SymjaPolynomial product = ONE;
        for (IExpr root : roots) {
            product = product.minus(product.below(length - 1).times(root, 1));
        }
        return product;
    }

    boolean isZero() {
        return terms.isZero();
    }

    /** The degree; 0 for the zero polynomial. */
    int degree() {
        return (int) terms.degree();
    }

    /** The powers whose coefficients are not 0, highest first. */
    List<Integer> powers() {
        List<Integer> powers = new ArrayList<>();
        for (ExpVectorLong power : terms.getMap().keySet()) {
            powers.add((int) power.getVal(0));
        }
        return powers;
    }

    /** The multiplicity of the root 0, for a polynomial that is not zero. */
    int orderAtZero() {
        return (int) terms.getMap().lastKey().getVal(0);
    }

    /** The coefficient of zⁿ. */
    IExpr coefficient(int n) {
        return terms.getMap().getOrDefault(exponent(n), SymjaNumbers.ZERO);
    }

    /** The coefficients as exact input, highest power first. */
    List<Expression> toExpressions() {
        List<Expression> coefficients = new ArrayList<>();
        for (int n = degree(); n >= 0; n--) {
            coefficients.add(SymjaNumbers.toExpression(coefficient(n)));
        }
        return coefficients;
    }

    IExpr leading() {
        return coefficient(degree());
    }

    SymjaPolynomial plus(SymjaPolynomial other) {
        return result(terms.sum(other.terms));
    }

    SymjaPolynomial minus(SymjaPolynomial other) {
        return result(terms.subtract(other.terms));
    }

    SymjaPolynomial times(SymjaPolynomial other) {
        return result(terms.multiply(other.terms));
    }

    /** The product with c·zⁿ. */
    SymjaPolynomial times(IExpr c, int n) {
        return result(terms.multiply(c, exponent(n)));
    }

    SymjaPolynomial squared() {
        return times(this);
    }

    /** The polynomial part of this over the divisor. */
    SymjaPolynomial over(SymjaPolynomial divisor) {
        return result(terms.quotientRemainder(divisor.terms)[0]);
    }

    /** The monic greatest common divisor. */
    SymjaPolynomial gcd(SymjaPolynomial other) {
        return result(terms.gcd(other.terms).monic());
    }

    SymjaPolynomial derivative() {
        return result(terms.derivativeUnivariate());
    }

    /** The polynomial whose simple roots are those of this one that have at least this multiplicity. */
    SymjaPolynomial rootsOfMultiplicity(int least) {
        SymjaPolynomial rest = this;
        for (int n = 1; n < least; n++) {
            rest = rest.gcd(rest.derivative());
        }
        return rest.over(rest.gcd(rest.derivative()));
    }

    /** The value at a number, which is the remainder on division by z − x. */
    IExpr at(IExpr x) {
        return result(terms.remainder(withRoots(List.of(x)).terms)).coefficient(0);
    }

    /** The resultant, by Euclid's algorithm: Res(a, b) = (−1)^(mn)·lead(b)^(m − r)·Res(b, a mod b), for degrees m, n and r. */
    IExpr resultant(SymjaPolynomial b) {
        if (isZero() || b.isZero()) {
            return SymjaNumbers.ZERO;
        }
        SymjaPolynomial rest = b.degree() == 0 ? ONE : result(terms.remainder(b.terms));
        IExpr product = b.degree() == 0 ? SymjaNumbers.ONE : b.resultant(rest);
        for (int n = rest.degree(); n < degree(); n++) {
            product = SymjaNumbers.multiply(product, b.leading());
        }
        return degree() * b.degree() % 2 == 0 ? product : product.negate();
    }

    /** p(z + centre). */
    SymjaPolynomial about(IExpr centre) {
        return SymjaNumbers.isZero(centre) ? this : after(of(List.of(SymjaNumbers.ONE, centre)));
    }

    /** p(argument), by Horner's rule. */
    SymjaPolynomial after(SymjaPolynomial argument) {
        SymjaPolynomial sum = monomial(leading(), 0);
        for (int n = degree() - 1; n >= 0; n--) {
            sum = sum.times(argument).plus(monomial(coefficient(n), 0));
        }
        return sum;
    }

    /** With each coefficient conjugated. */
    SymjaPolynomial conjugate() {
        SymjaPolynomial sum = monomial(SymjaNumbers.ZERO, 0);
        for (int n : powers()) {
            sum = sum.plus(monomial(coefficient(n).conjugate(), n));
        }
        return sum;
    }

    /** For real coefficients: the multiple whose coefficients are coprime integers, of which the first is positive. */
    SymjaPolynomial primitive() {
        SymjaPolynomial multiple = result(terms.monic());
        for (int n : powers()) {
            multiple = multiple.times(SymjaNumbers.re(multiple.coefficient(n)).denominator(), 0);
        }
        return multiple;
    }

    /** Less its factors z. */
    SymjaPolynomial withoutZeroRoots() {
        return times(SymjaNumbers.ONE, -orderAtZero());
    }

    /** w^degree·p(1/w). */
    SymjaPolynomial reversed() {
        List<IExpr> coefficients = new ArrayList<>();
        for (int n = 0, degree = degree(); n <= degree; n++) {
            coefficients.add(coefficient(n));
        }
        return of(coefficients);
    }

    /** Modulo z^length. */
    SymjaPolynomial below(int length) {
        ExprPolynomial rest = new ExprPolynomial(RING);
        if (length > 0) {
            rest.doPutToMap(terms.getMap().tailMap(exponent(length - 1)));
        }
        return new SymjaPolynomial(rest);
    }

    /**
     * The c with c(0) = 1 and c²·e ≡ this modulo w^length, where this and e are 1 at 0. Each new term of c is half the
     * lowest term of the remainder this − c²·e, which ends as literal 0.
     */
    SymjaPolynomial rootOver(SymjaPolynomial e, int length) {
        SymjaPolynomial c = ONE;
        SymjaPolynomial product = e.below(length);
        SymjaPolynomial remainder = below(length).minus(product);
        for (int n = 1; n < length; n++) {
            IExpr term = SymjaNumbers.multiply(SymjaNumbers.HALF, remainder.coefficient(n));
            // (c + t)²·e − c²·e = t·(c·e + (c + t)·e).
            SymjaPolynomial next = product.plus(e.below(length - n).times(term, n));
            remainder = remainder.minus(
                    product.below(length - n).plus(next.below(length - n)).times(term, n));
            product = next;
            c = c.plus(monomial(term, n));
        }
        if (!remainder.isZero()) {
            throw new IllegalStateException("Symja's polar identity left a remainder");
        }
        return c;
    }
}
