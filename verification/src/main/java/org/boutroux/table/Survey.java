package org.boutroux.table;

import java.util.List;
import org.boutroux.certificate.Status;

/**
 * The transitions that were found in a range. Two that lie between the same two samples can be missed.
 *
 * @param crossings the genus drops, in ascending order of the parameter
 * @param branches how many branches were followed
 * @param notes in sentences, what was seen in doubles but is no crossing: a branch that was lost, a drop that lasts
 * @param encounters where a root of S meets another root or a point of E, in ascending order
 */
public record Survey(List<Crossing> crossings, int branches, List<String> notes, List<Encounter> encounters) {
    public Survey {
        crossings = List.copyOf(crossings);
        notes = List.copyOf(notes);
        encounters = List.copyOf(encounters);
    }

    /** With no encounters. */
    public Survey(List<Crossing> crossings, int branches, List<String> notes) {
        this(crossings, branches, notes, List.of());
    }

    /** Whether the proof of some crossing did not close. */
    public boolean anyFailed() {
        return crossings.stream().anyMatch(crossing -> crossing.status() == Status.FAILED);
    }
}
