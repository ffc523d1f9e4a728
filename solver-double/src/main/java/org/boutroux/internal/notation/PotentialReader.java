package org.boutroux.internal.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.boutroux.internal.exact.CanonicalText;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.ExpressionTree.Kind;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.exact.TreeArithmetic;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/** Reads a potential Φ, and gives the polar parts of Φ′. A constant term, and the branch of a logarithm, change none. */
public final class PotentialReader {
    /**
     * The polar parts of Φ′ + t0/z.
     *
     * @param times t_R … t_0 at infinity, where t_0 includes the residues of the finite poles
     * @param places the finite poles
     * @param polar c_k … c_1 at each
     * @param halfPowers whether the times are those of √z·Φ′
     */
    public record Parts(
            List<ExpressionTree> times,
            List<ExpressionTree> places,
            List<List<ExpressionTree>> polar,
            boolean halfPowers) {}

    /** whole + half·√z. */
    private record Value(PartialFractions whole, PartialFractions half) {
        Value(PartialFractions whole) {
            this(whole, PartialFractions.ZERO);
        }

        Value map(UnaryOperator<ExpressionTree> image) {
            return new Value(whole.map(image), half.map(image));
        }
    }

    private static final PartialFractions Z = PartialFractions.of(List.of(ExpressionTree.ZERO, ExpressionTree.ONE));

    private final String variable;
    private final TreePolynomials in;

    private PotentialReader(String variable, ReadingBudget budget) {
        this.variable = variable;
        this.in = new TreePolynomials(budget);
    }

    /** Both texts may mention the parameters. The variable is z, or x unless that is a parameter. */
    public static Parts read(String potential, String t0, List<String> parameters) {
        ExpressionTree residue;
        try {
            residue = ExpressionParser.parse(t0, parameters, new ReadingBudget());
        } catch (InvalidInputException e) {
            throw e.in("t0");
        }
        ReadingBudget budget = new ReadingBudget();
        ExpressionTree tree = tree(potential, parameters, budget);
        try {
            PotentialReader reader =
                    new PotentialReader(!parameters.contains("x") && tree.mentions("x") ? "x" : "z", budget);
            return reader.derivative(reader.value(tree), residue);
        } catch (InvalidInputException e) {
            throw e.in("potential");
        }
    }

    /** The potential as an expression in its variable and the parameters. */
    public static ExpressionTree tree(String potential, List<String> parameters) {
        return tree(potential, parameters, new ReadingBudget());
    }

    private static ExpressionTree tree(String potential, List<String> parameters, ReadingBudget budget) {
        if (parameters.contains("z")) {
            throw new InvalidInputException("z is the potential's variable; give the parameter another name");
        }
        List<String> names = new ArrayList<>(parameters);
        names.add("z");
        boolean mayBeX = !parameters.contains("x") && potential.contains("x");
        if (mayBeX) {
            names.add("x");
        }
        try {
            ExpressionTree tree = ExpressionParser.parse(potential, names, budget);
            boolean inX = mayBeX && tree.mentions("x");
            if (inX && tree.mentions("z")) {
                throw new InvalidInputException(
                        "it has both z and x; write it in one of them, or vary x with table or locate");
            }
            return tree;
        } catch (InvalidInputException e) {
            throw e.in("potential");
        }
    }

    private Parts derivative(Value phi, ExpressionTree t0) {
        List<ExpressionTree> places = new ArrayList<>(phi.whole.parts().keySet());
        List<List<ExpressionTree>> polar = new ArrayList<>();
        ExpressionTree residues = ExpressionTree.ZERO;
        for (List<ExpressionTree> part : phi.whole.parts().values()) {
            List<ExpressionTree> c = new ArrayList<>();
            for (int n = part.size() - 1; n > 0; n--) {
                c.add(in.multiply(TreePolynomials.integer(-n), part.get(n)));
            }
            c.add(part.get(0));
            polar.add(c);
            residues = in.add(residues, part.get(0));
        }
        boolean halfPowers = !phi.half.isZero();
        if (halfPowers) {
            checkHalfPowers(phi, residues);
        }
        List<ExpressionTree> times = new ArrayList<>();
        List<ExpressionTree> powers = (halfPowers ? phi.half : phi.whole).polynomial();
        for (int l = powers.size() - 1; l >= (halfPowers ? 0 : 1); l--) {
            ExpressionTree exponent = halfPowers
                    ? in.divide(TreePolynomials.integer(2L * l + 1), TreePolynomials.integer(2))
                    : TreePolynomials.integer(l);
            times.add(in.multiply(exponent, powers.get(l)));
        }
        times.add(in.add(t0, residues));
        return new Parts(times, places, polar, halfPowers);
    }

