package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.certificate.Cases.assertHoldAll;
import static org.boutroux.certificate.Cases.assertHolds;

import java.util.Collections;
import java.util.stream.IntStream;
import org.boutroux.flow.DropKind;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Exact genus drops, at 100 digits. */
class GenusDropTest {
    private static Certificate verified(String points, String times, int stagnation) {
        Problem problem = Problem.of(points, times, stagnation);
        Certificate certificate = Cases.prove(problem, 100).certificate();
        assertThat(Certifier.verify(problem, certificate)).isEmpty();
        assertThat(certificate.drops()).allSatisfy(drop -> assertHolds(drop.level(), "0", 100));
        return certificate;
    }

    static IntStream polygons() {
        return IntStream.rangeClosed(4, 12);
    }

    @ParameterizedTest
    @MethodSource("polygons")
    void regularPolygons(int n) {
        Certificate certificate = verified("[" + Cases.polygon(n) + "]", "[1]", 0);
        assertThat(certificate.status()).isEqualTo(n == 4 ? Status.CERTIFIED_REDUCED : Status.RESIDUALS_CERTIFIED);
        assertThat(certificate.genus()).isEqualTo((n - 1) / 2);
        assertHolds(certificate.capacity().orElseThrow(), "4^(-1/" + n + ")", 100);
        assertHoldAll(
                certificate.sRoots(), Collections.nCopies((n - 2) / 2, "0").toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[-1,0,0.3,1]; 1/2; 0; 2",
                "[0,1+2i,2+4i,3.5+7i,-1-2i]; 4.5*sqrt(5)/4; 0; 3",
                "[i+exp(i),i,i-2*exp(i)]; 3/4; 0; 1",
                "[-2,2,i,-i]; sqrt(5)/2; 1; 1",
                "[0.5,1,exp(2*pi*i/3),exp(4*pi*i/3)]; 4^(-1/3); 1; 1",
                "[0,1,exp(2*pi*i/3),exp(4*pi*i/3)]; 4^(-1/3); 1; 1",
                "[0,1,-1,i,-i]; 4^(-1/4); 1; 2"
            })
    void squareReductions(String points, String capacity, int genus, int drops) {
        Certificate certificate = verified(points, "[1]", 0);
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED_REDUCED);
        assertThat(certificate.genus()).isEqualTo(genus);
        assertThat(certificate.drops()).hasSize(drops);
        assertHolds(certificate.capacity().orElseThrow(), capacity, 100);
    }

    /** T = 1 − z²(z − 1)²·8: T − 1 has double zeros only, and T + 1 four simple ones. */
    @Test
    void theInverseImageOfASegment() {
        Certificate certificate = verified("[(1+sqrt(3))/2,(1-sqrt(3))/2,(1+i)/2,(1-i)/2]", "[1]", 0);
        assertHolds(certificate.capacity().orElseThrow(), "16^(-1/4)", 100);
    }

    @Test
    void aQuarticPotentialDropsFromGenusTwoToZero() {
        Certificate certificate = verified("[]", "[1,0,-3,0,-2]", 0);
        String b = "(2+sqrt(84)/3)";
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED_REDUCED);
        assertThat(certificate.genus()).isZero();
        assertThat(certificate.drops()).extracting(Drop::kind).isEqualTo(Collections.nCopies(2, DropKind.DELTA_DELTA));
        assertHoldAll(certificate.deltaCoefficients(), "1", "0", "-" + b);
        assertHoldAll(certificate.sCoefficients(), "1", "0", "-3+" + b + "/2");
    }

    @Test
    void everyBranchPointCanDropOut() {
        // Q = 1 and u = Re z − 2.
        Certificate certificate = verified("[2+i,2-3i]", "[1,0]", 0);
        assertThat(certificate.status()).isEqualTo(Status.RESIDUALS_CERTIFIED);
        assertThat(certificate.genus()).isEqualTo(-1);
        assertHolds(certificate.robin(), "-2", 100);
    }

    @Test
    void aDoubleStagnationPointIsNoDropButHasNoExistenceProof() {
        // z³ maps the three arms onto [1, 8], whose capacity is 7/4.
        String points = "[" + Cases.polygon(3) + ",2,2*exp(2*pi*i/3),2*exp(4*pi*i/3)]";
        Certificate certificate = verified(points, "[1]", 2);
        assertThat(certificate.status()).isEqualTo(Status.RESIDUALS_CERTIFIED);
        assertThat(certificate.drops()).isEmpty();
        assertHolds(certificate.capacity().orElseThrow(), "(7/4)^(1/3)", 100);
        assertHoldAll(certificate.sRoots(), "0", "0");
    }

    /** With no branch point the levels are sums of a few products, which may be exact in one frame and not another. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"[-1-1i]; [i,1,0,0]; 2", "[2+i,2-3i,2]; [1,0]; 0", "[1,2,4]; [i,0]; 0"})
    void levelsWithNoBranchPointAreProvedAgain(String points, String times, int stagnation) {
        assertThat(verified(points, times, stagnation).genus()).isEqualTo(-1);
    }
}
