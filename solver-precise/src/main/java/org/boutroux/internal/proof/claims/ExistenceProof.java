package org.boutroux.internal.proof.claims;

import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.ExactReason;

/**
 * What a proof of existence has shown: the problem as posed has an exact solution of a certificate's form. That the printed
 * discs hold its roots and its values is left to {@link CertificateVerifier#ofExactSolution}.
 *
 * @param reasons for each of the certificate's drops, why its level is exactly 0
 * @param roots that solution's roots; empty if it is the one of which {@code certified-reduced} speaks already
 */
public record ExistenceProof(List<ExactReason> reasons, Optional<ExactRoots> roots) {
    public ExistenceProof {
        reasons = List.copyOf(reasons);
    }
}
