package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small integers are what people type first, and they are rich in genus drops and in arithmetic that is exact. */
class LatticeTest {
    static Stream<Problem> problems() {
        Random random = new Random(1);
        return Stream.generate(() -> problem(random)).limit(1500);
    }

    private static Problem problem(Random random) {
        int order = random.nextInt(4);
        int count = (order < 2 ? 2 - order : 0) + random.nextInt(5);
        Set<String> points = new LinkedHashSet<>();
        while (points.size() < count) {
            points.add(pick(random, "-2", "-1", "0", "1", "2") + pick(random, "-i", "", "+i"));
        }
        List<String> times = new ArrayList<>();
        for (int k = order; k > 0; k--) {
            times.add(k == order ? pick(random, "1", "-1", "i") : pick(random, "0", "0", "1", "-2", "i"));
        }
        times.add(order == 0 ? "1" : pick(random, "0", "0", "1", "-1"));
        return Problem.of(
                points.toString(), times.toString(), random.nextInt(count == 0 ? order - 1 : order + count / 2));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Q = (z + 1)²(z + 3)(z − 1), for which Newton's method lands on the roots with no rounding at all. */
    @Test
    void rootsThatAreFoundExactlyAreProvedAgain() {
        whatIsProvedIsProvedAgain(Problem.of("[-2]", "[-1, -2, 1, 0]", 0));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("problems")
    void whatIsProvedIsProvedAgain(Problem problem) {
        assertThat(Certifier.verify(problem, Cases.prove(problem, 30).certificate()))
                .as("%s", problem)
                .isEmpty();
    }
}
