package org.boutroux.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.boutroux.Boutroux;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ResultSizeTest {
    private static final Problem PROBLEM = Problem.of("[exp(i), 2*exp(2i), -sqrt(2)-i/3, 1/7-pi*i]", "[1]", 0);

    private static boolean planned(int digits, int solutions) {
        try {
            ResultSize.checkPlanned(PROBLEM, digits, solutions);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private static int mostPlanned() {
        int most = 1;
        while (planned(300, most + 1)) {
            most++;
        }
        return most;
    }

    private static long bytes(Solution one, int copies) {
        return ResultJson.write(new Result(PROBLEM, 300, Collections.nCopies(copies, one)))
                .getBytes(StandardCharsets.UTF_8)
                .length;
    }

    @Test
    void thePlanAllowsWhatFitsAndAtLeastHalfOfIt() {
        Solution one = new Boutroux().certify(PROBLEM, 300).solution();
        long two = bytes(one, 2);
        long each = bytes(one, 3) - two;
        assertThat(two + each * (mostPlanned() - 2)).isBetween(Limits.RESULT_BYTES / 2L, (long) Limits.RESULT_BYTES);
    }

    @Test
    @Tag("sweep")
    void whatThePlanAllowsIsWrittenAndWhatVerifyWouldRefuseIsNot() {
        Solution one = new Boutroux().certify(PROBLEM, 300).solution();
        int most = mostPlanned();
        Result fits = new Result(PROBLEM, 300, Collections.nCopies(most, one));
        assertThatCode(() -> ResultJson.write(fits)).doesNotThrowAnyException();
        Result twice = new Result(PROBLEM, 300, Collections.nCopies(2 * most, one));
        assertThatThrownBy(() -> ResultJson.write(twice))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("not saved", "the limit is");
    }

    @Test
    void tooManySolutionsAtAnyDigitsGetOtherAdvice() {
        assertThatThrownBy(() -> ResultSize.checkPlanned(PROBLEM, 1, 10_000)).hasMessageContaining("--seed");
    }

    @Test
    void aSkimChecksLongDecimalsWithoutConvertingThem() {
        String decimal = "0." + "7".repeat(5000);
        try (JsonInput input = new JsonInput(new StringReader("[" + decimal + "] [\"" + decimal + "x\"]"))) {
            JsonValue good = input.next().orElseThrow();
            assertThat(good.skim(json -> json.list(JsonValue::decimal))).isEmpty();
            assertThat(good.list(JsonValue::decimal)).isEqualTo(List.of(new BigDecimal(decimal)));
            JsonValue bad = input.next().orElseThrow();
            assertThatThrownBy(() -> bad.skim(json -> json.list(JsonValue::decimal)))
                    .hasMessageContaining("a decimal");
        }
    }
}
