package org.boutroux.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutroux.flow.Fixtures.apartAsSets;
import static org.boutroux.flow.Fixtures.complex;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.boutroux.ReferenceCase;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearchTest {
    static List<ReferenceCase> resolvable() {
        return ReferenceCase.all().stream()
                .filter(c -> !c.name().endsWith("1e-30"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("resolvable")
    void findsEveryReferenceSolutionToThirteenDigits(ReferenceCase known) {
        Search search = Flow.solveAll(known.problem(), 0, Progress.NONE);
        assertThat(search.saturated()).isTrue();
        assertThat(search.solutions()).hasSameSizeAs(known.solutions());
        // Two roots 1e-3 apart lose three digits.
        double tolerance = known.name().equals("near-square-1e-6") ? 1e-12 : 1e-13;
        for (JsonNode expected : known.solutions()) {
            assertThat(search.solutions()).anySatisfy(found -> {
                assertThat(apartAsSets(complex(found.sRoots()), roots(expected.get("s_roots"))))
                        .isLessThan(tolerance);
                assertThat(apartAsSets(complex(found.deltaRoots()), roots(expected.get("delta_roots"))))
                        .isLessThan(tolerance);
                assertThat(found.drops()).isEmpty();
                if (expected.has("capacity")) {
                    assertThat(Fixtures.capacity(found))
                            .isCloseTo(expected.get("capacity").asDouble(), within(1e-13));
                }
            });
        }
        assertThat(search.solutions().stream()
                        .map(s -> s.capacity().orElse(s.robin()).floatValue() + 1))
                .isSorted();
    }

    private static List<Complex> roots(JsonNode pairs) {
        List<Complex> roots = new ArrayList<>();
        pairs.forEach(pair ->
                roots.add(new Complex(pair.get(0).asDouble(), pair.get(1).asDouble())));
        return roots;
    }

    @Test
    void claimsUniquenessOnlyWhereItIsATheorem() {
        assertThat(all("[-1, 1, 2i, 3]", "[1]", 0, 0).unique()).isTrue();
        assertThat(all("[-1i, 1i]", "[1, 0, -1i, 0]", 3, 0).unique()).isTrue();
        assertThat(all("[-1i, 1i]", "[1, 0, -1i, 0]", 0, 0).unique()).isFalse();
        assertThat(all("[-1, 1, 2i, 3, -2i]", "[1]", 1, 0).unique()).isFalse();
    }

    @Test
    void countsADegenerateSolutionOnce() {
        // Opening the gap between the second and third points, or between the third and fourth.
        assertThat(all("[0, 1, 3, 4, 7]", "[1]", 1, 0).solutions()).hasSize(2);
        assertThat(all(Fixtures.polygon(5, ""), "[1]", 1, 0).solutions()).hasSize(1);
    }

    @Test
    void ordersMirrorImagesAlikeForEverySeed() {
        List<Approximation> first = all("[-1i, 1i]", "[1, 0, -1i, 0]", 2, 1).solutions();
        List<Approximation> second = all("[-1i, 1i]", "[1, 0, -1i, 0]", 2, 2).solutions();
        assertThat(first).hasSameSizeAs(second);
        for (int k = 0; k < first.size(); k++) {
            assertThat(Fixtures.apart(Fixtures.unmerged(first.get(k)), Fixtures.unmerged(second.get(k))))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void givesTheSameBitsWithAnyNumberOfThreads() throws Exception {
        assertThat(formsWith(1)).isEqualTo(formsWith(5));
    }

    private static List<Form> formsWith(int threads) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            Search search =
                    pool.submit(() -> all("[-1i, 1i]", "[1, 0, -1i, 0]", 1, 7)).get();
            return search.solutions().stream().map(Approximation::form).toList();
        } finally {
            pool.shutdown();
        }
    }

    private static Search all(String points, String times, int stagnation, long seed) {
        return Flow.solveAll(Problem.of(points, times, stagnation), seed, Progress.NONE);
    }
}
