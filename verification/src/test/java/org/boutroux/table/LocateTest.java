package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutroux.table.Csv.point;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.internal.cli.CliRun;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transitions whose places are known in closed form, or by symmetry. */
class LocateTest {
    /** The root of 2·log((2 + √(x² + 4))/x) = √(x² + 4), to 104 places. */
    private static final BigDecimal TWICE_LAPLACE = new BigDecimal("1.3254868386983631619494841942185058141124670982300"
            + "4483504078506998194370617302255449930960519791636337774");

    private static Survey locate(String points, String times, int stagnation, String range) {
        return Tables.locate(ProblemFamily.of(points, times, stagnation, List.of("x")), Range.parse(range), 25);
    }

    private static Transition assertProvedAt(Crossing crossing, DropKind kind, String value) {
        assertThat(crossing.reason()).isEmpty();
        assertThat(crossing.kind()).isEqualTo(kind);
        Transition proof = crossing.proof().orElseThrow();
        assertThat(proof.parameter()).matches(ball -> ball.contains(new BigDecimal(value)), "holds " + value);
        assertThat(proof.parameter().rad()).isLessThan(new BigDecimal("1e-24"));
        return proof;
    }

    @Test
    void twiceTheLaplaceLimitIsEnclosedTo100Digits() throws IOException {
        CliRun run = CliRun.of(
                "locate --points [-1,1] --times [i*x/2,1] -L 1 --vary x=1:2 --digits 100 --json".split(" ", -1));

        assertThat(run.exit()).isZero();
        JsonNode transitions = new ObjectMapper().readTree(run.out()).get("transitions");
        assertThat(transitions).hasSize(1);
        assertThat(transitions.at("/0/status").asText()).isEqualTo("certified");
        assertThat(transitions.at("/0/kind").asText()).isEqualTo("delta-delta");
        BigDecimal radius = new BigDecimal(transitions.at("/0/parameter/rad").asText());
        assertThat(radius).isLessThanOrEqualTo(new BigDecimal("1e-100"));
        assertThat(new BigDecimal(transitions.at("/0/parameter/mid").asText()))
                .isCloseTo(TWICE_LAPLACE, within(radius.add(new BigDecimal("1e-104"))));
    }

    /** On a sample, between samples, at either end, backward, and in a range far wider or narrower than it needs. */
    @ParameterizedTest
    @CsvSource({"0,x=0.5:1.5", "0,x=1.7:0.6", "1,x=0.6:1.7", "0,x=1:2", "1,x=0.5:1", "0,x=1e-3:1e3", "0,x=1-1e-9:1+2e-9"
    })
    void theSquareIsFoundOnce(int stagnation, String range) {
        Survey survey = locate(TableTest.RECTANGLE, "[1]", stagnation, range);

        assertThat(survey.crossings()).hasSize(1);
        assertThat(survey.notes()).isEmpty();
        Transition square = assertProvedAt(survey.crossings().get(0), DropKind.DELTA_DELTA, "1");
        assertThat(square.status()).isEqualTo(Status.CERTIFIED);
        assertThat(square.at().contains(point("0", "0"))).isTrue();
    }

    @Test
    void aTransitionJustOutsideTheRangeIsLeftOut() {
        assertThat(locate(TableTest.RECTANGLE, "[1]", 0, "x=1+1e-13:2").crossings())
                .isEmpty();
    }

    @Test
    void aRootPassesThroughAPointWhereThreePointsLineUp() {
        Survey survey = locate("[-1, 1, 0.3+i*x]", "[1]", 0, "x=-1:1.3");

        assertThat(survey.crossings()).hasSize(1);
        Transition collinear = assertProvedAt(survey.crossings().get(0), DropKind.DELTA_POINT, "0");
        assertThat(collinear.at().contains(point("0.3", "0"))).isTrue();
    }

    @Test
    void twoCrossingsBetweenTheSameSamplesAreToldApart() {
        List<Crossing> crossings =
                locate("[-1, 1, i*(x^2-1e-6)]", "[1]", 0, "x=-1:1.1").crossings();

        assertThat(crossings).hasSize(2);
        assertProvedAt(crossings.get(0), DropKind.DELTA_POINT, "-0.001");
        assertProvedAt(crossings.get(1), DropKind.DELTA_POINT, "0.001");
    }

