package org.boutroux.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static String list(int count, IntFunction<String> entry) {
        return IntStream.rangeClosed(1, count).mapToObj(entry).toList().toString();
    }

    private static void assertRefused(String list, String complaint) {
        assertThatThrownBy(() -> Expression.parseList(list))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(complaint)
                .message()
                .hasSizeLessThan(300);
    }

    @Test
    void acceptsInputAtTheLimits() {
        Problem largest = Problem.of(list(512, k -> "exp(2*pi*i*" + k + "/512)"), list(101, k -> "1/" + k), 0);
        assertThat(largest.genus()).isEqualTo(610);
        String digits = "0." + "7".repeat(20_010);
        assertThat(Expression.parse(digits + "+" + digits + "i").text()).isEqualTo(digits + "+" + digits + "i");
        assertThat(Limits.checkDigits(20_000)).isEqualTo(20_000);
        assertThat(Limits.checkRows(1_000_000)).isEqualTo(1_000_000);
    }

    @Test
    void refusesOneMore() {
        assertThatThrownBy(() -> Problem.of(list(513, Integer::toString), "[1]", 0))
                .hasMessageEndingWith("there are 513 points; the limit is 512");
        assertThatThrownBy(() -> Problem.of("[]", list(102, Integer::toString), 0))
                .hasMessageContaining("there are 102 times; the limit is 101");
        assertThatThrownBy(() -> Limits.checkDigits(20_001)).hasMessageEndingWith("1 to 20000");
        assertThatThrownBy(() -> Limits.checkRows(1_000_001)).hasMessageEndingWith("1 to 1000000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9^9^9^9",
                "1e999999999",
                "1e-99999999999999999999",
                "1e25001",
                "9^999999",
                "pi^999999",
                "(1234567/7654321+i/3)^1000000",
                "exp(exp(100))",
                "exp(-1e5)",
                "cos(1e5i)",
                "sin(1e101)"
            })
    void refusesHugeNumbers(String text) {
        assertRefused(text, "the limit is");
    }

    @Test
    void refusesDeepAndLongInput() {
        assertRefused("(".repeat(50_000) + "1" + ")".repeat(50_000), "nested");
        assertRefused("1" + "^1".repeat(50_000), "nested");
        assertRefused("pi" + "+pi".repeat(1000), "chained");
        assertRefused("tan(".repeat(100) + "1" + ")".repeat(100), "terms and operations");
        assertRefused("1,".repeat(200_000), "too long");
        assertRefused("1".repeat(100_000), "too long");
        assertRefused(list(500, k -> "sin(" + k + ")^2+cos(" + k + ")^2-1"), "too much arithmetic");
    }
}
