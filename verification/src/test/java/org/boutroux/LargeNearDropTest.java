package org.boutroux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Status;
import org.boutroux.problem.Problem;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Enough points that drops are split unproved. */
class LargeNearDropTest {
    private static Problem symmetric(String lift, String liftOnArc) {
        SplittableRandom random = new SplittableRandom(1);
        List<String> points = new ArrayList<>(List.of("3+i*" + lift, "0.1+i*" + liftOnArc));
        while (points.size() < 26) {
            String x = random.nextInt(-999, 1000) + "/500";
            String y = random.nextInt(100, 1000) + "/500";
            points.addAll(List.of(x + "+i*" + y, x + "-i*" + y));
        }
        return Problem.of(points.toString(), "[1]", 0);
    }

    /** The capacity is even in the lift, and so changes far less than the point does. */
    @ParameterizedTest
    @CsvSource({"1e-18, 0", "0, 1e-18"})
    @Tag("sweep")
    void liftingAPointUndoesEveryDropAndKeepsTheCapacity(String lift, String liftOnArc) {
        Boutroux boutroux = new Boutroux();
        Certificate reduced =
                boutroux.certify(symmetric("0", "0"), 25).solution().certificate();
        Result lifted = boutroux.certify(symmetric(lift, liftOnArc), 25);
        Certificate full = lifted.solution().certificate();
        assertThat(reduced.drops()).isNotEmpty();
        assertThat(full.status()).isEqualTo(Status.CERTIFIED);
        assertThat(full.genus()).isEqualTo(24);
        assertThat(full.capacity().orElseThrow().mid())
                .isCloseTo(reduced.capacity().orElseThrow().mid(), within(new BigDecimal("1e-24")));
        assertThat(lifted.solution()
                        .crossCheck()
                        .flatMap(CrossCheck::rival)
                        .orElseThrow()
                        .genus())
                .isEqualTo(reduced.genus());
        assertThat(boutroux.verify(lifted)).isEmpty();
    }

    /** The first Newton steps have too few bits to tell the points of a cluster apart, and so to find a level. */
    @Test
    @Tag("sweep")
    void anExactDropBesideClustersIsRefinedBeforeItsLevelIsAsked() {
        List<String> points = new ArrayList<>();
        for (String point : List.of("2+0.6i", "2-0.6i", "3+0.2i", "3-0.3i", "2-0.6i+1e-50")) {
            List.of("1", "i", "-1", "-i").forEach(turn -> points.add(turn + "*(" + point + ")"));
        }
        Result result = new Boutroux().certify(Problem.of(points.toString(), "[1]", 0), 20);
        assertThat(result.solutions().get(0).status()).isEqualTo(Status.CERTIFIED_REDUCED);
    }
}
