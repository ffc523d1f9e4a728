package org.boutroux.table;

import java.math.BigDecimal;
import java.util.Optional;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.flow.DropKind;

/**
 * A parameter value at which a branch meets a genus drop.
 *
 * @param status the proof's; else {@code APPROXIMATE} if no proof applies, and {@code FAILED} if it did not close
 * @param kind what meets
 * @param branch the branch's number, from 1. Branches are followed in doubles, so this is not proved.
 * @param estimate the value as doubles found it
 * @param proof the enclosure of the value, if it is proved
 * @param reason why not, if it is not
 */
public record Crossing(
        Status status,
        DropKind kind,
        int branch,
        BigDecimal estimate,
        Optional<Transition> proof,
        Optional<String> reason) {}
