package org.boutroux.internal.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.TreeArithmetic;
import org.boutroux.problem.Limits;

/**
 * A rational function of z with known poles, and a sum of logarithms.
 *
 * @param polynomial its polynomial part, lowest power first
 * @param parts for each pole p, the coefficient of log(z − p), then those of (z − p)^−1, (z − p)^−2, …
 */
record PartialFractions(List<ExpressionTree> polynomial, Map<ExpressionTree, List<ExpressionTree>> parts) {
    static final PartialFractions ZERO = of(TreePolynomials.ZERO);

    static PartialFractions of(List<ExpressionTree> polynomial) {
        return new PartialFractions(polynomial, Map.of());
    }

    /** c·(z − p)^−order, or c·log(z − p) for the order 0. */
    static PartialFractions term(ExpressionTree c, ExpressionTree p, int order) {
        List<ExpressionTree> part =
                new ArrayList<>(Collections.nCopies(Limits.checkPoleOrder(order + 1L), ExpressionTree.ZERO));
        part.set(order, c);
        return new PartialFractions(TreePolynomials.ZERO, Map.of(p, part));
    }

    boolean isZero() {
        return parts.isEmpty() && TreePolynomials.isZero(polynomial);
    }

    boolean isConstant() {
        return parts.isEmpty() && polynomial.size() == 1;
    }

    /** With each coefficient replaced by its image under a linear map. */
    PartialFractions map(UnaryOperator<ExpressionTree> image) {
        Map<ExpressionTree, List<ExpressionTree>> mapped = new LinkedHashMap<>();
        parts.forEach((p, part) -> put(mapped, p, part.stream().map(image).toList()));
        return new PartialFractions(
                TreePolynomials.trimmed(polynomial.stream().map(image).toList()), mapped);
    }

    private static void put(
            Map<ExpressionTree, List<ExpressionTree>> parts, ExpressionTree p, List<ExpressionTree> part) {
        if (TreePolynomials.isZero(TreePolynomials.trimmed(part))) {
            parts.remove(p);
        } else {
            parts.put(p, TreePolynomials.trimmed(part));
            Limits.checkPoles(parts.size());
        }
    }

    /** The place p as it is written among these poles, if it is one of them. */
    private ExpressionTree known(ExpressionTree p, TreePolynomials in) {
        return parts.keySet().stream().filter(q -> in.same(p, q)).findFirst().orElse(p);
    }

    PartialFractions plus(PartialFractions other, TreePolynomials in) {
        Map<ExpressionTree, List<ExpressionTree>> sum = new LinkedHashMap<>(parts);
        other.parts.forEach((place, part) -> {
            ExpressionTree p = known(place, in);
            put(sum, p, in.add(sum.getOrDefault(p, TreePolynomials.ZERO), part));
        });
        return new PartialFractions(in.add(polynomial, other.polynomial), sum);
    }

    /** The product, if neither has a logarithm: the principal parts of the product of their Laurent series. */
    PartialFractions times(PartialFractions other, TreePolynomials in) {
        int degree = Limits.checkOrder(polynomial.size() + other.polynomial.size() - 2L);
        if (parts.isEmpty() && other.parts.isEmpty()) {
            return of(in.multiply(polynomial, other.polynomial, degree));
        }
        List<ExpressionTree> top = in.multiply(atInfinity(degree, in), other.atInfinity(degree, in), degree);
        List<ExpressionTree> whole = new ArrayList<>();
        for (int k = degree; k >= 0; k--) {
            whole.add(TreePolynomials.at(top, k));
        }
        List<ExpressionTree> places = new ArrayList<>(parts.keySet());
        other.parts.keySet().stream()
                .filter(p -> !parts.containsKey(known(p, in)))
                .forEach(places::add);
        Map<ExpressionTree, List<ExpressionTree>> product = new LinkedHashMap<>();
        for (ExpressionTree p : places) {
            ExpressionTree q = other.known(p, in);
            int order = Limits.checkPoleOrder(order(p) + other.order(q) + 1L) - 1;
            List<ExpressionTree> series =
                    in.multiply(about(p, order - 1, in), other.about(q, order - 1, in), order - 1);
            List<ExpressionTree> part = new ArrayList<>(TreePolynomials.ZERO);
            for (int n = 1; n <= order; n++) {
                part.add(TreePolynomials.at(series, order - n));
            }
            put(product, p, part);
        }
        return new PartialFractions(TreePolynomials.trimmed(whole), product);
    }

    private int order(ExpressionTree p) {
        return parts.getOrDefault(p, TreePolynomials.ZERO).size() - 1;
    }

    /** The series of this times (z − p)^order in z − p, up to this degree. */
    private List<ExpressionTree> about(ExpressionTree p, int degree, TreePolynomials in) {
        List<ExpressionTree> series = new ArrayList<>(parts.getOrDefault(p, TreePolynomials.ZERO));
        Collections.reverse(series);
        series.remove(series.size() - 1);
        int left = degree - series.size();
        List<ExpressionTree> regular = TreePolynomials.ZERO;
        for (int n = 0; left >= 0 && n < polynomial.size(); n++) {
            regular = addPower(regular, polynomial.get(n), p, n, left, in);
        }
        for (Map.Entry<ExpressionTree, List<ExpressionTree>> part : parts.entrySet()) {
            for (int n = 1;
                    left >= 0 && !part.getKey().equals(p) && n < part.getValue().size();
                    n++) {
                regular = addPower(regular, part.getValue().get(n), in.subtract(p, part.getKey()), -n, left, in);
            }
        }
        series.addAll(regular);
        return series;
    }

    /** sum + c·(a + w)ⁿ. */
    private static List<ExpressionTree> addPower(
            List<ExpressionTree> sum, ExpressionTree c, ExpressionTree a, int n, int degree, TreePolynomials in) {
        return TreePolynomials.isZero(c)
                ? sum
                : in.add(sum, in.multiply(List.of(c), in.binomial(a, ExpressionTree.ONE, n, degree), degree));
    }

    /** The series in 1/z of this over its leading power of z, up to this degree: (z − p)^−n = z^−n (1 − p/z)^−n. */
    private List<ExpressionTree> atInfinity(int degree, TreePolynomials in) {
        List<ExpressionTree> series = new ArrayList<>(polynomial);
        Collections.reverse(series);
        for (Map.Entry<ExpressionTree, List<ExpressionTree>> part : parts.entrySet()) {
            for (int n = 1; n < part.getValue().size() && polynomial.size() + n - 1 <= degree; n++) {
                List<ExpressionTree> term =
                        new ArrayList<>(Collections.nCopies(polynomial.size() + n - 1, ExpressionTree.ZERO));
                int left = degree - term.size();
                term.addAll(in.multiply(
                        List.of(part.getValue().get(n)),
                        in.binomial(ExpressionTree.ONE, TreeArithmetic.negate(part.getKey()), -n, left),
                        left));
                series = in.add(series, term);
            }
        }
        return series;
    }
}
