package org.boutroux.internal.proof.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.problem.Expression;
import org.boutroux.problem.ProblemFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BallReaderTest {
    @ParameterizedTest
    @CsvSource({
        "exp(i*pi), -1",
        "sqrt(-3)^2, -3",
        "sqrt(-2)*sqrt(2), 2i",
        "log(-1)/pi, i",
        "exp(log(2+3i)), 2+3i",
        "sin(pi/6), 1/2",
        "cos(2+i)^2+sin(2+i)^2, 1",
        "(1e200+pi)-1e200-4*log(sqrt(i))/i+1, 1",
        "8^(1/3), 2"
    })
    void identitiesHold(String expression, String value) {
        Ball ball = BallReader.read(Expression.parse(expression), 300);
        assertThat(ball.distanceBelow(BallReader.read(Expression.parse(value), 900)))
                .isEqualTo(Mag.ZERO);
        assertThat(ball.radius().bits()).isLessThan(-290);
    }

    @Test
    void aParameterAcrossACutOrAPoleIsRefused() {
        Map<String, Ball> nearZero = Map.of("x", Ball.ZERO.widen(Mag.twoTo(-20)));
        for (String text : List.of("sqrt(-1+i*x)", "log(-1+i*x)", "1/x", "sqrt(x)")) {
            Expression expression = ProblemFamily.parse(text, List.of("x"));
            assertThatThrownBy(() -> BallReader.read(expression, nearZero, 64))
                    .isInstanceOf(IndeterminateException.class);
        }
    }

    @Test
    void aToleranceIsReachedPastACancellation() {
        Ball value =
                BallReader.within(Expression.parse("(1e60+sqrt(2))^2-1e120-2e60*sqrt(2)"), Map.of(), Mag.twoTo(-100));
        assertThat(value.contains(Ball.of(2))).isTrue();
        assertThat(value.radius()).isLessThanOrEqualTo(Mag.twoTo(-100));
    }

    @Test
    void realnessIsProvedNotGuessed() {
        Map<String, Ball> two = Map.of("x", Ball.of(2));
        assertThat(BallReader.isReal(ProblemFamily.parse("sqrt(x)*cos(x)", List.of("x")), two))
                .isTrue();
        assertThat(BallReader.isReal(ProblemFamily.parse("sqrt(-x)", List.of("x")), two))
                .isFalse();
        assertThat(BallReader.isReal(ProblemFamily.parse("x+1e-500*i", List.of("x")), two))
                .isFalse();
    }
}
