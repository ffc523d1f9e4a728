package org.boutroux.certificate;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Progress;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.measure.ExactFactors;
import org.boutroux.internal.proof.measure.MeasureFlaw;
import org.boutroux.internal.proof.measure.MeasureProof;
import org.boutroux.internal.refine.drops.DropResolver;
import org.boutroux.internal.refine.drops.SupportRepair;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.internal.symbolic.MomentResidues;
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
        this.spare = Math.max(SPARE + lostDigits(approximation), FEWEST - digits);
    }

    /** About what the shortest cut loses by its length, and its mass by the number of factors in the density. */
    private static int lostDigits(Approximation approximation) {
        double[] edges = Stream.concat(
                        approximation.deltaRoots().stream(),
                        approximation.problem().points().stream().map(point -> point.value(30)))
                .mapToDouble(edge -> approximation
                        .frame()
                        .toFrame(edge.re(), BigDecimal.ZERO)
                        .getReal())
                .sorted()
                .toArray();
        double shortest = IntStream.range(1, edges.length)
                .mapToDouble(k -> edges[k] - edges[k - 1])
                .reduce(1, Math::min);
        return (int) Math.ceil(StrictMath.log10(Math.max(1, edges.length / 4.0) / Math.max(1e-16, shortest)));
    }

    /** The variational conditions, for a certificate that holds. What balls leave undecided, a closed form may decide. */
    static MeasureProof proof(Problem problem, Certificate certificate) {
        Supplier<Optional<ExactFactors>> exact = () -> new Existence(problem, certificate).factors();
        if (certificate.status() != Status.CERTIFIED) {
            return new MeasureProof(problem, certificate, exact.get());
        }
        MeasureProof proof = new MeasureProof(problem, certificate, Optional.empty());
        return proof.flaws().isEmpty() || proof.flaws().get(0).refuted()
                ? proof
                : exact.get()
                        .map(factors -> new MeasureProof(problem, certificate, Optional.of(factors)))
                        .orElse(proof);
    }

    MeasureOutcome outcome() {
        MeasureOutcome first = attempt();
        if (!(first.outcome() instanceof Outcome.Proved proved)
                || isProved(first)
                || !moveTo(SupportRepair.softened(problem, proved.certificate(), frame))) {
            return first;
        }
        MeasureOutcome second = attempt();
        return isProved(second) ? second : first;
    }

    private static boolean isProved(MeasureOutcome outcome) {
        return outcome.measure().filter(Measure::proved).isPresent();
    }

    private MeasureOutcome attempt() {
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
                    if (!moveTo(SupportRepair.of(problem, certificate, proof.flaws(), frame))) {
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

    private boolean moveTo(Optional<SupportRepair.Candidate> next) {
        next.ifPresent(candidate -> {
            problem = candidate.problem();
            start = candidate.start();
        });
        return next.isPresent();
    }

    private MeasureOutcome conclude(DropResolver.Resolution resolution, Measure measure) {
        Certificate certificate = resolution.certificate().withDigits(digits);
        Outcome outcome = measure.values()
                .flatMap(values -> MomentResidues.disagreement(problem, certificate, values.moments()))
                .<Outcome>map(what ->
                        new Outcome.Failed(what + "; this is a fault in Boutroux, so please report the problem"))
                .orElseGet(() -> Certifier.concluded(problem, resolution, certificate, progress));
        return new MeasureOutcome(
                problem, outcome, Optional.of(measure).filter(any -> outcome instanceof Outcome.Proved));
    }
}
