package org.boutroux.certificate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.claims.CertificateVerifier;
import org.boutroux.internal.proof.claims.ChartImage;
import org.boutroux.internal.proof.claims.ExistenceProof;
import org.boutroux.internal.proof.measure.ExactFactors;
import org.boutroux.internal.proof.symmetry.SymmetryProof;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.internal.symbolic.ClosedForm;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;

/**
 * Decides whether a certificate that is not {@code certified} proves an exact solution all the same. {@code certify} and
 * {@code verify} take the same routes, from the problem and the printed discs alone, so a result needs no witness.
 */
final class Existence {
    private final Problem problemInZ;
    private final Certificate certificateInZ;
    /** These two are the chart's. */
    private final Problem problem;

    private final Certificate certificate;

    /** For a certificate whose other claims hold. */
    Existence(Problem problem, Certificate certificate) {
        this.problemInZ = problem;
        this.certificateInZ = certificate;
        this.problem = problem.chart();
        this.certificate = certificate.inChart();
    }

    /** One route's proof. It is empty, or throws an {@link IndeterminateException}, if that route finds none. */
    private Optional<ExistenceProof> attempt(ExactReason.Kind route) {
        return switch (route) {
            case SYMMETRY -> SymmetryProof.existence(problem, certificate, Linearisation::hint);
            case CLOSED_FORM -> ClosedFormRoots.existence(problemInZ, certificateInZ);
        };
    }

    /** The certificate with the claim of existence, if some route proves it, or else as it is. */
    Certificate claimed() {
        if (certificate.existenceProved()) {
            return certificateInZ;
        }
        for (ExactReason.Kind route : ExactReason.Kind.values()) {
            Optional<ExistenceProof> proof = proof(route);
            if (proof.isPresent()) {
                Certificate exact = certificate.withExistence(proof.get().reasons());
                return certificateInZ.chart().isEmpty()
                        ? exact
                        : new ChartImage(problemInZ, exact).print(certificateInZ.digits());
            }
        }
        return certificateInZ;
    }

    /** The proof of what the certificate claims beyond its status, which is empty if it claims no more. Throws an {@link IndeterminateException} that names the field, if there is none. */
    Optional<ExistenceProof> confirmed() {
        List<Drop> drops = certificate.drops();
        if (certificate.status() == Status.CERTIFIED
                || !(certificate.existenceProved() || drops.stream().anyMatch(Drop::exact))) {
            return Optional.empty();
        }
        String failure =
                "existence_proved: neither a symmetry nor a closed form proves an exact solution in these discs";
        for (ExactReason.Kind route : ExactReason.Kind.values()) {
            Optional<ExistenceProof> proof = proof(route);
            if (proof.isPresent() && givesStatedReasons(proof.get())) {
                return proof;
            }
            failure = proof.isPresent()
                    ? "drops: an exact solution exists, but not for the reasons that they give"
                    : failure;
        }
        throw new IndeterminateException(failure);
    }

    private boolean givesStatedReasons(ExistenceProof proof) {
        List<Drop> drops = certificate.drops();
        return IntStream.range(0, drops.size())
                .allMatch(k -> drops.get(k)
                        .because()
                        .map(proof.reasons().get(k)::equals)
                        .orElse(true));
    }

    /** The factors of a closed form, if one is proved to have its zeros and its values in the discs. No point of E may drop out. */
    Optional<ExactFactors> factors() {
        return proof(ExactReason.Kind.CLOSED_FORM)
                .flatMap(proved -> ClosedForm.find(problemInZ, List.of(), certificateInZ))
                .map(form -> new ExactFactors(
                        form.zeros(0, true, false),
                        IntStream.rangeClosed(1, certificateInZ.sRoots().size())
                                .mapToObj(k -> form.zeros(k, false, false))
                                .toList()));
    }

    private Optional<ExistenceProof> proof(ExactReason.Kind route) {
        try {
            return attempt(route)
                    .filter(proof -> proof.roots()
                            .map(roots -> CertificateVerifier.ofExactSolution(
                                            problem, certificate, roots, Linearisation::hint)
                                    .failures()
                                    .isEmpty())
                            .orElse(certificate.status() == Status.CERTIFIED_REDUCED));
        } catch (IndeterminateException | InvalidInputException notProved) {
            // An exact number may pass the limits on size on the way.
            return Optional.empty();
        }
    }
}
