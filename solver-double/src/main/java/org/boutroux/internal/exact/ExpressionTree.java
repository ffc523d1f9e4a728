package org.boutroux.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.problem.internal.Algebra;
import org.jspecify.annotations.Nullable;

/** An expression tree. {@link TreeArithmetic} builds them, so that every constant one has a value within the limits. */
public final class ExpressionTree {
    /** What a node does. RAISE is a^b, kept only while a parameter leaves its meaning open. */
    public enum Kind {
        EXACT,
        PI,
        PARAMETER,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        NEGATE,
        POWER,
        RAISE,
        SQRT,
        EXP,
        LOG,
        SIN,
        COS
    }

    /** The last level of precision; see {@link #bits}. */
    static final int TOP_LEVEL = 11;

    /** With these a function's value is no less accurate than a sum or product at the same level. */
    private static final int GUARD_BITS = 16;

    public static final ExpressionTree ZERO = exact(GaussianRational.ZERO);
    public static final ExpressionTree ONE = exact(GaussianRational.ONE);
    public static final ExpressionTree I = exact(GaussianRational.I);
    public static final ExpressionTree PI = new ExpressionTree(Kind.PI, GaussianRational.ZERO, "", List.of(), false);

    public final Kind kind;
    /** The number itself if EXACT, the exponent if POWER. */
    public final GaussianRational value;

    final String name;
    final List<ExpressionTree> operands;
    /** Whether the argument of this SQRT or LOG is proved to be real and negative. */
    final boolean onCut;

    public final boolean constant;
    final int depth;
    final int size;
    /** How many calls of a function the tree has. */
    final int calls;
    /** The {@link ReadingBudget#cost} of all its numbers. */
    final double weight;

    private final int hash;

    /** What enclosing a constant at one level gave: null if a ball was too wide for an operation. */
    private record Attempt(BallAlgebra.@Nullable Value value) {}

    /** By level. Each is immutable and a function of the tree alone, so a race only repeats work. */
    private final @Nullable Attempt[] attempts = new Attempt[TOP_LEVEL + 1];

    private ExpressionTree(
            Kind kind, GaussianRational value, String name, List<ExpressionTree> operands, boolean onCut) {
        this.kind = kind;
        this.value = value;
        this.name = name;
        this.operands = operands;
        this.onCut = onCut;
        boolean allConstant = kind != Kind.PARAMETER;
        int deepest = 0;
        long total = 1;
        long functions = isFunction() ? 1 : 0;
        double cost = ReadingBudget.cost(value);
        for (ExpressionTree operand : operands) {
            allConstant &= operand.constant;
            deepest = Math.max(deepest, operand.depth + 1);
            total += operand.size;
            functions += operand.calls;
            cost += operand.weight;
        }
        constant = allConstant;
        depth = deepest;
        size = (int) Math.min(total, Integer.MAX_VALUE);
        calls = (int) Math.min(functions, Integer.MAX_VALUE);
        weight = cost;
        hash = Objects.hash(kind.name(), value, name, operands);
    }

    public static ExpressionTree exact(GaussianRational value) {
        return new ExpressionTree(Kind.EXACT, value, "", List.of(), false);
    }

    public static ExpressionTree parameter(String name) {
        return new ExpressionTree(Kind.PARAMETER, GaussianRational.ZERO, name, List.of(), false);
    }

    static ExpressionTree of(Kind kind, ExpressionTree... operands) {
        return new ExpressionTree(kind, GaussianRational.ZERO, "", List.of(operands), false);
    }

    static ExpressionTree power(ExpressionTree base, int exponent) {
        return new ExpressionTree(Kind.POWER, GaussianRational.of(exponent), "", List.of(base), false);
    }

    static ExpressionTree onCut(Kind kind, ExpressionTree argument) {
        return new ExpressionTree(kind, GaussianRational.ZERO, "", List.of(argument), true);
    }

    /** The same operation on other operands, unchecked. */
    ExpressionTree with(List<ExpressionTree> others) {
        return new ExpressionTree(kind, value, name, List.copyOf(others), onCut);
    }

