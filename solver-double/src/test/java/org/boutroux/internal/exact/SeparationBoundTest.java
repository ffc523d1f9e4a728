package org.boutroux.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.boutroux.internal.notation.ExpressionParser;
import org.junit.jupiter.api.Test;

/** The bound against its formula, with U, V and the degree worked out by hand. */
class SeparationBoundTest {
    static ExpressionTree tree(String text) {
        return ExpressionParser.parse(text, List.of("x"), new ReadingBudget());
    }

    private static void assertBound(String text, double u, double v, int degree) {
        double formula = -((degree - 1) * Math.log(u) + Math.log(v)) / Math.log(2) - 1;
        assertThat(SeparationBound.bound(LinearForm.of(tree(text))))
                .as(text)
                .isBetween(formula - 1e-5, formula - 1e-10);
    }

    /** A rational's U and V are the next powers of two. So the coefficient 1 doubles both, and the empty sum adds V to U. */
    private static void assertAtom(String text, double u, double v, int degree) {
        assertBound(text, 2 * (u + v), 2 * v, degree);
    }

    @Test
    void radicals() {
        assertAtom("sqrt(5)", 4, 2, 4);
        assertAtom("sqrt(5/3)", Math.sqrt(32), 4, 4);
        assertAtom("sqrt(-3-6i)", Math.sqrt(32), 2, 4);
        assertAtom("sqrt(5)*sqrt(7)", 16, 4, 8);
        assertAtom("sqrt(5)*sqrt(5)", 16, 4, 4);
        assertAtom("sqrt(17)/sqrt(5)", 16, 8, 8);
        assertAtom("sqrt(5)^3", 64, 8, 4);
        assertAtom("sqrt(5/3)^3", Math.pow(32, 1.5), 64, 4);
        assertAtom("sqrt(5)^-3", 8, 64, 4);
        assertAtom("sqrt(5/3)^-3", 64, Math.pow(32, 1.5), 4);
        assertBound("sqrt(5)+9", 12 * 4 + 32 * 4, 16, 4);
        assertAtom("sqrt(sqrt(17)-sqrt(5))", Math.sqrt(24 * 4), 4, 16);
        assertAtom("sqrt(-sqrt(5))", Math.sqrt(8), 2, 8);
        assertAtom("5^(2/3)", Math.cbrt(32 * 32), 4, 6);
        assertAtom("5^-0.4", 4, Math.pow(128, 0.4), 10);
        assertAtom("5^(1/3)*5^(1/4)", Math.cbrt(32) * Math.pow(64, 0.25), 4, 24);
        assertBound("sqrt(5)+9*sqrt(7)", 12 * 4 + 64 * 4, 16, 8);
    }

    @Test
    void rootsOfUnity() {
        assertAtom("exp(2i*pi/7)", 1, 1, 14);
        assertAtom("exp(0.2i*pi)", 1, 1, 10);
        assertAtom("exp(i*pi/8)*exp(i*pi/6)", 1, 1, 24);
        assertAtom("cos(pi/7)", 2, 2, 14);
        assertAtom("sin(i*log(5))", 64 + 4, 2 * 16, 2);
    }

    @Test
    void whatIsNotKnownToBeAlgebraicHasNoBound() {
        for (String text :
                List.of("pi", "log(2)", "exp(1)", "exp(i)", "exp(pi)", "2^i", "2^sqrt(2)", "cos(1)", "2^1e-20", "x")) {
            assertThat(SeparationBound.bound(LinearForm.of(tree(text))) > Double.NEGATIVE_INFINITY)
                    .as(text)
                    .isFalse();
        }
    }
}