    // Round infinity √Q changes sign, so Φ′ can have no whole power there; and round a pole it does not.
    private void checkHalfPowers(Value phi, ExpressionTree residues) {
        if (!phi.half.parts().isEmpty()) {
            throw new InvalidInputException("a half-integer power has a pole; use " + variable + "^(1/2), " + variable
                    + "^(3/2) and higher ones, with constant coefficients");
        }
        if (phi.whole.polynomial().size() > 1 || !TreePolynomials.isZero(residues)) {
            throw new InvalidInputException(
                    "with half-integer powers infinity is a branch point, so there can be no whole power of " + variable
                            + ", and the coefficients of any logarithms must sum to 0");
        }
        if (phi.whole.parts().containsKey(ExpressionTree.ZERO)
                && !TreePolynomials.isZero(phi.half.polynomial().get(0))) {
            throw new InvalidInputException(
                    "a term in " + variable + "^(1/2) cannot go with a pole at 0; leave one out");
        }
    }

    private Value value(ExpressionTree node) {
        if (!node.mentions(variable)) {
            return constant(node);
        }
        if (!isLinearInLogarithms(node)) {
            throw unfit(node);
        }
        return switch (node.kind) {
            case PARAMETER -> new Value(Z);
            case ADD -> plus(value(node.left()), value(node.right()));
            case SUBTRACT -> plus(value(node.left()), value(node.right()).map(TreeArithmetic::negate));
            case NEGATE -> value(node.left()).map(TreeArithmetic::negate);
            case MULTIPLY -> times(value(node.left()), value(node.right()));
            case DIVIDE ->
                node.right().mentions(variable)
                        ? times(value(node.left()), inverse(node.right()))
                        : value(node.left()).map(c -> in.divide(c, node.right()));
            case POWER ->
                power(node.exponent() < 0 ? inverse(node.left()) : value(node.left()), Math.abs(node.exponent()));
            case SQRT -> squareRoot(node);
            case LOG -> new Value(logarithm(node.left()));
            default -> throw unfit(node);
        };
    }

    // A logarithm is read only up to a constant, which must never meet the variable: not even where logarithms cancel,
    // as
    // in z·(log 2z − log z).
    private boolean isLinearInLogarithms(ExpressionTree node) {
        return switch (node.kind) {
            case PARAMETER, ADD, SUBTRACT, NEGATE -> true;
            case MULTIPLY -> !node.left().mentions(variable) || !node.right().mentions(variable) || !hasLogarithm(node);
            case DIVIDE -> !node.right().mentions(variable) || !hasLogarithm(node);
            default -> !hasLogarithm(node.left());
        };
    }

    private boolean hasLogarithm(ExpressionTree node) {
        if (!node.mentions(variable)) {
            return false;
        }
        return switch (node.kind) {
            case PARAMETER -> false;
            case LOG -> true;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, RAISE -> hasLogarithm(node.left()) || hasLogarithm(node.right());
            default -> hasLogarithm(node.left());
        };
    }

    private static Value constant(ExpressionTree c) {
        return new Value(PartialFractions.of(List.of(c)));
    }

    private InvalidInputException unfit(ExpressionTree node) {
        return new InvalidInputException(Quoting.quote(CanonicalText.print(node))
                + " has no rational derivative; use whole or half-integer powers of " + variable + ", 1/(" + variable
                + " - p)^k and constant multiples of log(" + variable + " - p)");
    }

    private Value plus(Value a, Value b) {
        return new Value(a.whole.plus(b.whole, in), a.half.plus(b.half, in));
    }

    private Value times(Value a, Value b) {
        PartialFractions whole = times(a.whole, b.whole).plus(times(times(a.half, b.half), Z), in);
        return new Value(whole, times(a.whole, b.half).plus(times(a.half, b.whole), in));
    }

    private PartialFractions times(PartialFractions a, PartialFractions b) {
        if (a.isConstant() || b.isConstant()) {
            return a.isConstant()
                    ? b.map(c -> in.multiply(a.polynomial().get(0), c))
                    : a.map(c -> in.multiply(c, b.polynomial().get(0)));
        }

        return a.times(b, in);
    }

