package org.boutroux.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.internal.exact.CanonicalText;
import org.boutroux.internal.exact.DecimalValues;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.GaussianRational;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.exact.TreeArithmetic;
import org.boutroux.internal.exact.ZeroTest;
import org.boutroux.internal.notation.ExpressionParser;
import org.boutroux.internal.notation.ListParser;
import org.boutroux.problem.internal.Algebra;
import org.jspecify.annotations.Nullable;

/**
 * An exact complex number, such as {@code 0.4+0.2i} or {@code exp(2*pi*i/3)}. Those of a {@link ProblemFamily} may
 * depend on its parameters. Immutable. Two expressions are equal when their {@link #text()} is.
 *
 * <pre>{@code
 * Expression.parse("3/2 - Sqrt[3] I/2").text()      // 1.5-sqrt(3)*i/2
 * Expression.parse("(1e20+pi)-1e20").value(5).re()  // 3.14159
 * }</pre>
 */
public final class Expression {
    final ExpressionTree node;
    private @Nullable String text;

    Expression(ExpressionTree node) {
        this.node = ReadingBudget.within(node);
    }

    /**
     * Reads one number.
     *
     * @throws InvalidInputException with the position, if it is unreadable, ambiguous, undefined or beyond the limits
     */
    public static Expression parse(String text) {
        return new Expression(ExpressionParser.parse(text, List.of(), new ReadingBudget()));
    }

    /**
     * Reads a list as MATLAB, Mathematica, Python or Julia would write it. The brackets may be left out.
     *
     * @throws InvalidInputException as {@link #parse} does
     */
    public static List<Expression> parseList(String text) {
        return all(new ListParser(text, List.of()).entries(Limits.LIST_LENGTH, "entries"));
    }

    /** Exactly this real number. */
    public static Expression of(BigDecimal value) {
        return of(value, BigDecimal.ZERO);
    }

    /** Exactly re + i·im. */
    public static Expression of(BigDecimal re, BigDecimal im) {
        return new Expression(ExpressionTree.exact(GaussianRational.of(re, im)));
    }

    static List<Expression> all(List<ExpressionTree> nodes) {
        List<Expression> expressions = new ArrayList<>();
        for (ExpressionTree node : nodes) {
            expressions.add(new Expression(node));
        }
        return List.copyOf(expressions);
    }

    static List<ExpressionTree> trees(List<Expression> expressions) {
        List<ExpressionTree> trees = new ArrayList<>();
        for (Expression expression : expressions) {
            trees.add(expression.node);
        }
        return trees;
    }

    /** The exact sum. */
    public Expression plus(Expression other) {
        return new Expression(TreeArithmetic.add(node, other.node));
    }

    /** The exact difference. */
    public Expression minus(Expression other) {
        return new Expression(TreeArithmetic.subtract(node, other.node));
    }

    /** The exact product. */
    public Expression times(Expression other) {
        return new Expression(TreeArithmetic.multiply(node, other.node));
    }

    /** The exact quotient. */
    public Expression dividedBy(Expression other) {
        return new Expression(TreeArithmetic.divide(node, other.node));
    }

    /** The exact n-th power. */
    public Expression power(int n) {
        return new Expression(TreeArithmetic.raise(node, ExpressionTree.exact(GaussianRational.of(n))));
    }

    /** Integers [a, b, d] with this = (a + i·b)/d and d > 0, if it was worked out to be a Gaussian rational. */
    public Optional<List<BigInteger>> fraction() {
        return node.isExact() ? Optional.of(List.of(node.value.fraction())) : Optional.empty();
    }

    /** The expression as it was understood, with its rational parts worked out. It parses back to the same value. */
    public String text() {
        String known = text;
        if (known == null) {
            known = CanonicalText.print(node);
            text = known;
        }
        return known;
    }

    /** Whether this is proved to be a real constant; false means "not proved". */
    public boolean isReal() {
        return node.constant && ZeroTest.isReal(node) == ZeroTest.Answer.YES;
    }

    /**
     * The value to within 10^−digits of its modulus, however much cancels. Both parts are rounded at the same place, so
     * a short decimal comes back exactly. What cannot be told from 0 at twice the digits, or more, and is proved to be
     * below 10^−digits, comes back as 0.
     *
     * @throws InvalidInputException if the expression depends on a parameter
     */
    public DecimalComplex value(int digits) {
        return DecimalValues.toDigits(node, digits);
    }

    /**
     * The value to within 10^−places, even if it cannot be told from 0.
     *
     * @throws InvalidInputException if the expression depends on a parameter
     */
    public DecimalComplex toPlaces(int places) {
        return DecimalValues.toPlaces(node, places);
    }

    /**
     * An upper bound of the modulus, which exceeds it by under a millionth unless the value cannot be told from 0.
     *
     * @throws InvalidInputException if the expression depends on a parameter
     */
    public BigDecimal modulusBound() {
        return DecimalValues.modulusBound(node);
    }

    /** The value in another arithmetic. This serves Boutroux's own modules and, like {@code Algebra}, may change. */
    public <T> T evaluate(Algebra<T> algebra) {
        return node.evaluate(algebra);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that && text().equals(that.text());
    }

    @Override
    public int hashCode() {
        return text().hashCode();
    }

    @Override
    public String toString() {
        return text();
    }
}
