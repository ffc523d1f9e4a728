package org.boutroux.certificate;

import java.util.Optional;

/** What came of an attempt to certify. */
public sealed interface Outcome {
    /**
     * The proof closed and the symbolic check agreed.
     *
     * @param certificate the claims
     * @param symbolic Symja's check of them
     * @param refinement how they were reached
     * @param apparentDrop after a near drop, the reduced problem that was tried first, for comparison: the levels of
     *     its drops show why it was given up. Its status is {@link Status#APPROXIMATE}, as it does not solve the
     *     problem as posed.
     */
    record Proved(
            Certificate certificate, SymbolicCheck symbolic, Refinement refinement, Optional<Certificate> apparentDrop)
            implements Outcome {}

    /**
     * Nothing is proved.
     *
     * @param reason what stopped the proof, and what to try
     */
    record Failed(String reason) implements Outcome {}
}
