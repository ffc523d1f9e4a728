package org.boutroux.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.boutroux.Boutroux;
import org.boutroux.certificate.Measure;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.result.Solution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Confining polynomials of degree up to 12, of which many have several wells. */
@Tag("sweep")
class SeededWellsTest {

    /** In turn: random coefficients, and a tilted square whose zeros are the wells. */
    private static String potential(int seed) {
        Random random = new Random(7919L * seed);
        int wells = 1 + seed / 2 % 6;
        StringBuilder text = new StringBuilder();
        if (seed % 2 == 0) {
            text.append(1 + random.nextInt(20)).append("/20*x^").append(2 * wells);
            for (int power = 1; power < 2 * wells; power++) {
                text.append("+(")
                        .append(random.nextInt(61) - 30)
                        .append(")/20*x^")
                        .append(power);
            }
            return text.toString();
        }
        text.append("(")
                .append(random.nextInt(21) - 10)
                .append(")/10*x+")
                .append(1 + random.nextInt(40))
                .append("/10");
        for (int well = 0; well < wells; well++) {
            text.append("*(x-(").append(random.nextInt(61) - 30).append(")/10)^2");
        }
        return text.toString();
    }

    @Test
    void twoHundredAreAllProved() {
        int several = 0;
        for (int seed = 0; seed < 200; seed++) {
            Solution solution = new Boutroux()
                    .equilibrium(EquilibriumProblem.of(potential(seed)), 10)
                    .solution();
            assertThat(solution.measure().map(Measure::proved))
                    .as("%s: %s", potential(seed), solution.reason())
                    .contains(true);
            List<Measure.Cut> support =
                    solution.measure().orElseThrow().provedValues().support();
            assertThat(support.stream()
                            .mapToDouble(cut -> cut.mass().mid().doubleValue())
                            .sum())
                    .isBetween(1 - 1e-10, 1 + 1e-10);
            several += support.size() > 1 ? 1 : 0;
        }
        assertThat(several).isGreaterThan(50);
    }
}
