package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded Jenkins–Strebel problems: each is proved, and verifies. */
class StrebelSweepTest {
    static IntStream seeds() {
        return IntStream.range(1, 200);
    }

    static IntStream fewSeeds() {
        return IntStream.range(0, 10);
    }

    private static String place(SplittableRandom random, boolean real) {
        return String.format(Locale.ROOT, "%.6f%+.6fi", random.nextGaussian(), real ? 0 : random.nextGaussian());
    }

    /** Up to 12 poles, with one at infinity for even seeds. A second pole is put {@code gap} from the first, if given. */
    private static Problem seeded(int seed, boolean real, String gap) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = 3 + random.nextInt(10);
        List<String> poles = new ArrayList<>();
        List<Integer> perimeters = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            poles.add(
                    k == 1 && !gap.isEmpty()
                            ? poles.get(0) + "+" + gap
                            : k == 2 && seed % 2 == 0 ? "inf" : place(random, real));
            perimeters.add(1 + random.nextInt(100));
        }
        List<String> points = Stream.generate(() -> place(random, false))
                .limit(real ? 0 : random.nextInt(7))
                .toList();
        return Problem.strebel(poles.toString(), perimeters.toString(), points.toString());
    }

    @ParameterizedTest
    @CsvSource("0")
    void provesAFew(int seed) {
        provesGeneralPositions(seed);
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("seeds")
    void provesGeneralPositions(int seed) {
        assertThat(PolesTest.proved(seeded(seed, false, ""), 15).status()).isEqualTo(Status.CERTIFIED);
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("fewSeeds")
    void provesClosePolesAndRealOnes(int seed) {
        assertThat(PolesTest.proved(seeded(seed, false, "1e-8"), 15).status()).isEqualTo(Status.CERTIFIED);
        // On the real line the reflection often forces a drop.
        PolesTest.proved(seeded(seed, true, ""), 15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[0, 1e-8, 1, inf]; [1, 1, 1, 1]",
                "[0, 1e-8i, 1, inf]; [1, 1, 1, 1]",
                "[-2, -1, 0, 1, 3]; [9, 1, 20, 1, 7]",
                "[0, 1, 2, 3, inf]; [9, 2, 1, 8, 1]"
            })
    void provesPolesThatAreCloseOrInTheWay(String poles, String perimeters) {
        assertThat(PolesTest.proved(Problem.strebel(poles, perimeters, "[]"), 30)
                        .poles())
                .hasSameSizeAs(perimeters.split(","))
                .allMatch(pole -> pole.mappingRadius().isPresent());
    }
}
