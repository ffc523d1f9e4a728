package org.boutroux.certificate;

import java.util.Optional;
import org.boutroux.problem.Problem;

/**
 * What came of an attempt to prove an equilibrium measure.
 *
 * @param problem the Boutroux problem of the measure. It differs from the approximation's if the proof found a cut, a gap
 *     or a change of edge that doubles could not see.
 * @param outcome the proof of its solution
 * @param measure present unless that failed
 */
public record MeasureOutcome(Problem problem, Outcome outcome, Optional<Measure> measure) {}
