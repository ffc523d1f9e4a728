package org.boutroux.internal.proof.symmetry;

import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.claims.CertificateForm;
import org.boutroux.internal.proof.claims.CertificateVerifier;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Problem;

/**
 * What a search for symmetries starts from.
 *
 * @param eta the differential in the frame, with the printed discs for its zeros
 * @param bits a precision beyond that of the discs
 */
record PrintedSolution(CertificateForm form, ExactProblem problem, BallDifferential eta, int bits) {
    static PrintedSolution of(Problem problem, Certificate certificate) {
        CertificateForm form = CertificateForm.of(problem, certificate);
        ProofSetting setting = form.setting();
        int bits = 128
                + Math.min(
                        CertificateVerifier.MOST_BITS,
                        Math.max(Decimals.bits(certificate.digits()), form.printedBits()));
        List<Ball> discs = form.zeros().stream()
                .map(disc -> setting.toFrame(Decimals.ball(disc, bits + setting.offsetBits()), bits))
                .toList();
        return new PrintedSolution(
                form,
                new ExactProblem(setting, form.shape().dropped(), bits),
                BallDifferential.of(setting, form.shape(), discs, bits),
                bits);
    }

    ProofSetting setting() {
        return form.setting();
    }

    Shape shape() {
        return form.shape();
    }

    /** Whether Q is the square of a rational function, so that the genus is −1. */
    boolean isSquare() {
        return eta.branchPoints().isEmpty();
    }
}
