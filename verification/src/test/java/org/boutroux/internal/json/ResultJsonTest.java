package org.boutroux.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Reader;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.boutroux.Boutroux;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultJsonTest {
    private static final String SAMPLE = Samples.text("certified.json");
    private static final List<MatchResult> TOKENS = Pattern.compile("\"[^\"]*\"|[-+.\\w]+|\\S")
            .matcher(SAMPLE)
            .results()
            .toList();
    private static final List<String> NOISE = List.of(
            "",
            "{",
            "}",
            "[",
            "]",
            ",",
            ":",
            "\"",
            "{}",
            "[]",
            "null",
            "true",
            "-1",
            "0",
            "1.5",
            "1e999999999",
            "\"\"",
            "99999999999999999999",
            "\"1e-999999999\"",
            "\"9^9^9^9\"",
            "\"NaN\"",
            "\"-1\"",
            "\"1e\"",
            "\"٣\"",
            "\\",
            "\"\\u001b[2J\"",
            "\u0000",
            "\"failed\"",
            "\"approximate\"",
            "/*",
            "\"\\ud800\"");

    @ParameterizedTest
    @ValueSource(strings = {"certified.json", "reduced.json", "all.json"})
    void storedSamplesAreReadAndStillProved(String name) {
        Result result = ResultJson.read(Samples.text(name));
        // The samples are older than the keys of existence.
        assertThat(ResultJson.write(result).replaceAll(",\\s*\"(existence_proved|exact)\": ?(true|false)", ""))
                .isEqualTo(Samples.text(name));
        assertThat(new Boutroux().verify(result)).isEmpty();
    }

    @Test
    void estimatesAndFailuresSurviveWithoutRadii() {
        Problem square = Problem.of("[1, i, -1, -i]", "[1]", 0);
        Solution estimate = new Boutroux().solve(square).solution();
        String json = ResultJson.write(new Result(square, 0, List.of(estimate, Solution.failed("no \"Δ\"\n"))));
        assertThat(json).doesNotContain("\"rad\"").matches("\\p{ASCII}*");
        Result back = ResultJson.read(json);
        assertThat(ResultJson.write(back)).isEqualTo(json);
        assertThat(back.solutions().get(1).reason()).contains("no \"Δ\"\n");
    }

    @Test
    void aLineHasNoTimings() {
        String line = ResultJson.line(ResultJson.read(SAMPLE), Map.of("x", "0.1"));
        assertThat(line).doesNotContain("\n", "seconds").endsWith(",\"table\":{\"x\":\"0.1\"}}");
        assertThat(ResultJson.read(line).solution().values())
                .isEqualTo(ResultJson.read(SAMPLE).solution().values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"%s\"", "%s"})
    void longNumbersAreReadExactly(String form) {
        String decimal = "0." + "1234567891".repeat(2100);
        Result result = ResultJson.read(
                SAMPLE.replaceFirst("(\"robin\": \\{\"mid\":)\"[^\"]*\"", "$1" + form.replace("%s", decimal)));
        assertThat(result.solution().certificate().robin().mid()).isEqualTo(new BigDecimal(decimal));
    }

    @Property(seed = "1", tries = 1500)
    void damagedTextIsReadOrRefusedWithItsPlace(@ForAll long seed) {
        Random random = new Random(seed);
        MatchResult token = TOKENS.get(random.nextInt(TOKENS.size()));
        String put = random.nextBoolean()
                ? NOISE.get(random.nextInt(NOISE.size()))
                : TOKENS.get(random.nextInt(TOKENS.size())).group();
        String rest = random.nextInt(20) == 0 ? "" : SAMPLE.substring(token.end());
        Result result;
        try {
            result = ResultJson.read(SAMPLE.substring(0, token.start()) + put + rest);
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).matches("the result: (line \\d+|it is empty)\\P{Cntrl}{1,400}");
            return;
        }
        String written = ResultJson.write(result);
        assertThat(ResultJson.write(ResultJson.read(written))).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "0,", "[", "9", "[],", "\""})
    void endlessInputIsRefused(String unit) {
        Reader endless = new Reader() {
            private long sent;

            @Override
            public int read(char[] buffer, int offset, int length) {
                if (unit.length() == 1 && sent > 1) {
                    Arrays.fill(buffer, offset, offset + length, unit.equals("\"") ? 'x' : unit.charAt(0));
                    return length;
                }
                buffer[offset] = sent == 0 ? '[' : unit.charAt((int) ((sent - 1) % unit.length()));
                sent++;
                return 1;
            }

            @Override
            public void close() {}
        };
        assertThatThrownBy(() -> new JsonInput(endless).next())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageMatching("line 1, column \\d+: .*(limit is|deep).*");
    }
}
