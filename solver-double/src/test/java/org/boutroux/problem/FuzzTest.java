package org.boutroux.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.TreeArithmetic;
import org.boutroux.problem.internal.Algebra;
import org.hipparchus.complex.Complex;

class FuzzTest {
    private static final List<String> PARAMETERS = List.of("x");

    @Provide
    Arbitrary<String> scraps() {
        Arbitrary<String> common = Arbitraries.of(
                "0", "1", "2", "3.5", ".", "e", "i", "j", "im", "I", "pi", "x", " ", " ", ",", ";", "+", "-", "*", "/",
                "^", "(", ")", "\n");
        Arbitrary<String> rare = Arbitraries.of(
                "[",
                "]",
                "{",
                "}",
                "sqrt(",
                "Exp[",
                "log(",
                "sin(",
                "complex(",
                "array(",
                "ComplexF64",
                "dtype",
                "=",
                "np.",
                "**",
                "//",
                "*^",
                "`",
                "'",
                ".'",
                "...",
                "\\[",
                "−",
                "×",
                "10",
                "√",
                "²",
                "⁻",
                "π",
                "\t",
                "#",
                "\"",
                "_",
                "1e300",
                "99999",
                "\ud835",
                "\u00a0",
                "000");
        Arbitrary<String> scrap = Arbitraries.frequencyOf(
                Tuple.of(12, common),
                Tuple.of(4, rare),
                Tuple.of(1, Arbitraries.strings().ofLength(1)));
        return Combinators.combine(scrap.list().ofMaxSize(12), Arbitraries.of("%s", "[%s]", "{%s}"))
                .as((parts, frame) -> frame.formatted(String.join("", parts)));
    }

    @Provide
    Arbitrary<String> formulas() {
        Arbitrary<String> formula =
                Arbitraries.of("0", "1", "-1", "2", "0.3", "7", "1/3", "1e-9", "1e9", "i", "2i", "1-i", "pi", "e", "x");
        for (int depth = 0; depth < 4; depth++) {
            Arbitrary<String> shape = Arbitraries.of(
                    "%s",
                    "(%s)+(%s)",
                    "(%s)-(%s)",
                    "(%s)*(%s)",
                    "(%s)/(%s)",
                    "(%s)^(%s)",
                    "-(%s)",
                    "(%s)^-3",
                    "sqrt(%s)",
                    "exp(%s)",
                    "log(%s)",
                    "sin(%s)",
                    "cos(%s)");
            formula = Combinators.combine(shape, formula, formula).as((s, a, b) -> s.formatted(a, b));
        }
        return formula;
    }

    private static void assertPositioned(InvalidInputException refusal) {
        assertThat(refusal.getMessage()).matches("(points: )?at character [0-9]+ of \"[^\\p{Cntrl}]*");
    }

    @Property(seed = "1", tries = 5000)
    void anyTextIsAListThatPrintsBackOrAPositionedError(@ForAll("scraps") String text) {
        List<Expression> list;
        try {
            list = ProblemFamily.parsePoints(text, PARAMETERS);
        } catch (InvalidInputException refusal) {
            assertPositioned(refusal);
            return;
        }
        assertThat(ProblemFamily.parsePoints(list.toString(), PARAMETERS)).isEqualTo(list);
    }

    @Property(seed = "2", tries = 2500)
    void anyTextIsANumberThatPrintsBackOrAPositionedError(@ForAll("scraps") String text) {
        assertPrintsBack(text);
    }

    @Property(seed = "3", tries = 600, edgeCases = EdgeCasesMode.NONE)
    void anyFormulaPrintsBack(@ForAll("formulas") String text) {
        assertPrintsBack(text);
    }

    private static void assertPrintsBack(String text) {
        Expression number;
        try {
            number = ProblemFamily.parse(text, PARAMETERS);
        } catch (InvalidInputException refusal) {
            assertPositioned(refusal);
            return;
        }
        assertThat(ProblemFamily.parse(number.text(), PARAMETERS).node).isEqualTo(number.node);
    }

    @Property(seed = "4", tries = 2500)
    void anyFileIsReadOrRefusedByName(@ForAll("scraps") String text) {
        List<Expression> points;
        try {
            points = PointsFile.parse(text, "f", PARAMETERS).points();
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage()).matches("f: .*(lines? [0-9]+|no points).*");
            return;
        }
        assertThat(ProblemFamily.parsePoints(points.toString(), PARAMETERS)).isEqualTo(points);
    }

    /** Hipparchus's doubles are a second opinion wherever they agree with themselves under a small perturbation. */
    @Property(seed = "5", tries = 600, edgeCases = EdgeCasesMode.NONE)
    void theValueAgreesWithDoubles(@ForAll("formulas") String text) {
        Expression number;
        try {
            ExpressionTree node = ProblemFamily.parse(text, PARAMETERS).node;
            number = new Expression(TreeArithmetic.substitute(node, Map.of("x", Expression.parse("0.7").node)));
        } catch (InvalidInputException refusal) {
            return;
        }
        Complex plain = number.evaluate(new Doubles(0));
        double size = plain.norm();
        if (size > 1e-100 && plain.subtract(number.evaluate(new Doubles(1e-11))).norm() < 1e-7 * size) {
            DecimalComplex value = number.value(20);
            assertThat(plain.subtract(new Complex(
                                    value.re().doubleValue(), value.im().doubleValue()))
                            .norm())
                    .isLessThan(1e-7 * size);
        }
    }

    /** Complex doubles, in which every result is off by the given relative error. */
    private record Doubles(double error) implements Algebra<Complex> {
        private Complex off(Complex z) {
            return z.multiply(1 + error * (2 + Math.sin(z.hashCode())));
        }

        @Override
        public Complex exact(BigInteger re, BigInteger im, BigInteger denominator) {
            return off(new Complex(re.doubleValue(), im.doubleValue()).divide(denominator.doubleValue()));
        }

        @Override
        public Complex pi() {
            return off(new Complex(Math.PI));
        }

        @Override
        public Complex parameter(String name) {
            throw new AssertionError(name);
        }

        @Override
        public Complex add(Complex a, Complex b) {
            return off(a.add(b));
        }

        @Override
        public Complex subtract(Complex a, Complex b) {
            return off(a.subtract(b));
        }

        @Override
        public Complex multiply(Complex a, Complex b) {
            return off(a.multiply(b));
        }

        @Override
        public Complex divide(Complex a, Complex b) {
            return off(a.divide(b));
        }

        @Override
        public Complex negate(Complex a) {
            return a.negate();
        }

        @Override
        public Complex power(Complex a, int n) {
            return off(a.log().multiply(n).exp());
        }

        @Override
        public Complex sqrt(Complex a) {
            return off(offTheCut(a).sqrt());
        }

        @Override
        public Complex exp(Complex a) {
            return off(a.exp());
        }

        @Override
        public Complex log(Complex a) {
            return off(offTheCut(a).log());
        }

        @Override
        public Complex sin(Complex a) {
            return off(a.sin());
        }

        @Override
        public Complex cos(Complex a) {
            return off(a.cos());
        }

        private static Complex offTheCut(Complex a) {
            return a.getReal() < 0 && Math.abs(a.getImaginary()) < 1e-12 * a.norm() ? Complex.NaN : a;
        }
    }
}