    private Value power(Value base, int n) {
        List<ExpressionTree> p = base.whole.polynomial();
        Limits.checkOrder((p.size() - 1L) * n);
        if (base.half.isZero() && base.whole.parts().isEmpty() && p.size() <= 2) {
            return new Value(PartialFractions.of(in.binomial(p.get(0), p.get(p.size() - 1), n, (p.size() - 1) * n)));
        }
        Value product = base;
        for (int k = 1; k < n; k++) {
            product = times(product, base);
        }
        return product;
    }

    private Value squareRoot(ExpressionTree node) {
        ExpressionTree argument = node.left();
        Value root = new Value(PartialFractions.ZERO, constant(ExpressionTree.ONE).whole);
        if (argument.kind == Kind.PARAMETER) {
            return root;
        }
        if (argument.kind == Kind.POWER && argument.left().kind == Kind.PARAMETER && argument.exponent() % 2 == 1) {
            return power(root, argument.exponent());
        }
        throw unfit(node);
    }

    /** 1/node, factor by factor. */
    private Value inverse(ExpressionTree node) {
        if (!node.mentions(variable)) {
            return constant(in.divide(ExpressionTree.ONE, node));
        }
        return switch (node.kind) {
            case NEGATE -> inverse(node.left()).map(TreeArithmetic::negate);
            case MULTIPLY -> times(inverse(node.left()), inverse(node.right()));
            case DIVIDE -> times(inverse(node.left()), value(node.right()));
            case POWER ->
                power(node.exponent() < 0 ? value(node.left()) : inverse(node.left()), Math.abs(node.exponent()));
            case SQRT -> times(squareRoot(node), inverse(node.left()));
            default -> {
                Factors factors = factors(node);
                Value product =
                        times(constant(in.divide(ExpressionTree.ONE, factors.lead)), new Value(factors.denominator));
                for (ExpressionTree root : factors.roots) {
                    product = times(product, new Value(PartialFractions.term(ExpressionTree.ONE, root, 1)));
                }
                yield product;
            }
        };
    }

    /** log node up to a constant, factor by factor. */
    private PartialFractions logarithm(ExpressionTree node) {
        if (!node.mentions(variable)) {
            return PartialFractions.ZERO;
        }
        return switch (node.kind) {
            case NEGATE -> logarithm(node.left());
            case MULTIPLY -> logarithm(node.left()).plus(logarithm(node.right()), in);
            case DIVIDE -> logarithm(node.left()).plus(logarithm(node.right()).map(TreeArithmetic::negate), in);
            case POWER -> logarithm(node.left()).map(c -> in.multiply(c, TreePolynomials.integer(node.exponent())));
            case SQRT -> logarithm(node.left()).map(c -> in.divide(c, TreePolynomials.integer(2)));
            default -> {
                Factors factors = factors(node);
                PartialFractions sum = PartialFractions.ZERO;
                for (ExpressionTree root : factors.roots) {
                    sum = sum.plus(PartialFractions.term(ExpressionTree.ONE, root, 0), in);
                }
                for (ExpressionTree pole : factors.poles) {
                    sum = sum.plus(PartialFractions.term(TreePolynomials.integer(-1), pole, 0), in);
                }
                yield sum;
            }
        };
    }

    /** lead · Π (z − root) / denominator, where the denominator is Π (z − pole). */
    private record Factors(
            ExpressionTree lead,
            List<ExpressionTree> roots,
            List<ExpressionTree> poles,
            PartialFractions denominator) {}

    private Factors factors(ExpressionTree node) {
        Value value = value(node);
        if (!value.half.isZero()) {
            throw unfit(node);
        }
        List<ExpressionTree> poles = new ArrayList<>();
        value.whole.parts().forEach((p, part) -> poles.addAll(Collections.nCopies(part.size() - 1, p)));
        PartialFractions numerator = value.whole;
        PartialFractions denominator = constant(ExpressionTree.ONE).whole;
        for (ExpressionTree pole : poles) {
            PartialFractions factor = PartialFractions.of(List.of(TreeArithmetic.negate(pole), ExpressionTree.ONE));
            numerator = times(numerator, factor);
            denominator = times(denominator, factor);
        }
        List<ExpressionTree> p = numerator.polynomial();
        String shown = Quoting.quote(CanonicalText.print(node));
        if (numerator.isZero()) {
            throw new InvalidInputException(shown + " is 0, and has no reciprocal or logarithm");
        }
        List<ExpressionTree> roots = numerator.parts().isEmpty() ? in.roots(p) : null;
        if (roots == null) {
            throw new InvalidInputException("the roots of " + shown
                    + " are needed exactly; write it as a product of linear or quadratic factors");
        }
        return new Factors(p.get(p.size() - 1), roots, poles, denominator);
    }
}
