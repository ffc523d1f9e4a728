package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import org.boutroux.HighOrderProblems;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HighOrderProofTest {
    private static final int DIGITS = 10;

    private static Certificate provedAndVerified(Problem problem) {
        Outcome outcome = Certifier.certify(problem, Flow.solve(problem, 0, Progress.NONE), DIGITS, Progress.NONE);
        assertThat(outcome).isInstanceOf(Outcome.Proved.class);
        Certificate certificate = ((Outcome.Proved) outcome).certificate();
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertThat(Certifier.shownDigits(problem, certificate).least()).isGreaterThanOrEqualTo(DIGITS);
        assertThat(Certifier.verify(problem, certificate)).isEmpty();
        return certificate;
    }

    @Test
    void chebyshevsDifferentialHasItsRobinConstant() {
        Interval robin = provedAndVerified(HighOrderProblems.chebyshev(24)).robin();
        BigDecimal exact = BigDecimal.ONE.divide(BigDecimal.valueOf(24), new MathContext(400));
        assertThat(robin.mid().subtract(exact).abs()).isLessThanOrEqualTo(robin.rad());
    }

    // One of each kind, then one that no plain start solves, and one beyond R = 32.
    @ParameterizedTest
    @CsvSource({"10, 32, 4", "10, 32, 5", "10, 32, 6", "10, 32, 3", "10, 32, 7", "33, 64, 5"})
    @Tag("sweep")
    void seededProblemsAreProved(int lowest, int highest, int number) {
        provedAndVerified(HighOrderProblems.seeded(lowest, highest, number));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4})
    @Tag("sweep")
    void problemsWithASteepPoleAreProved(int number) {
        provedAndVerified(HighOrderProblems.steepPole(number));
    }
}
