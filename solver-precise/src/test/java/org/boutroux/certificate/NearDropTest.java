package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs at and near a symmetry, where the status must be the true one. */
class NearDropTest {
    private static Problem rectangle(int k) {
        String x = "(1+1e-" + k + ")";
        return Problem.of("[" + x + "+i,-" + x + "+i,-" + x + "-i," + x + "-i]", "[1]", 0);
    }

    static IntStream exponents() {
        return IntStream.rangeClosed(1, 30).map(j -> 2 * j);
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("exponents")
    void moreRectangles(int k) {
        aRectangleIsNeverMistakenForASquare(k);
    }

    /** Plain in doubles, at their edge, and far beyond it. */
    @ParameterizedTest
    @ValueSource(ints = {2, 14, 60})
    void aRectangleIsNeverMistakenForASquare(int k) {
        Certificate certificate = Cases.prove(rectangle(k), 100).certificate();
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertThat(certificate.genus()).isEqualTo(2);
        // By symmetry the two roots are ±d, on the long axis.
        Disc d = certificate.deltaRoots().get(0);
        Disc other = certificate.deltaRoots().get(1);
        assertThat(d.meets(other)).isFalse();
        assertThat(new Disc(d.re().negate(), d.im(), d.rad()).meets(other)).isTrue();
        assertThat(d.im().abs()).isLessThanOrEqualTo(d.rad());
    }

    /** Two steps for the reduced form and two for the full one at most, with the proof's own for each. */
    @ParameterizedTest
    @ValueSource(strings = {"[-1,1,1e-30i]", "[1+1e-30+i,-1+i,-1-i,1+1e-30-i]"})
    void aSimpleDropOpensInTwoNewtonSteps(String points) {
        assertThat(Cases.prove(Problem.of(points, "[1]", 0), 50).refinement().steps())
                .allMatch(Refinement.Step::newton)
                .hasSizeLessThanOrEqualTo(6);
    }

    @Test
    void belowTheDigitsAskedForEitherStatusIsTrue() {
        Certificate coarse = Cases.prove(rectangle(60), 30).certificate();
        assertThat(coarse.status()).isIn(Status.CERTIFIED, Status.CERTIFIED_REDUCED);
        assertThat(Certifier.verify(rectangle(60), coarse)).isEmpty();
    }

    @Test
    void theReducedProblemThatWasGivenUpIsKeptForComparison() {
        Certificate apparent = Cases.prove(rectangle(30), 50).apparentDrop().orElseThrow();
        assertThat(apparent.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(apparent.genus()).isEqualTo(1);
        assertThat(apparent.drops().get(0).level().contains(BigDecimal.ZERO)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                // Off every axis of symmetry, a fivefold vertex splits completely.
                "[1+1e-20i,exp(2*pi*i/5),exp(4*pi*i/5),exp(6*pi*i/5),exp(8*pi*i/5)]; CERTIFIED; 3",
                // Along an axis, part of the drop is exact.
                "[1+1e-20,exp(2*pi*i/5),exp(4*pi*i/5),exp(6*pi*i/5),exp(8*pi*i/5)]; CERTIFIED_REDUCED; 2",
                "[-1,1e-20i,0.3,1]; CERTIFIED; 2",
                "[1e-20i,1,exp(2*pi*i/3),exp(4*pi*i/3)]; CERTIFIED; 2"
            })
    @Tag("sweep")
    void severalRootsAtOnce(String points, Status status, int genus) {
        Problem problem = Problem.of(points, "[1]", 0);
        Certificate certificate = Cases.prove(problem, 50).certificate();
        assertThat(certificate.status()).isEqualTo(status);
        assertThat(certificate.genus()).isEqualTo(genus);
        assertThat(Certifier.verify(problem, certificate)).isEmpty();
    }

    /** The centre of the heptagon is a fivefold root, where the level of the point is 1e-63. */
    @Test
    @Tag("sweep")
    void aPointBesideAMultipleRootSplitsIt() {
        Problem problem = Problem.of("[(1+4i)*2e-19," + Cases.polygon(7) + "]", "[1]", 0);
        Certificate certificate = Cases.prove(problem, 100).certificate();
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertThat(certificate.genus()).isEqualTo(6);
        assertThat(certificate.capacity().orElseThrow().mid())
                .isCloseTo(
                        Cases.exact("4^(-1/7)", certificate.deltaRoots().get(0)).re(), within(new BigDecimal("1e-60")));
    }

    /** On the line Re z = 0 all three points would drop out, and leave Q = 1. */
    @Test
    void nearAFormWithNoBranchPoint() {
        Problem problem = Problem.of("[1e-25+i,-i,3i]", "[1,0]", 0);
        Certificate certificate = Cases.prove(problem, 30).certificate();
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertThat(Certifier.verify(problem, certificate)).isEmpty();
    }

    static IntStream seeds() {
        return IntStream.range(0, 8);
    }

    static IntStream moreSeeds() {
        return IntStream.range(8, 600);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void conjugateSymmetricSets(int seed) {
        Random random = new Random(7919L * seed);
        List<String> points = new ArrayList<>();
        int real = random.nextInt(5);
        int pairs = 1 + random.nextInt((10 - real) / 2);
        for (int k = 0; k < real + pairs; k++) {
            BigDecimal re = BigDecimal.valueOf(random.nextInt(400_000) - 200_000, 5);
            BigDecimal im = BigDecimal.valueOf(1 + random.nextInt(200_000), 5);
            points.add(k < real ? re.toPlainString() : re + "+" + im + "i," + re + "-" + im + "i");
        }
        Problem problem = Problem.of(points.toString(), "[1]", 0);
        Certificate certificate = Cases.prove(problem, 30).certificate();
        assertThat(Certifier.verify(problem, certificate)).isEmpty();
        assertThat(certificate.deltaRoots())
                .allSatisfy(d -> assertThat(certificate.deltaRoots())
                        .anyMatch(new Disc(d.re(), d.im().negate(), d.rad())::meets));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("moreSeeds")
    void moreConjugateSymmetricSets(int seed) {
        conjugateSymmetricSets(seed);
    }
}
