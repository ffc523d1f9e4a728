package org.boutroux.certificate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * How the precise tier got its answer. These are diagnostics, not claims.
 *
 * @param steps the steps taken, in order
 * @param workingDigits the precision at which the proof closed
 * @param condition an estimate of the Jacobian's condition number in the maximum norm
 * @param start the residuals of the double tier's solution, where they could be measured
 * @param end the residuals over the certificate's discs
 */
public record Refinement(
        List<Step> steps, int workingDigits, BigDecimal condition, Optional<Residuals> start, Residuals end) {
    public Refinement {
        steps = List.copyOf(steps);
    }

    /**
     * One step in Apfloat.
     *
     * @param newton true for a Newton step, false for a step of the flow near a genus drop
     * @param digits its working precision
     * @param log10Residual the size of the scaled residual before the step
     */
    public record Step(boolean newton, int digits, double log10Residual) {}
}
