package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.certificate.Cases.assertHoldAll;
import static org.boutroux.certificate.Cases.assertHolds;

import java.math.BigDecimal;
import java.util.List;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.flow.Zero;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems with no genus drop whose answers are known exactly. */
class ClosedFormsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[-1,1]; 1; 0; 1/2",
                "[1+2i,4-2i]; 1; 0; 5/4",
                "[1e20,1e20+3+4i]; -2.5; 0; 5/4",
                "[1,exp(2*pi*i/3),exp(4*pi*i/3)]; 1; 0; 4^(-1/3)",
                "[1,exp(2*pi*i/3),exp(4*pi*i/3)]; pi; 0; 4^(-1/3)",
                "[-1,-0.3,0.3,1]; 1; 1; sqrt(1-0.09)/2",
                "[-1,-1e-9,1e-9,1]; 1; 1; sqrt(1-1e-18)/2"
            })
    void capacities(String points, String t0, int stagnation, String capacity) {
        Certificate certificate = Cases.certify(points, "[" + t0 + "]", stagnation, 100);
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertHolds(certificate.capacity().orElseThrow(), capacity, 100);
        assertHolds(certificate.robin(), "-(" + t0 + ")*log(" + capacity + ")", 99);
        assertHolds(certificate.polar().get(0), t0);
    }

    @Test
    void twoSymmetricIntervalsStagnateAtZero() {
        assertHoldAll(Cases.certify("[-1,-0.3,0.3,1]", "[1]", 1, 100).sRoots(), "0");
    }

    @Test
    void theSemicircleLaw() {
        Certificate certificate = Cases.certify("[]", "[1,0,-2]", 0, 100);
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertHoldAll(certificate.deltaRoots(), "2", "-2");
        assertHoldAll(certificate.deltaCoefficients(), "1", "0", "-4");
        assertThat(certificate.capacity()).isEmpty();
        // u = z√(z² − 4)/2 − 2 log((z + √(z² − 4))/2) = z²/2 − 2 log z − 1 + o(1).
        assertHolds(certificate.robin(), "-1", 100);
    }

    @Test
    void theSemicircleLawMovedAndScaled() {
        // Φ = (z − 7)²/2 − 49/2 and Q = (z − 7)² − 36, so u = Φ + 49/2 − 18 log(z/3) − 9 + o(1).
        Certificate certificate = Cases.certify("[]", "[1,-7,-18]", 0, 100);
        assertHoldAll(certificate.deltaRoots(), "1", "13");
        assertHolds(certificate.robin(), "49/2-9+18*log(3)", 98);
    }

    /** For Q = (z − a)(z − b), T_0 = −(a − b)²/8. */
    @Test
    void theDoubleTiersDefectIsMeasured() {
        Problem problem = Problem.of("[]", "[1,0,-1]", 0);
        Approximation start = Flow.solve(problem, 1, Progress.NONE);
        Zero a = start.form().zeros().get(0);
        Zero b = start.form().zeros().get(1);
        BigDecimal width = new BigDecimal(a.at().getReal())
                .subtract(new BigDecimal(b.at().getReal()))
                .multiply(start.frame().unit());
        double defect = width.pow(2)
                .divide(BigDecimal.valueOf(8))
                .subtract(BigDecimal.ONE)
                .abs()
                .doubleValue();
        Outcome.Proved proved = (Outcome.Proved) Certifier.certify(start, 30, Progress.NONE);
        assertThat(proved.refinement().start().orElseThrow().t0().doubleValue()).isBetween(defect, 1e-14);
    }

    @Test
    void theCubicWithNoDelta() {
        List<Disc> s = Cases.certify("[-1i,1i]", "[1,0,-1i,0]", 3, 100).sCoefficients();
        List<String> expected = List.of("1", "0", "1/2-i", "0");
        assertThat(s).hasSameSizeAs(expected);
        for (int k = 0; k < s.size(); k++) {
            assertHolds(s.get(k), expected.get(k));
        }
    }

    @Test
    void theTriangleAtAThousandDigits() {
        Certificate certificate = Cases.chebotarev("[" + Cases.polygon(3) + "]", 1000);
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertHolds(certificate.capacity().orElseThrow(), "4^(-1/3)", 1000);
        assertHoldAll(certificate.deltaRoots(), "0");
        // Each arm carries a third of the equilibrium measure.
        assertThat(certificate.periods()).hasSize(2).allSatisfy(period -> assertHolds(period.value(), "2*pi*i/3"));
    }

    @ParameterizedTest
    @CsvSource({
        "3, log(3+sqrt(8))",
        "2i, log(2+sqrt(5))",
        "0.3, 0",
        "1, 0",
        "1+1e-80, log(1+1e-80+sqrt(2e-80+1e-160))",
        "-1e60, log(1e60+sqrt(1e120-1))"
    })
    void greensFunctionOfASegment(String z, String level) {
        Problem problem = Problem.of("[-1,1]", "[1]", 0);
        Certificate certificate = Cases.prove(problem, 50).certificate();
        assertHolds(
                Certifier.levels(problem, certificate, List.of(Expression.parse(z)))
                        .get(0),
                level,
                50);
    }

    /** The Robin constant is a finite part; the level far away is a plain integral. They must agree to O(1/z). */
    @Test
    void theRobinConstantIsWhatTheLevelLeavesFarAway() {
        Problem problem = Problem.of("[3,4+i,2.5-2i]", "[1,-2+0.5i,0.25i,0.7]", 1);
        Certificate certificate = Cases.prove(problem, 30).certificate();
        Interval level = Certifier.levels(problem, certificate, List.of(Expression.parse("1e36")))
                .get(0);
        Disc rest =
                Cases.exact("1e108/3-1e72+0.7*log(1e36)+" + certificate.robin().mid(), Cases.disc(level));
        assertThat(level.mid().subtract(rest.re()).abs()).isLessThan(new BigDecimal("1e-29"));
    }
}
