package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.claims.KnownCertificates.CROSS;
import static org.boutroux.internal.proof.claims.KnownCertificates.THREE_POLES;
import static org.boutroux.internal.proof.claims.KnownCertificates.failures;
import static org.boutroux.internal.proof.claims.KnownCertificates.intervals;
import static org.boutroux.internal.proof.claims.KnownCertificates.semicircle;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.numbers;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.BoutrouxEquations;
import org.boutroux.internal.proof.equations.Corner;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** What is printed from enclosures can be proved again. */
class CertificatePrinterTest {
    private static Certificate print(
            Problem problem, Status status, Shape shape, Optional<Corner> corner, String... roots) {
        ProofSetting setting = setting(problem);
        List<Ball> zeros = numbers(setting, roots);
        BallDifferential eta = BallDifferential.of(setting, shape, zeros, 80);
        List<Edge> edges = CycleBasis.of(eta).stream()
                .map(edge -> Edge.of(eta, edge.from(), edge.to(), corner))
                .toList();
        List<Ball> periods = BoutrouxEquations.periods(eta, edges, false, 56).stream()
                .map(Equation::value)
                .toList();
        CertificatePrinter printer =
                new CertificatePrinter(setting, SolutionEnclosures.of(setting, shape, zeros, edges, periods, 56), 6);
        return printer.print(status, printer.rootUnit(Mag.ONE));
    }

    @Test
    void periodsCornersAndDrops() {
        Corner corner = new Corner(Ball.near(new RoughComplex(2.5, 0.375)));
        Certificate c = print(CROSS, Status.CERTIFIED_REDUCED, shape(List.of(4), "dd"), Optional.of(corner), "9");
        assertThat(c.periods().get(0).via())
                .contains(new Disc(new BigDecimal("10.3"), new BigDecimal("1.3"), BigDecimal.ZERO));
        assertThat(failures(CROSS, c)).isEmpty();
    }

    @Test
    void polarPartsHoldTheValuesAtThePrintedMidpoints() {
        Certificate c = print(
                THREE_POLES,
                Status.CERTIFIED,
                shape(List.of(), "d", "d"),
                Optional.empty(),
                "(11+sqrt(-135))/4",
                "(11-sqrt(-135))/4");
        assertThat(failures(THREE_POLES, c)).isEmpty();
        for (Disc root : c.deltaRoots()) {
            BigDecimal product = root.re().pow(2).add(root.im().pow(2));
            assertThat(c.deltaCoefficients().get(2).contains(new Disc(product, BigDecimal.ZERO, root.rad())))
                    .isTrue();
        }
    }

    @Test
    void aFormWithNoBranchPoint() {
        Problem problem = Problem.of("[2]", "[3,0]", 0);
        assertThat(failures(problem, print(problem, Status.RESIDUALS_CERTIFIED, shape(List.of(0)), Optional.empty())))
                .isEmpty();
    }

    /** A disc of radius 10^−11 about a point 10^−11 from the centre reaches 3·10^−11 at most. */
    @Test
    void printedDiscsMustStayWhereTheSolutionIsUnique() {
        for (Certificate c : List.of(intervals(), semicircle())) {
            CertificatePrinter.requireWithin(c, Mag.of(1e-11), Mag.of(3.01e-11));
            assertRefused(() -> CertificatePrinter.requireWithin(c, Mag.of(1e-11), Mag.of(2.99e-11)), "reach beyond");
        }
    }
}
