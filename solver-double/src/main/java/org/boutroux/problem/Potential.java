package org.boutroux.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boutroux.problem.internal.Quoting;

/**
 * Turns a polynomial Φ = Σ t_ℓ z^ℓ/ℓ into its times. A constant term changes no time.
 *
 * <pre>{@code
 * Potential.times("z^3/3 - i*z", "0", List.of())  // [1, 0, -1i, 0]
 * }</pre>
 */
public final class Potential {
    private static final String VARIABLE = "z";

    private final Budget budget = new Budget();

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
        List<Node> times = new ArrayList<>();
        try {
            Potential reader = new Potential();
            List<Node> coefficients = reader.expand(Parser.parse(potential, names, reader.budget));
            for (int l = coefficients.size() - 1; l > 0; l--) {
                times.add(reader.multiply(Node.exact(Gaussian.of(l)), coefficients.get(l)));
            }
        } catch (InvalidInputException e) {
            throw e.in("potential");
        }
        try {
            times.add(Parser.parse(t0, parameters, new Budget()));
        } catch (InvalidInputException e) {
            throw e.in("t0");
        }
        return Expression.all(times);
    }

    /** The coefficients, lowest power first; the last is not 0 unless it is the only one. */
    private List<Node> expand(Node node) {
        if (!node.mentions(VARIABLE)) {
            return List.of(node);
        }
        return switch (node.kind) {
            case PARAMETER -> List.of(Node.ZERO, Node.ONE);
            case ADD -> add(expand(node.left()), expand(node.right()));
            case SUBTRACT -> add(expand(node.left()), negate(expand(node.right())));
            case NEGATE -> negate(expand(node.left()));
            case MULTIPLY -> multiply(expand(node.left()), expand(node.right()));
            case DIVIDE -> divide(node);
            case POWER -> power(node);
            default -> throw notPolynomial(node);
        };
    }

    private static InvalidInputException notPolynomial(Node node) {
        return new InvalidInputException(Quoting.quote(Printer.print(node)) + " is not a polynomial in z; "
                + (node.kind == Node.Kind.LOG
                        ? "give the coefficient of log z as t0"
                        : "use whole powers z^0 to z^" + Limits.ORDER + ", and divide by numbers only"));
    }

    private List<Node> divide(Node node) {
        if (node.right().mentions(VARIABLE)) {
            throw notPolynomial(node);
        }
        List<Node> quotient = new ArrayList<>();
        for (Node c : expand(node.left())) {
            quotient.add(c.is(Gaussian.ZERO) ? c : budget.charge(Nodes.divide(c, node.right()), List.of(c)));
        }
        return quotient;
    }

    private List<Node> power(Node node) {
        if (node.exponent() < 0) {
            throw notPolynomial(node);
        }
        List<Node> base = expand(node.left());
        Limits.checkOrder((base.size() - 1L) * node.exponent());
        if (base.size() > 2) {
            List<Node> product = base;
            for (int k = 1; k < node.exponent(); k++) {
                product = multiply(product, base);
            }
            return product;
        }
        // The binomial theorem keeps the coefficients of (a + b·z)ⁿ short when a or b is irrational.
        List<Node> terms = new ArrayList<>();
        int n = node.exponent();
        BigDecimal binomial = BigDecimal.ONE;
        for (int k = 0; k <= (base.size() - 1) * n; k++) {
            Node powers = multiply(raise(base.get(0), n - k), raise(base.get(base.size() - 1), k));
            terms.add(multiply(Node.exact(Gaussian.of(binomial, BigDecimal.ZERO)), powers));
            binomial = binomial.multiply(BigDecimal.valueOf(n - k)).divide(BigDecimal.valueOf(k + 1L));
        }
        return terms;
    }

    private Node raise(Node a, int n) {
        return budget.charge(Nodes.raise(a, Node.exact(Gaussian.of(n))), List.of(a));
    }

    private static List<Node> negate(List<Node> p) {
        List<Node> negated = new ArrayList<>();
        for (Node c : p) {
            negated.add(Nodes.negate(c));
        }
        return negated;
    }

    private List<Node> add(List<Node> p, List<Node> q) {
        List<Node> sum = new ArrayList<>();
        for (int k = 0; k < Math.max(p.size(), q.size()); k++) {
            sum.add(add(k < p.size() ? p.get(k) : Node.ZERO, k < q.size() ? q.get(k) : Node.ZERO));
        }
        return trimmed(sum);
    }

    private List<Node> multiply(List<Node> p, List<Node> q) {
        int degree = Limits.checkOrder(p.size() + q.size() - 2L);
        List<Node> product = new ArrayList<>(Collections.nCopies(degree + 1, Node.ZERO));
        for (int j = 0; j < p.size(); j++) {
            for (int k = 0; k < q.size(); k++) {
                product.set(j + k, add(product.get(j + k), multiply(p.get(j), q.get(k))));
            }
        }
        return trimmed(product);
    }

    private Node add(Node a, Node b) {
        return budget.charge(Nodes.add(a, b), List.of(a, b));
    }

    private Node multiply(Node a, Node b) {
        boolean zero = a.is(Gaussian.ZERO) || b.is(Gaussian.ZERO);
        return budget.charge(zero ? Node.ZERO : Nodes.multiply(a, b), List.of(a, b));
    }

    private static List<Node> trimmed(List<Node> p) {
        int size = p.size();
        while (size > 1 && p.get(size - 1).is(Gaussian.ZERO)) {
            size--;
        }
        return p.subList(0, size);
    }
}
