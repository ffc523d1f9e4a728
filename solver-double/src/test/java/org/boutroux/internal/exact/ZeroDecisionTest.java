package org.boutroux.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.boutroux.internal.exact.SeparationBoundTest.tree;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.boutroux.internal.exact.ZeroTest.Answer;
import org.junit.jupiter.api.Test;

/** Nothing is called 0, equal or real unless it is, and nothing is denied to be unless it is not. */
class ZeroDecisionTest {
    /** 0, but not by any rule that the test knows. */
    static final String HIDDEN = "(log(6)-log(2)-log(3))";

    @Test
    void zero() {
        for (String text : List.of("0", "pi-pi", "sqrt(2)^2-2", "-(pi*3)/2+pi/2+pi", "2*(pi+1)-pi-(pi+2)")) {
            assertThat(ZeroTest.isZero(tree(text))).as(text).isEqualTo(Answer.YES);
        }
        for (String text :
                List.of("i", "pi", "pi+1e-900-pi", "(sqrt(2)+1e-70)^2-2", "exp(1e-70)-1", "-(exp(1e-70)-1)")) {
            assertThat(ZeroTest.isZero(tree(text))).as(text).isEqualTo(Answer.NO);
        }
        assertThat(ZeroTest.isZero(tree(HIDDEN))).isEqualTo(Answer.UNDECIDED);
        assertThat(List.of(ZeroTest.cancels(tree("2*x-x-x")), ZeroTest.cancels(tree("x-x/2"))))
                .containsExactly(true, false);
    }

    private static Answer areEqual(String a, String b) {
        return ZeroTest.areEqual(tree(a), tree(b), new ReadingBudget());
    }

    @Test
    void equal() {
        assertThat(List.of(areEqual("pi", "pi"), areEqual("1/2", "0.5"), areEqual("sqrt(8)", "2*sqrt(2)")))
                .containsOnly(Answer.YES);
        assertThat(List.of(areEqual("1", "2"), areEqual("1", "pi"), areEqual("pi", "pi+1e-900")))
                .containsOnly(Answer.NO);
        assertThat(areEqual("log(6)", "log(2)+log(3)")).isEqualTo(Answer.UNDECIDED);
    }

    @Test
    void real() {
        for (String text : List.of("-2", "pi", "i*sqrt(-2)", "log(-2)-i*pi", "exp(i)+exp(-i)")) {
            assertThat(ZeroTest.isReal(tree(text))).as(text).isEqualTo(Answer.YES);
        }
        for (String text : List.of("i", "pi*i", "pi+1e-90i", "1+1e-90*sqrt(-2)", "1+1e-90*log(-2)")) {
            assertThat(ZeroTest.isReal(tree(text))).as(text).isEqualTo(Answer.NO);
        }
        assertThat(ZeroTest.isReal(tree("1+i*" + HIDDEN))).isEqualTo(Answer.UNDECIDED);
    }

    @Test
    void whatDependsOnAnUndecidedQuestionIsRefused() {
        for (String text : List.of("1/h", "h^-1", "h^(1/3)", "sqrt(h)", "log(h)", "sqrt(-1+i*h)", "log(-1+i*h)")) {
            assertThatThrownBy(() -> tree(text.replace("h", HIDDEN))).as(text).hasMessageContaining("cannot decide");
        }
    }

    @Test
    void theSideOfTheCutIsDecidedExactly() {
        for (String side : List.of("+1e-90i", "", "-1e-90i")) {
            for (String function : List.of("sqrt", "log")) {
                BigDecimal im = DecimalValues.toPlaces(tree(function + "(-sqrt(2)" + side + ")"), 10)
                        .im();
                assertThat(im.signum()).isEqualTo(side.startsWith("-") ? -1 : 1);
            }
        }
    }

    /** Each of these is 2/3, the last after a cancellation. */
    @Test
    void decimalsHaveTheDigitsAskedFor() {
        BigDecimal twoThirds = BigDecimal.valueOf(2).divide(BigDecimal.valueOf(3), new MathContext(200));
        for (String text : List.of("2/3", "sqrt(2)^2/3", "((1e15+sqrt(2))^2-1e30-2e15*sqrt(2))/3")) {
            for (int exponent : new int[] {-20, 0, 70}) {
                ExpressionTree number = tree("(" + text + ")*1e" + exponent);
                BigDecimal truth = twoThirds.scaleByPowerOfTen(exponent);
                for (int digits : new int[] {20, 45, 60}) {
                    assertThat(DecimalValues.toPlaces(number, digits).re())
                            .isCloseTo(truth, within(BigDecimal.valueOf(1, digits)));
                    assertThat(DecimalValues.toDigits(number, digits).re())
                            .isCloseTo(truth, within(truth.movePointLeft(digits)));
                }
                assertThat(DecimalValues.modulusBound(number))
                        .isBetween(truth, truth.multiply(new BigDecimal("1.001")));
            }
        }
        assertThat(DecimalValues.toDigits(tree("exp(1e-300)-1"), 5).re())
                .isCloseTo(new BigDecimal("1e-300"), within(new BigDecimal("1e-305")));
        assertThat(DecimalValues.toDigits(tree(HIDDEN), 5).re()).isZero();
        assertThat(DecimalValues.modulusBound(ExpressionTree.ZERO)).isZero();
    }
}
