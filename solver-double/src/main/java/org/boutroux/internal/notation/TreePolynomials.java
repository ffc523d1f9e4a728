package org.boutroux.internal.notation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.GaussianRational;
import org.boutroux.internal.exact.ProblemValidation;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.exact.TreeArithmetic;
import org.boutroux.internal.exact.ZeroTest;
import org.jspecify.annotations.Nullable;

/** Polynomials and power series as lists of exact coefficients, lowest power first, under one limit on the work. */
final class TreePolynomials {
    static final List<ExpressionTree> ZERO = List.of(ExpressionTree.ZERO);

    private final ReadingBudget budget;

    TreePolynomials(ReadingBudget budget) {
        this.budget = budget;
    }

    static ExpressionTree integer(long n) {
        return ExpressionTree.exact(GaussianRational.of(n));
    }

    static boolean isZero(ExpressionTree a) {
        return a.is(GaussianRational.ZERO);
    }

    static boolean isZero(List<ExpressionTree> p) {
        return p.size() == 1 && isZero(p.get(0));
    }

    /** The coefficient of the k-th power, which is 0 beyond the list. */
    static ExpressionTree at(List<ExpressionTree> p, int k) {
        return k >= 0 && k < p.size() ? p.get(k) : ExpressionTree.ZERO;
    }

    ExpressionTree add(ExpressionTree a, ExpressionTree b) {
        return budget.charge(TreeArithmetic.add(a, b), List.of(a, b));
    }

    ExpressionTree subtract(ExpressionTree a, ExpressionTree b) {
        return budget.charge(TreeArithmetic.subtract(a, b), List.of(a, b));
    }

    ExpressionTree multiply(ExpressionTree a, ExpressionTree b) {
        return budget.charge(
                isZero(a) || isZero(b) ? ExpressionTree.ZERO : TreeArithmetic.multiply(a, b), List.of(a, b));
    }

    ExpressionTree divide(ExpressionTree a, ExpressionTree b) {
        return isZero(a) ? a : budget.charge(TreeArithmetic.divide(a, b), List.of(a));
    }

    ExpressionTree raise(ExpressionTree a, int n) {
        return budget.charge(TreeArithmetic.raise(a, integer(n)), List.of(a));
    }

    /** Whether two places are one. Those that depend on a parameter are one only if they are written the same. */
    boolean same(ExpressionTree a, ExpressionTree b) {
        return ProblemValidation.areSame(a, b, budget) == ZeroTest.Answer.YES;
    }

    List<ExpressionTree> add(List<ExpressionTree> p, List<ExpressionTree> q) {
        List<ExpressionTree> sum = new ArrayList<>();
        for (int k = 0; k < Math.max(p.size(), q.size()); k++) {
            sum.add(add(at(p, k), at(q, k)));
        }
        return trimmed(sum);
    }

    /** The product, up to the power {@code degree}. */
    List<ExpressionTree> multiply(List<ExpressionTree> p, List<ExpressionTree> q, int degree) {
        List<ExpressionTree> product = new ArrayList<>(Collections.nCopies(degree + 1, ExpressionTree.ZERO));
        for (int j = 0; j < p.size(); j++) {
            for (int k = 0; k < q.size() && j + k <= degree; k++) {
                product.set(j + k, add(product.get(j + k), multiply(p.get(j), q.get(k))));
            }
        }
        return trimmed(product);
    }

    /** (a + b·z)ⁿ up to the power {@code degree}, by the binomial theorem, which keeps irrational coefficients short. */
    List<ExpressionTree> binomial(ExpressionTree a, ExpressionTree b, int n, int degree) {
        List<ExpressionTree> terms = new ArrayList<>();
        BigDecimal binomial = BigDecimal.ONE;
        for (int k = 0; k <= degree && binomial.signum() != 0; k++) {
            ExpressionTree powers = multiply(raise(a, n - k), raise(b, k));
            terms.add(multiply(ExpressionTree.exact(GaussianRational.of(binomial, BigDecimal.ZERO)), powers));
            binomial = binomial.multiply(BigDecimal.valueOf(n - k)).divide(BigDecimal.valueOf(k + 1L));
        }
        return terms;
    }

    /** The roots, each as often as it occurs, if radicals give them: z^j times a quadratic in z^m. Null otherwise. */
    @Nullable
    List<ExpressionTree> roots(List<ExpressionTree> p) {
        List<ExpressionTree> roots = new ArrayList<>();
        while (roots.size() < p.size() - 1 && isZero(p.get(roots.size()))) {
            roots.add(ExpressionTree.ZERO);
        }
        List<ExpressionTree> rest = p.subList(roots.size(), p.size());
        int degree = rest.size() - 1;
        long terms = rest.stream().filter(c -> !isZero(c)).count();
        if (terms == 2) {
            addRadicals(TreeArithmetic.negate(divide(rest.get(0), rest.get(degree))), degree, roots);
        } else if (terms == 3 && degree % 2 == 0 && !isZero(rest.get(degree / 2))) {
            ExpressionTree mean = divide(rest.get(degree / 2), multiply(integer(-2), rest.get(degree)));
            ExpressionTree square = subtract(raise(mean, 2), divide(rest.get(0), rest.get(degree)));
            ExpressionTree root = TreeArithmetic.sqrt(square);
            addRadicals(add(mean, root), degree / 2, roots);
            addRadicals(subtract(mean, root), degree / 2, roots);
        } else if (degree > 0) {
            return null;
        }
        return roots;
    }

    /** The n solutions of zⁿ = a. */
    private void addRadicals(ExpressionTree a, int n, List<ExpressionTree> roots) {
        ExpressionTree first = TreeArithmetic.raise(a, divide(ExpressionTree.ONE, integer(n)));
        for (int k = 0; k < n; k++) {
            ExpressionTree turn =
                    multiply(multiply(divide(integer(2L * k), integer(n)), ExpressionTree.I), ExpressionTree.PI);
            roots.add(multiply(TreeArithmetic.exp(turn), first));
        }
    }

    /** Without the zeros at its end, but for one. */
    static List<ExpressionTree> trimmed(List<ExpressionTree> p) {
        int size = p.size();
        while (size > 1 && isZero(p.get(size - 1))) {
            size--;
        }
        return p.subList(0, size);
    }
}
