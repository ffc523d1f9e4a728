package org.boutroux.table;

import java.util.List;

/**
 * The phase transitions that were found in a range. A phase that begins and ends between two samples is missed.
 *
 * @param transitions in ascending order of the parameter
 * @param notes in sentences, where no measure was found
 */
public record PhaseSurvey(List<PhaseTransition> transitions, List<String> notes) {
    public PhaseSurvey {
        transitions = List.copyOf(transitions);
        notes = List.copyOf(notes);
    }
}