    public ExpressionTree left() {
        return operands.get(0);
    }

    public ExpressionTree right() {
        return operands.get(1);
    }

    public int exponent() {
        return value.re.intValueExact();
    }

    public boolean isExact() {
        return kind == Kind.EXACT;
    }

    boolean isFunction() {
        return operands.size() == 1 && kind != Kind.NEGATE && kind != Kind.POWER;
    }

    public boolean is(GaussianRational number) {
        return isExact() && value.equals(number);
    }

    /** The working precision at a level. */
    static int bits(int level) {
        return 192 << level;
    }

    /** The highest level at which this node has been enclosed so far. */
    int levelReached() {
        int level = TOP_LEVEL;
        while (level > 0 && attempts[level] == null) {
            level--;
        }
        return level;
    }

    /** A ball that holds this constant, worked out with {@code bits(level)} bits; null if they are too few. */
    @Nullable
    Ball enclose(int level) {
        BallAlgebra.Value known = valueAt(level);
        return known == null ? null : known.ball();
    }

    private BallAlgebra.@Nullable Value valueAt(int level) {
        Attempt known = attempts[level];
        if (known == null) {
            known = new Attempt(compute(level));
            attempts[level] = known;
        }
        return known.value;
    }

    private BallAlgebra.@Nullable Value compute(int level) {
        List<BallAlgebra.Value> x = new ArrayList<>(2);
        for (ExpressionTree operand : operands) {
            BallAlgebra.Value known = operand.valueAt(level);
            if (known != null) {
                x.add(known);
            }
        }
        if (x.size() < operands.size()
                || (x.size() == 1 && !ReadingBudget.admits(kind, x.get(0).ball()))) {
            return null;
        }
        int guard = isFunction() || kind == Kind.PI ? GUARD_BITS : 0;
        try {
            return apply(new BallAlgebra(Map.of(), bits(level) + guard), x);
        } catch (IndeterminateException tooWide) {
            return null;
        }
    }

    /** The value in any arithmetic. */
    public <T> T evaluate(Algebra<T> in) {
        List<T> x = new ArrayList<>(2);
        for (ExpressionTree operand : operands) {
            x.add(operand.evaluate(in));
        }
        return apply(in, x);
    }

    /** This node's own operation, on the values of its operands. */
    private <T> T apply(Algebra<T> in, List<T> x) {
        return switch (kind) {
            case EXACT -> {
                BigInteger[] fraction = value.fraction();
                yield in.exact(fraction[0], fraction[1], fraction[2]);
            }
            case PI -> in.pi();
            case PARAMETER -> in.parameter(name);
            case ADD -> in.add(x.get(0), x.get(1));
            case SUBTRACT -> in.subtract(x.get(0), x.get(1));
            case MULTIPLY -> in.multiply(x.get(0), x.get(1));
            case DIVIDE -> in.divide(x.get(0), x.get(1));
            case NEGATE -> in.negate(x.get(0));
            case POWER -> in.power(x.get(0), exponent());
            case RAISE ->
                in.exp(in.multiply(x.get(1), TreeArithmetic.log(left()).evaluate(in)));
            case SQRT -> onCut ? in.multiply(I.evaluate(in), in.sqrt(in.negate(x.get(0)))) : in.sqrt(x.get(0));
            case EXP -> in.exp(x.get(0));
            case LOG ->
                onCut ? in.add(in.log(in.negate(x.get(0))), in.multiply(I.evaluate(in), in.pi())) : in.log(x.get(0));
            case SIN -> in.sin(x.get(0));
            case COS -> in.cos(x.get(0));
        };
    }

    public boolean mentions(String parameter) {
        for (ExpressionTree operand : operands) {
            if (!operand.constant && operand.mentions(parameter)) {
                return true;
            }
        }
        return name.equals(parameter);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ExpressionTree b
                        && hash == b.hash
                        && kind == b.kind
                        && value.equals(b.value)
                        && name.equals(b.name)
                        && operands.equals(b.operands));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
