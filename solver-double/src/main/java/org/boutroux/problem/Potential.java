package org.boutroux.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boutroux.internal.exact.CanonicalText;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.GaussianRational;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.exact.TreeArithmetic;
import org.boutroux.internal.notation.ExpressionParser;

/**
 * Turns a polynomial Φ = Σ t_ℓ z^ℓ/ℓ into its times. A constant term changes no time.
 *
 * <pre>{@code
 * Potential.times("z^3/3 - i*z", "0", List.of())  // [1, 0, -1i, 0]
 * }</pre>
 */
public final class Potential {
    private static final String VARIABLE = "z";

    private final ReadingBudget budget = new ReadingBudget();

    private Potential() {}

    /**
     * The times t_R … t_0, where both texts may mention the parameters.
     *
     * @throws InvalidInputException if a text is unreadable, or the potential is not written as a polynomial in z
     */
    public static List<Expression> times(String potential, String t0, List<String> parameters) {
        List<String> names = new ArrayList<>(ProblemFamily.checkNames(parameters));
        if (names.contains(VARIABLE)) {
            throw new InvalidInputException("z is the potential's variable; give the parameter another name");
        }
        names.add(VARIABLE);
        List<ExpressionTree> times = new ArrayList<>();
        try {
            Potential reader = new Potential();
            List<ExpressionTree> coefficients = reader.expand(ExpressionParser.parse(potential, names, reader.budget));
            for (int l = coefficients.size() - 1; l > 0; l--) {
                times.add(reader.multiply(ExpressionTree.exact(GaussianRational.of(l)), coefficients.get(l)));
            }
        } catch (InvalidInputException e) {
            throw e.in("potential");
        }
        try {
            times.add(ExpressionParser.parse(t0, parameters, new ReadingBudget()));
        } catch (InvalidInputException e) {
            throw e.in("t0");
        }
        return Expression.all(times);
    }

    /** The coefficients, lowest power first; the last is not 0 unless it is the only one. */
    private List<ExpressionTree> expand(ExpressionTree node) {
        if (!node.mentions(VARIABLE)) {
            return List.of(node);
        }
        return switch (node.kind) {
            case PARAMETER -> List.of(ExpressionTree.ZERO, ExpressionTree.ONE);
            case ADD -> add(expand(node.left()), expand(node.right()));
            case SUBTRACT -> add(expand(node.left()), negate(expand(node.right())));
            case NEGATE -> negate(expand(node.left()));
            case MULTIPLY -> multiply(expand(node.left()), expand(node.right()));
            case DIVIDE -> divide(node);
            case POWER -> power(node);
            default -> throw notPolynomial(node);
        };
    }

    private static InvalidInputException notPolynomial(ExpressionTree node) {
        return new InvalidInputException(Quoting.quote(CanonicalText.print(node)) + " is not a polynomial in z; "
                + (node.kind == ExpressionTree.Kind.LOG
                        ? "give the coefficient of log z as t0"
                        : "use whole powers z^0 to z^" + Limits.ORDER + ", and divide by numbers only"));
    }

    private List<ExpressionTree> divide(ExpressionTree node) {
        if (node.right().mentions(VARIABLE)) {
            throw notPolynomial(node);
        }
        List<ExpressionTree> quotient = new ArrayList<>();
        for (ExpressionTree c : expand(node.left())) {
            quotient.add(
                    c.is(GaussianRational.ZERO)
                            ? c
                            : budget.charge(TreeArithmetic.divide(c, node.right()), List.of(c)));
        }
        return quotient;
    }

    private List<ExpressionTree> power(ExpressionTree node) {
        if (node.exponent() < 0) {
            throw notPolynomial(node);
        }
        List<ExpressionTree> base = expand(node.left());
        Limits.checkOrder((base.size() - 1L) * node.exponent());
        if (base.size() > 2) {
            List<ExpressionTree> product = base;
            for (int k = 1; k < node.exponent(); k++) {
                product = multiply(product, base);
            }
            return product;
        }
        // The binomial theorem keeps the coefficients of (a + b·z)ⁿ short when a or b is irrational.
        List<ExpressionTree> terms = new ArrayList<>();
        int n = node.exponent();
        BigDecimal binomial = BigDecimal.ONE;
        for (int k = 0; k <= (base.size() - 1) * n; k++) {
            ExpressionTree powers = multiply(raise(base.get(0), n - k), raise(base.get(base.size() - 1), k));
            terms.add(multiply(ExpressionTree.exact(GaussianRational.of(binomial, BigDecimal.ZERO)), powers));
            binomial = binomial.multiply(BigDecimal.valueOf(n - k)).divide(BigDecimal.valueOf(k + 1L));
        }
        return terms;
    }

    private ExpressionTree raise(ExpressionTree a, int n) {
        return budget.charge(TreeArithmetic.raise(a, ExpressionTree.exact(GaussianRational.of(n))), List.of(a));
    }

    private static List<ExpressionTree> negate(List<ExpressionTree> p) {
        List<ExpressionTree> negated = new ArrayList<>();
        for (ExpressionTree c : p) {
            negated.add(TreeArithmetic.negate(c));
        }
        return negated;
    }

    private List<ExpressionTree> add(List<ExpressionTree> p, List<ExpressionTree> q) {
        List<ExpressionTree> sum = new ArrayList<>();
        for (int k = 0; k < Math.max(p.size(), q.size()); k++) {
            sum.add(add(k < p.size() ? p.get(k) : ExpressionTree.ZERO, k < q.size() ? q.get(k) : ExpressionTree.ZERO));
        }
        return trimmed(sum);
    }

    private List<ExpressionTree> multiply(List<ExpressionTree> p, List<ExpressionTree> q) {
        int degree = Limits.checkOrder(p.size() + q.size() - 2L);
        List<ExpressionTree> product = new ArrayList<>(Collections.nCopies(degree + 1, ExpressionTree.ZERO));
        for (int j = 0; j < p.size(); j++) {
            for (int k = 0; k < q.size(); k++) {
                product.set(j + k, add(product.get(j + k), multiply(p.get(j), q.get(k))));
            }
        }
        return trimmed(product);
    }

    private ExpressionTree add(ExpressionTree a, ExpressionTree b) {
        return budget.charge(TreeArithmetic.add(a, b), List.of(a, b));
    }

    private ExpressionTree multiply(ExpressionTree a, ExpressionTree b) {
        boolean zero = a.is(GaussianRational.ZERO) || b.is(GaussianRational.ZERO);
        return budget.charge(zero ? ExpressionTree.ZERO : TreeArithmetic.multiply(a, b), List.of(a, b));
    }

    private static List<ExpressionTree> trimmed(List<ExpressionTree> p) {
        int size = p.size();
        while (size > 1 && p.get(size - 1).is(GaussianRational.ZERO)) {
            size--;
        }
        return p.subList(0, size);
    }
}
