package org.boutroux.table;

import java.math.BigDecimal;
import java.util.Optional;
import org.boutroux.certificate.Meeting;
import org.boutroux.certificate.MeetingKind;
import org.boutroux.certificate.Status;

/**
 * A parameter value at which a root of S meets another root or a point of E.
 *
 * @param status the proof's, or else {@code APPROXIMATE}: only doubles saw it, and it may be a near miss
 * @param kind what the root meets
 * @param branch the number of the first branch on which it was seen, from 1. This is not proved.
 * @param estimate the value as doubles found it
 * @param proof the enclosure of the value, if it is proved
 * @param reason why not, if it is not
 */
public record Encounter(
        Status status,
        MeetingKind kind,
        int branch,
        BigDecimal estimate,
        Optional<Meeting> proof,
        Optional<String> reason) {}
