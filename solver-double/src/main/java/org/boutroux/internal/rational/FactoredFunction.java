package org.boutroux.internal.rational;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutroux.internal.exact.CanonicalText;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.notation.ExpressionParser;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;

/**
 * A rational function as a constant times powers of monic polynomials, which have simple roots and no root in common.
 * Only a sum is multiplied out, so a product of many factors costs little.
 *
 * @param constant the leading coefficient
 * @param powers each polynomial's exponent, which is not 0
 */
record FactoredFunction(Coefficient constant, Map<CoefficientPolynomial, Integer> powers) {
    /** The highest degree of a sum, once multiplied out, and the highest order of a zero or a pole. */
    static final int MOST_DEGREE = 128;

    /** The most zeros and poles, counted with their orders. */
    static final int MOST_FACTORS = 1000;

    private static final String VARIABLE = "z";

    /** Reads a rational function of z. */
    static FactoredFunction parse(String text) {
        return read(ExpressionParser.parse(text, List.of(VARIABLE), new ReadingBudget()));
    }

    private static FactoredFunction read(ExpressionTree node) {
        if (node.constant) {
            return new FactoredFunction(Coefficient.of(Expression.parse(CanonicalText.print(node))), Map.of());
        }
        return switch (node.kind) {
            case PARAMETER -> new FactoredFunction(Coefficient.ONE, Map.of(CoefficientPolynomial.Z, 1));
            case ADD -> read(node.left()).plus(read(node.right()));
            case SUBTRACT -> read(node.left()).plus(read(node.right()).negated());
            case NEGATE -> read(node.left()).negated();
            case MULTIPLY -> read(node.left()).times(read(node.right()));
            case DIVIDE -> read(node.left()).times(read(node.right()).power(-1));
            case POWER -> read(node.left()).power(node.exponent());
            default ->
                throw new InvalidInputException(Quoting.quote(CanonicalText.print(node))
                        + " is not a rational function of z; use +, -, *, / and whole powers");
        };
    }

    private FactoredFunction negated() {
        return new FactoredFunction(constant.negated(), powers);
    }

    private FactoredFunction power(int n) {
        if (n < 0 && constant.isZero()) {
            throw new InvalidInputException("it divides by a function that is 0 everywhere");
        }
        requireOrder(n);
        Coefficient base = n < 0 ? constant.inverse() : constant;
        Map<CoefficientPolynomial, Integer> raised = new LinkedHashMap<>();
        powers.forEach((factor, exponent) -> include(raised, factor, exponent * n));
        return checked(
                Collections.nCopies(Math.abs(n), base).stream().reduce(Coefficient.ONE, Coefficient::times), raised);
    }

    private FactoredFunction times(FactoredFunction b) {
        Map<CoefficientPolynomial, Integer> product = new LinkedHashMap<>(powers);
        b.powers.forEach((factor, exponent) -> include(product, factor, exponent));
        return checked(constant.times(b.constant), product);
    }

    /** With a/b = n/d in lowest terms, a + b = (n + d)·b/d. */
    private FactoredFunction plus(FactoredFunction b) {
        if (constant.isZero() || b.constant.isZero()) {
            return constant.isZero() ? b : this;
        }
        FactoredFunction ratio = times(new FactoredFunction(Coefficient.ONE, b.powers).power(-1));
        CoefficientPolynomial sum = ratio.expanded(1, constant).plus(ratio.expanded(-1, b.constant));
        Map<CoefficientPolynomial, Integer> product = new LinkedHashMap<>(b.powers);
        ratio.powers.forEach((factor, exponent) -> include(product, factor, Math.min(0, exponent)));
        // Each pass takes off every root once.
        for (CoefficientPolynomial rest = sum.monic(); rest.degree() > 0; ) {
            CoefficientPolynomial repeated = rest.gcd(rest.derivative());
            include(product, rest.over(repeated), 1);
            rest = repeated;
        }
        return checked(sum.at(sum.degree()), product);
    }

    /** The numerator (side 1) or the denominator (side −1), multiplied out, with this leading coefficient. */
    private CoefficientPolynomial expanded(int side, Coefficient lead) {
        CoefficientPolynomial product = new CoefficientPolynomial(List.of(lead));
        for (Map.Entry<CoefficientPolynomial, Integer> power : powers.entrySet()) {
            for (int k = 0; k < side * power.getValue(); k++) {
                if (product.degree() + power.getKey().degree() > MOST_DEGREE) {
                    throw new InvalidInputException(
                            "a sum in it has a degree above " + MOST_DEGREE + "; write it as a product of factors");
                }
                product = product.times(power.getKey());
            }
        }
        return product;
    }

    /** Multiplies by a power of a monic polynomial with simple roots, splitting off what it shares with each factor. */
    private static void include(
            Map<CoefficientPolynomial, Integer> product, CoefficientPolynomial monic, int exponent) {
        if (exponent == 0) {
            return;
        }
        CoefficientPolynomial rest = monic;
        for (CoefficientPolynomial old : List.copyOf(product.keySet())) {
            CoefficientPolynomial common = rest.gcd(old);
            if (common.degree() > 0) {
                int earlier = Objects.requireNonNull(product.remove(old));
                put(product, old.over(common), earlier);
                put(product, common, earlier + exponent);
                rest = rest.over(common);
            }
        }
        put(product, rest, exponent);
    }

    private static void put(Map<CoefficientPolynomial, Integer> product, CoefficientPolynomial factor, int exponent) {
        if (factor.degree() > 0 && exponent != 0) {
            product.put(factor, requireOrder(exponent));
        }
    }

    private static int requireOrder(int order) {
        if (order > MOST_DEGREE || order < -MOST_DEGREE) {
            throw new InvalidInputException(
                    "it has a power of order " + Math.abs(order) + "; the limit is " + MOST_DEGREE);
        }
        return order;
    }

    private static FactoredFunction checked(Coefficient constant, Map<CoefficientPolynomial, Integer> powers) {
        int count = powers.entrySet().stream()
                .mapToInt(power -> power.getKey().degree() * Math.abs(power.getValue()))
                .sum();
        if (count > MOST_FACTORS) {
            throw new InvalidInputException(
                    "it has more than " + MOST_FACTORS + " zeros and poles, counted with their orders");
        }
        return new FactoredFunction(constant, constant.isZero() ? Map.of() : powers);
    }
}
