package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.claims.KnownCertificates.CROSS;
import static org.boutroux.internal.proof.claims.KnownCertificates.CUSP;
import static org.boutroux.internal.proof.claims.KnownCertificates.INTERVALS;
import static org.boutroux.internal.proof.claims.KnownCertificates.SEMICIRCLE;
import static org.boutroux.internal.proof.claims.KnownCertificates.cross;
import static org.boutroux.internal.proof.claims.KnownCertificates.cusp;
import static org.boutroux.internal.proof.claims.KnownCertificates.drop;
import static org.boutroux.internal.proof.claims.KnownCertificates.form;
import static org.boutroux.internal.proof.claims.KnownCertificates.intervals;
import static org.boutroux.internal.proof.claims.KnownCertificates.with;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** Each way in which roots, drops, genus and status can fail to fit the problem. */
class CertificateFormTest {
    private static final Status CERTIFIED = Status.CERTIFIED;
    private static final Status REDUCED = Status.CERTIFIED_REDUCED;
    private static final Status RESIDUALS = Status.RESIDUALS_CERTIFIED;
    private static final Drop DOUBLE = drop(DropKind.DELTA_DELTA, "0");
    private static final Drop CLUSTER = drop(DropKind.CLUSTER, "0");

    /** Q has degree 6. */
    private static Problem sextic(int stagnation) {
        return Problem.of("[]", "[1,0,0,0,-1]", stagnation);
    }

    private static void assertUnfit(Problem problem, Certificate certificate, String cause) {
        assertRefused(() -> CertificateForm.of(problem, certificate), cause);
    }

    @Test
    void theFormIsReadFromRootsAndDrops() {
        CertificateForm reading = CertificateForm.of(CROSS, cross());
        assertThat(reading.shape()).isEqualTo(shape(List.of(4), "dd"));
        assertThat(reading.dropIndices()).containsExactly(0, 4);
        assertThat(CertificateForm.of(sextic(1), form(RESIDUALS, 0, "0,0", "0,i", CLUSTER))
                        .shape())
                .isEqualTo(shape(List.of(), "ddddd", "d"));
        assertThat(CertificateForm.of(sextic(2), form(RESIDUALS, 0, "0,0", "0,1"))
                        .shape())
                .isEqualTo(shape(List.of(), "ssd", "d"));
    }

    @Test
    void aDropIsMatchedToItsPointAmongCloseOnes() {
        Problem close = Problem.of("[1,3,2+1e-23,2,2+2e-23]", "[1]", 0);
        Certificate form = form(REDUCED, 2, "", "i,2i", drop(DropKind.DELTA_POINT, "2"));
        assertThat(CertificateForm.of(close, form).dropIndices()).containsExactly(3);
    }

    @Test
    void rootsThatDoNotFit() {
        assertUnfit(sextic(0), form(RESIDUALS, 1, "", "0,0,1,2,3,4"), "a root is repeated");
        assertUnfit(SEMICIRCLE, form(CERTIFIED, 0, "", "1,1e80"), "out of all proportion");
        assertUnfit(SEMICIRCLE, form(CERTIFIED, 1, "", "1,2,3,4"), "their numbers do not fit");
        assertUnfit(SEMICIRCLE, form(CERTIFIED, 1, "", "1,2"), "genus");
        assertUnfit(Problem.of("[0]", "[1,0]", 0), form(RESIDUALS, 0, "", ""), "their numbers do not fit");
    }

    @Test
    void rootsOfSThatTheDropsDoNotAccountFor() {
        String cause = "does not fit the problem's stagnation";
        assertUnfit(sextic(0), form(CERTIFIED, 1, "0", "1,2,3,4"), cause);
        assertUnfit(sextic(1), form(REDUCED, 1, "0", "1,2,3,4", DOUBLE), cause);
        assertUnfit(sextic(0), form(RESIDUALS, 1, "0", "0,1,2,3"), cause);
        assertUnfit(sextic(2), form(RESIDUALS, 1, "0", "0,1,2,3", CLUSTER), cause);
    }

    @Test
    void dropsThatDoNotFit() {
        Drop point = drop(DropKind.DELTA_POINT, "11");
        assertUnfit(CROSS, form(REDUCED, 1, "", "1", point, point), "dropped out already");
        assertUnfit(SEMICIRCLE, form(REDUCED, 0, "", "1", point), "E is empty");
        assertUnfit(sextic(0), form(REDUCED, 1, "1e-20*i", "1,2,3,4", DOUBLE), "not at one of the roots");
        assertUnfit(sextic(0), form(REDUCED, 1, "0", "1,2,3,4", CLUSTER), "its kind");
        assertUnfit(sextic(0), form(RESIDUALS, 1, "0", "0,1,2,3", DOUBLE), "its kind");
        assertUnfit(sextic(0), form(REDUCED, 1, "0", "1,2,3,4", DOUBLE, DOUBLE), "listed twice");
        assertUnfit(sextic(0), form(REDUCED, 2, "", "0,1,2,3,4,5", CLUSTER), "its kind");
    }

    @Test
    void aStatusThatTheFormCannotHave() {
        assertUnfit(CROSS, with(cross(), "status", CERTIFIED), "status");
        assertUnfit(INTERVALS, with(intervals(), "status", REDUCED), "status");
        assertUnfit(INTERVALS, with(intervals(), "status", Status.APPROXIMATE), "status");
        assertUnfit(CUSP, with(cusp(), "status", REDUCED), "status");
        assertUnfit(sextic(2), form(CERTIFIED, 0, "0,0", "1,2"), "status");
        Problem square = Problem.of("[]", "[1,0,0]", 0);
        assertThat(CertificateForm.of(square, form(RESIDUALS, -1, "0", "", DOUBLE))
                        .shape()
                        .genus(0))
                .isEqualTo(-1);
        assertUnfit(square, form(REDUCED, -1, "0", "", DOUBLE), "status");
    }
}
