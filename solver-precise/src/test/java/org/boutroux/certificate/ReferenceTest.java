package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import org.boutroux.ReferenceCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference set, near drops included, at 100 digits. */
class ReferenceTest {
    /** The rounding of the listed values. */
    private static final BigDecimal LISTED = new BigDecimal("1e-110");

    @ParameterizedTest
    @MethodSource("org.boutroux.ReferenceCase#all")
    void theDiscsHoldAListedSolution(ReferenceCase reference) {
        Certificate certificate = Cases.prove(reference.problem(), 100).certificate();
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertThat(certificate.genus()).isEqualTo(reference.problem().genus());
        assertThat(certificate.periods()).hasSize(2 * certificate.genus()).allSatisfy(period -> {
            assertThat(period.value().re().abs())
                    .isLessThanOrEqualTo(period.value().rad());
            assertThat(period.value().rad()).isLessThan(new BigDecimal("1e-100"));
        });
        assertThat(reference.solutions())
                .filteredOn(solution -> holds(certificate, solution))
                .hasSize(1);
        assertThat(Certifier.verify(reference.problem(), certificate)).isEmpty();
    }

    private static boolean holds(Certificate certificate, JsonNode solution) {
        return holds(certificate.sRoots(), solution.get("s_roots"))
                && holds(certificate.deltaRoots(), solution.get("delta_roots"))
                && certificate.capacity().stream()
                        .allMatch(capacity -> holds(
                                Cases.disc(capacity), solution.get("capacity").asText(), "0"));
    }

    private static boolean holds(List<Disc> discs, JsonNode roots) {
        int found = 0;
        for (JsonNode root : roots) {
            found += discs.stream()
                            .anyMatch(disc -> holds(
                                    disc, root.get(0).asText(), root.get(1).asText()))
                    ? 1
                    : 0;
        }
        return found == discs.size() && found == roots.size();
    }

    // A disc far smaller than the listed rounding, as at a near drop, can only be asked to meet it.
    private static boolean holds(Disc disc, String re, String im) {
        Disc listed = new Disc(new BigDecimal(re), new BigDecimal(im), LISTED);
        boolean finer = disc.rad().compareTo(LISTED.movePointRight(1)) < 0;
        return disc.rad().compareTo(new BigDecimal("1e-100")) < 0
                && (finer ? disc.meets(listed) : disc.contains(listed));
    }
}
