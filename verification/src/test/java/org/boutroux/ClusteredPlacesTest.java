package org.boutroux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Points and poles closer than doubles can resolve. */
class ClusteredPlacesTest {
    private static final Boutroux BOUTROUX = new Boutroux();

    private static Result verified(Problem problem, int digits) {
        Result result = BOUTROUX.certify(problem, digits);
        assertThat(result.solution().reason()).as("%s", problem).isEmpty();
        assertThat(BOUTROUX.verify(result)).as("%s", problem).isEmpty();
        return result;
    }

    private static Interval capacity(Result result) {
        return result.solution().certificate().capacity().orElseThrow();
    }

    private static void assertHolds(Interval interval, String exact) {
        assertThat(interval.mid()).isCloseTo(Expression.parse(exact).value(150).re(), within(interval.rad()));
    }

    @Test
    void twoClustersLieBetweenASegmentAndAWiderSet(@TempDir Path folder) throws IOException {
        Result result = verified(Problem.of("[-1e-36, 1e-36i, 1e-36, 1-1e-36, 1+1e-36i, 1+1e-36]", "[1]", 0), 40);
        assertThat(result.solution().status()).isEqualTo(Status.CERTIFIED);
        assertThat(result.solution().certificate().genus()).isEqualTo(4);
        // A continuum's capacity is at least a quarter of its diameter, 1 + 2ε. A disc of radius ε at each end of
        // [0, 1] holds the points. The exterior map squares lengths there, so each adds only about ε to the capacity.
        BigDecimal excess =
                capacity(result).mid().subtract(new BigDecimal("0.25")).scaleByPowerOfTen(36);
        assertThat(excess.doubleValue()).isBetween(0.5, 2.01);
        Boutroux.write(result, folder.resolve("result.json"));
        Solution read = Boutroux.read(folder.resolve("result.json")).solution();
        CrossCheck.Widening widening = read.crossCheck()
                .flatMap(CrossCheck::doubleTier)
                .flatMap(CrossCheck.DoubleTier::widening)
                .orElseThrow();
        assertThat(widening.closest().doubleValue()).isCloseTo(Math.sqrt(2) * 1e-36, within(2e-37));
        assertThat(Verdict.crossCheck(read).get(0)).startsWith("The double tier could not resolve");
    }

    @Test
    void aCrossWithShortArmsHasItsClosedForm() {
        Interval capacity = capacity(verified(Problem.of("[-1, 1, 1e-20i, -1e-20i]", "[1]", 0), 50));
        assertHolds(capacity, "sqrt(1+1e-40)/2");
        assertThat(capacity.rad()).isLessThan(new BigDecimal("1e-50"));
    }

    @Test
    void droppedPointsInNestedClustersAreToldApartAtFewDigits() {
        Result result = verified(Problem.of("[0, 1e-100, 1e-50, 1, 1+1e-20]", "[1]", 0), 5);
        assertThat(result.solution().certificate().drops()).hasSize(3);
        assertHolds(capacity(result), "(1+1e-20)/4");
    }

    /** The sphere parts in two, each with two equal poles, whose discs are bounded by a circle through the node. */
    @Test
    void twoEqualPolesThatCollideHaveTheirDistanceAsMappingRadius() {
        Result result = verified(Problem.strebel("[0, 1e-20*(0.6+0.8i), 1, inf]", "[]", "[]"), 12);
        double[] limits = {1e-20, 1e-20, 1, 1};
        for (int j = 0; j < limits.length; j++) {
            Interval radius = result.solution()
                    .certificate()
                    .poles()
                    .get(j)
                    .mappingRadius()
                    .orElseThrow();
            assertThat(radius.mid().doubleValue() / limits[j]).isCloseTo(1, within(1e-7));
        }
    }

    @Test
    void whatIsOutOfReachSaysWhy() {
        assertThat(BOUTROUX.solve(Problem.of("[0, 1, 1+1e-30i]", "[1]", 0))
                        .solution()
                        .reason()
                        .orElseThrow())
                .contains("closer than doubles can resolve", "use certify");
        assertThat(BOUTROUX.certify(Problem.of("[0, 1, 1+1e-300i]", "[1]", 0), 10)
                        .solution()
                        .reason()
                        .orElseThrow())
                .contains("closer than 1e-200");
    }

    /** Four kinds in turn: Chebotarev's problem, the same nested, one with R = 1, and poles. */
    private static Problem seeded(int seed, int exponent) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> places = new ArrayList<>();
        for (int cluster = 0; cluster < 2; cluster++) {
            String centre = place(random);
            int width = cluster == 0 ? exponent : 1 + random.nextInt(exponent);
            for (int left = 2 - cluster + random.nextInt(2); left > 0; left--) {
                places.add(centre + "+1e-" + width + "*" + place(random));
            }
        }
        if (seed % 4 == 1) {
            places.add(places.get(places.size() - 1) + "+1e-" + (exponent + 5) + "*" + place(random));
        }
        return switch (seed % 4) {
            case 2 -> Problem.of(places.toString(), "[" + place(random) + ", 1]", random.nextInt(2));
            case 3 -> Problem.strebel(places.toString().replace("]", ", inf]"), "[]", "[]");
            default -> Problem.of(places.toString(), "[1]", 0);
        };
    }

    private static String place(SplittableRandom random) {
        return "(" + random.nextInt(-999, 1000) + "+i*(" + random.nextInt(-999, 1000) + "))/500";
    }

    @Test
    @Tag("sweep")
    void seededClustersFromATenthDownAreProved() {
        for (int exponent = 1; exponent <= 40; exponent++) {
            assertThat(verified(seeded(exponent, exponent), 8).solution().status())
                    .isEqualTo(Status.CERTIFIED);
        }
    }

    @ParameterizedTest
    @Tag("sweep")
    @ValueSource(ints = {100, 101, 103})
    void soAreThoseOfAHundredPlaces(int seed) {
        assertThat(verified(seeded(seed, 100), 8).solution().status()).isEqualTo(Status.CERTIFIED);
    }
}