    @Test
    void withoutSymmetryTheSolverFindsADropAtEachTransition() {
        String points = "[-1+i,-1-i,0.4+0.2i,x-i,1+i]";
        List<Crossing> crossings = locate(points, "[1]", 0, "x=0:3").crossings();

        assertThat(crossings).extracting(Crossing::kind).contains(DropKind.DELTA_DELTA, DropKind.DELTA_POINT);
        for (Crossing crossing : crossings) {
            String x = crossing.proof().orElseThrow().parameter().mid().toPlainString();
            Problem there = Problem.of(points.replace("x", x), "[1]", 0);
            assertThat(Flow.solve(there, 1, Progress.NONE).drops())
                    .extracting(Approximation.Drop::kind)
                    .containsExactly(crossing.kind());
        }
    }

    @Test
    void everyBranchIsScannedAndFewDigitsAgreeWithMany() {
        ProblemFamily cubic = ProblemFamily.of("[]", "[1, 0, x+i, 1]", 1, List.of("x"));
        List<Crossing> coarse = Tables.locate(cubic, Range.parse("x=-3:3"), 5).crossings();
        List<Crossing> fine = Tables.locate(cubic, Range.parse("x=-3:3"), 60).crossings();

        assertThat(coarse).hasSameSizeAs(fine).allMatch(crossing -> crossing.status() == Status.CERTIFIED);
        assertThat(coarse.stream().map(Crossing::branch).distinct()).hasSizeGreaterThan(1);
        for (int k = 0; k < fine.size(); k++) {
            BigDecimal x = fine.get(k).proof().orElseThrow().parameter().mid();
            assertThat(coarse.get(k).proof().orElseThrow().parameter()).matches(ball -> ball.contains(x));
        }
    }

    @Test
    void aChangeOfSheetIsNoTransition() {
        // A rigid turn takes √Q through every phase, and changes no level.
        Survey survey = locate("[-exp(i*x), -exp(i*x)/2, exp(i*x)/3, exp(i*x)]", "[1]", 1, "x=0:4*pi");

        assertThat(survey.crossings()).isEmpty();
        assertThat(survey.notes()).isEmpty();
    }

    @Test
    void simultaneousDropsAreProvedOnlyOfTheReducedProblem() {
        List<Crossing> crossings =
                locate("[-1, 1, 0.5+i*x, -0.5-i*x]", "[1]", 0, "x=-0.1:0.13").crossings();

        assertThat(crossings).hasSize(2).allMatch(crossing -> crossing.status() == Status.CERTIFIED_REDUCED);
        crossings.forEach(crossing -> assertProvedAt(crossing, DropKind.DELTA_POINT, "0"));
    }

    @Test
    void whatNoChangeOfSignProvesIsNotClaimed() {
        // The quartic matrix model: its two cuts join at x = −2, where two more roots of Δ arrive as well.
        Survey quartic = locate("[]", "[1, 0, x, 0, -2]", 0, "x=-3:-1.3");
        assertThat(quartic.crossings()).singleElement().satisfies(crossing -> {
            assertThat(crossing.status()).isEqualTo(Status.APPROXIMATE);
            assertThat(crossing.proof()).isEmpty();
            assertThat(crossing.estimate().doubleValue()).isCloseTo(-2, within(1e-3));
        });

        Survey touch = locate("[-1, 1, i*x^2]", "[1]", 0, "x=-1:1.1");
        assertThat(touch.crossings()).isEmpty();
        assertThat(touch.notes()).singleElement().asString().contains("not seen to change sign");

        Survey collinear = locate("[-1, x, 1]", "[1]", 0, "x=-0.5:0.5");
        assertThat(collinear.crossings()).isEmpty();
        assertThat(collinear.notes()).singleElement().asString().contains("at every sample");
    }

    @Test
    void aValueAtWhichEveryRootMeetsIsNotedAndNotClaimed() {
        // Q = z² + 2x. No reduced problem goes on to either side of x = 0.
        Survey survey = locate("[]", "[1, 0, x]", 0, "x=-1:2");

        assertThat(survey.crossings()).noneMatch(crossing -> crossing.proof().isPresent());
        assertThat(survey.notes()).anyMatch(note -> note.contains("beyond x ≈ 0, where d1 and d2"));
    }

    @Test
    void aRangeMayStartWhereTheProblemIsInvalid() {
        CliRun run =
                CliRun.of("locate --points [-1,1] --times [i*x/2,1] -L 1 --vary x=0:200 --digits 20".split(" ", -1));

        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains("x = 1.3254868386983631619", "leading time", "between sample points can be missed");
    }
}
