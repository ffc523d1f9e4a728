package org.boutroux.certificate;

import java.util.List;
import java.util.Optional;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Progress;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.measure.MeasureFlaw;
import org.boutroux.internal.proof.measure.MeasureProof;
import org.boutroux.internal.refine.drops.DropResolver;
import org.boutroux.internal.refine.drops.SupportRepair;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.problem.Problem;

/** Takes a candidate for an equilibrium measure to a certificate, and that to the variational conditions. */
final class MeasureCertifier {
    /** The digits that the roots get beyond those asked for, and the fewest that decide the conditions (empirical). */
    private static final int SPARE = 6;

    private static final int FEWEST = 20;

    private static final int MOST_ROUNDS = 12;

    /** Symja expands only 3000 digits beyond those asked for. */
    private static final int MOST_SPARE = 400;

    private final Frame frame;
    private final int digits;
    private final Progress progress;
    private Problem problem;
    private Iterate start;
    private int spare;

    MeasureCertifier(Approximation approximation, int digits, Progress progress) {
        this.frame = approximation.frame();
        this.digits = digits;
        this.progress = progress;
        this.problem = approximation.problem();
        this.start = Iterate.of(approximation.form());
        this.spare = Math.max(SPARE, FEWEST - digits);
    }

    /** The variational conditions, for a certificate that holds. */
    static MeasureProof proof(Problem problem, Certificate certificate) {
        return new MeasureProof(problem, certificate);
    }

    MeasureOutcome outcome() {
        String reason = "the cuts kept changing";
        try {
            for (int round = 0; round < MOST_ROUNDS && spare <= MOST_SPARE; round++) {
                DropResolver.Resolution resolution =
                        new DropResolver(problem, frame, start, digits + spare, progress).resolve();
                Certificate certificate = resolution.certificate().withDigits(digits);
                progress.report("variational conditions");
                MeasureProof proof;
                try {
                    proof = proof(problem, certificate);
                } catch (IndeterminateException e) {
                    return conclude(
                            resolution, new Measure(Optional.of(String.valueOf(e.getMessage())), Optional.empty()));
                }
                if (proof.flaws().stream().anyMatch(MeasureFlaw::refuted)) {
                    reason = "the best candidate is not the equilibrium measure, as "
                            + proof.flaws().get(0).clause();
                    if (!repair(certificate, proof.flaws())) {
                        break;
                    }
                    continue;
                }
                int missing = proof.missingDigits();
                if (missing == 0) {
                    return conclude(resolution, proof.print());
                }
                reason = "its numbers lose more than " + MOST_SPARE + " digits to cancellation";
                spare += missing + 2;
            }
        } catch (IndeterminateException e) {
            reason = "the proof did not close, even at raised precision, because " + e.getMessage();
        }
        return new MeasureOutcome(problem, new Outcome.Failed(reason), Optional.empty());
    }

    private boolean repair(Certificate certificate, List<MeasureFlaw> flaws) {
        Optional<SupportRepair.Candidate> next = SupportRepair.of(problem, certificate, flaws, frame);
        next.ifPresent(candidate -> {
            problem = candidate.problem();
            start = candidate.start();
        });
        return next.isPresent();
    }

    private MeasureOutcome conclude(DropResolver.Resolution resolution, Measure measure) {
        Outcome outcome = Certifier.concluded(
                problem, resolution, resolution.certificate().withDigits(digits), progress);
        return new MeasureOutcome(
                problem, outcome, Optional.of(measure).filter(any -> outcome instanceof Outcome.Proved));
    }
}
