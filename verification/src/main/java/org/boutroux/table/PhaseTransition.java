package org.boutroux.table;

import java.math.BigDecimal;
import java.util.Optional;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.SupportChange;
import org.boutroux.certificate.SupportChangeKind;

/**
 * A parameter value at which the support of an equilibrium measure changes its form.
 *
 * @param status {@code CERTIFIED}, or {@code APPROXIMATE} if only doubles saw it
 * @param kind how it changes
 * @param estimate the value as doubles found it
 * @param proof the enclosure of the value, if it is proved
 * @param reason why not, if it is not
 */
public record PhaseTransition(
        Status status,
        SupportChangeKind kind,
        BigDecimal estimate,
        Optional<SupportChange> proof,
        Optional<String> reason) {}
