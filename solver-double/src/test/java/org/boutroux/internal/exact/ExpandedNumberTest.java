package org.boutroux.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.ProblemFamily;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpandedNumberTest {
    private static ExpandedNumber of(String text) {
        return ExpandedNumber.of(Expression.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(i*(0.7+2*pi/5))       | exp(0.7i)*exp(2i*pi/5)
            cos(1)^2+sin(1)^2         | 1
            (pi+1)^2                  | pi^2+2*pi+1
            pi*exp(2i*pi/3)           | pi*(-1+sqrt(-3))/2
            exp(1)*cos(2*pi/5)        | exp(1)*(sqrt(5)-1)/4
            1/exp(1+i*pi/9)           | exp(-1)*exp(17i*pi/9)
            """)
    void identitiesAreProvedAndNearMissesAreNot(String left, String right) {
        assertThat(of(left).minus(of(right)).isZero()).isTrue();
        assertThat(of(left).minus(of(right + "+1e-300")).isZero()).isFalse();
        assertThat(of(left).minus(of("(" + right + ")*(1+1e-3000i)")).isZero()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt(-2)*log(-3)",
                "sin(1+2i)/(pi+i)",
                "(1+i)^(1/3)*exp(7i*pi/60)",
                "sqrt(1-i)^-3+exp(0.123457i*pi)",
                "exp(i*pi*1154/1155)+exp(exp(i))"
            })
    void expandingAndConjugatingKeepTheValue(String text) {
        DecimalComplex value = Expression.parse(text).value(40);
        ExpandedNumber near = ExpandedNumber.of(Expression.of(value.re(), value.im()));
        ExpandedNumber mirrored =
                ExpandedNumber.of(Expression.of(value.re(), value.im().negate()));
        assertThat(of(text).minus(near).expression().modulusBound()).isLessThan(new BigDecimal("1e-35"));
        assertThat(of(text).conjugate().minus(mirrored).expression().modulusBound())
                .isLessThan(new BigDecimal("1e-35"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 8, 9, 12, 30, 97})
    void rootsOfUnitySumToNoTerms(int n) {
        assertThat(IntStream.range(0, n)
                        .mapToObj(k -> ExpandedNumber.rootOfUnity(k, n))
                        .reduce(ExpandedNumber.ZERO, ExpandedNumber::plus))
                .isEqualTo(ExpandedNumber.ZERO);
    }

    /** Each is imaginary or has an imaginary part, so it must not pass for its own conjugate. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt(a-a-1)",
                "sqrt((a+1)^2-a^2-2*a-3)",
                "log((a+1)^2-a^2-2*a-3)",
                "1e1000*sqrt(a-a-sin(1e-1000)^2)",
                "sqrt(a-a+cos(1e-1000)-1)",
                "log(a-a+1-exp(1e-2000))"
            })
    void aParameterThatCancelsHidesNoCut(String text) {
        Expression value = ProblemFamily.parse(text, List.of("a"));
        assertThatThrownBy(() -> ExpandedNumber.of(value)).hasMessageContaining("on its cut");
    }
}
