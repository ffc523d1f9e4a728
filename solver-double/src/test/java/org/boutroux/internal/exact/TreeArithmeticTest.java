package org.boutroux.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.exact.SeparationBoundTest.tree;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.problem.DecimalComplex;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** Whatever is folded keeps its value, as doubles find it; and what has no value is refused. */
class TreeArithmeticTest {
    private static final Map<String, Complex> NUMBERS = Map.of(
            "0",
            Complex.ZERO,
            "1",
            Complex.ONE,
            "-4",
            new Complex(-4, 0),
            "-3/2",
            new Complex(-1.5, 0),
            "1/3",
            new Complex(1.0 / 3, 0),
            "1+2i",
            new Complex(1, 2),
            "-pi",
            new Complex(-Math.PI, 0),
            "exp(1)",
            new Complex(Math.E, 0),
            "exp(2)",
            new Complex(Math.exp(2), 0));

    private static void assertValue(Supplier<ExpressionTree> number, Complex value, String what) {
        if (!value.isNaN() && !value.isInfinite()) {
            DecimalComplex found = DecimalValues.toPlaces(number.get(), 12);
            double error = new Complex(found.re().doubleValue(), found.im().doubleValue())
                    .subtract(value)
                    .norm();
            assertThat(error).as(what).isLessThan(1e-11 * (1 + value.norm()));
        } else {
            assertThatThrownBy(number::get).as(what).hasMessageContaining("has no value");
        }
    }

    /** As it is written, and by way of a parameter in either place. */
    private static void assertOperation(String operator, BinaryOperator<Complex> truth) {
        NUMBERS.forEach((a, x) -> NUMBERS.forEach((b, y) -> {
            String text = "(" + a + ")" + operator + "(" + b + ")";
            Complex value = truth.apply(x, y);
            assertValue(() -> tree(text), value, text);
            assertValue(
                    () -> TreeArithmetic.substitute(tree("x" + operator + "(" + b + ")"), Map.of("x", tree(a))),
                    value,
                    text);
            assertValue(
                    () -> TreeArithmetic.substitute(tree("(" + a + ")" + operator + "x"), Map.of("x", tree(b))),
                    value,
                    text);
        }));
    }

    @Test
    void theFourOperations() {
        assertOperation("+", Complex::add);
        assertOperation("-", Complex::subtract);
        assertOperation("*", Complex::multiply);
        assertOperation("/", Complex::divide);
    }

    @Test
    void powers() {
        assertOperation("^", (x, y) -> {
            if (y.isZero() || x.isZero()) {
                // A power of 0 is taken only for a rational exponent, which leaves out e and e².
                return y.isZero() ? Complex.ONE : y.getReal() > 0 && y.getReal() < 2 ? Complex.ZERO : Complex.NaN;
            }
            return x.log().multiply(y).exp();
        });
    }

    @Test
    void functions() {
        Map<String, UnaryOperator<Complex>> functions = Map.of(
                "sqrt",
                Complex::sqrt,
                "log",
                Complex::log,
                "exp",
                Complex::exp,
                "sin",
                Complex::sin,
                "cos",
                Complex::cos,
                "-",
                Complex::negate);
        functions.forEach((name, f) -> NUMBERS.forEach((a, x) -> assertValue(
                () -> TreeArithmetic.substitute(tree(name + "(x)"), Map.of("x", tree(a))),
                f.apply(x),
                name + " " + a)));
    }

    @Test
    void multiplesOfPi() {
        for (int k = -26; k <= 14; k++) {
            String angle = "(" + k + "*pi/12)";
            Complex turn = new Complex(0, k * Math.PI / 12).exp();
            assertValue(() -> tree("cos" + angle + "+i*sin" + angle), turn, angle);
            assertValue(() -> tree("exp(i*" + angle + ")"), turn, angle);
        }
        assertValue(() -> tree("cos(1e10*pi+pi/3)"), new Complex(0.5, 0), "many turns");
        assertValue(() -> tree("cos(pi+1)+exp(pi)"), new Complex(Math.exp(Math.PI) - Math.cos(1), 0), "no multiple");
    }

    @Test
    void aFactorThatMayHaveNoValueIsKept() {
        for (String text : List.of("0*(1/x)", "(1/x)*0", "0/x", "cos(1/x-1/x)", "x^(-1/3)", "x^i", "x^((i*pi)^2)")) {
            assertValue(
                    () -> TreeArithmetic.substitute(tree(text), Map.of("x", ExpressionTree.ZERO)), Complex.NaN, text);
        }
    }

    /** x stands for −2. A ball may be cut down to its real part only if the number is real. */
    @Test
    void inBallsOnlyRealNumbersAreCalledReal() {
        BallAlgebra balls = new BallAlgebra(Map.of("x", Ball.of(-2)), 80);
        List<String> real = List.of(
                "x+pi", "1-x", "x*x", "3/x", "-x^3", "sqrt(-x)", "log(-x)", "exp(x)", "sin(x)", "cos(x)", "3^x");
        List<String> complex = List.of(
                "x+i",
                "i-x",
                "x*i",
                "i*x",
                "x/i",
                "i/x",
                "-(x+i)^3",
                "sqrt(x)",
                "sqrt(x+i)",
                "log(x)",
                "log(x-i)",
                "log(i-x)",
                "sqrt(i-x)",
                "exp(i*x)",
                "sin(i*x)",
                "cos(i+x)",
                "(-3)^(x/3)");
        for (String text : Stream.concat(real.stream(), complex.stream()).toList()) {
            BallAlgebra.Value value = tree(text).evaluate(balls);
            RoughComplex z = value.ball().toComplex();
            assertThat(value.real()).as(text).isEqualTo(real.contains(text));
            assertValue(() -> tree(text.replaceAll("\\bx\\b", "(-2)")), new Complex(z.re(), z.im()), text);
        }
    }

    /** These hash alike, as "Aa" and "BB" do. */
    @Test
    void treesAreEqualOnlyIfAllTheirPartsAre() {
        ExpressionTree a = ExpressionTree.parameter("Aa");
        ExpressionTree b = ExpressionTree.parameter("BB");
        assertThat(a).hasSameHashCodeAs(b).isNotEqualTo(b);
        assertThat(TreeArithmetic.sqrt(a))
                .isNotEqualTo(TreeArithmetic.sqrt(b))
                .isEqualTo(TreeArithmetic.sqrt(ExpressionTree.parameter("Aa")));
        assertThat(tree("1+32i")).hasSameHashCodeAs(tree("2+i")).isNotEqualTo(tree("2+i"));
    }
}
