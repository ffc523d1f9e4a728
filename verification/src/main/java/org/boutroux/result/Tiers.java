package org.boutroux.result;

import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Refinement;

/**
 * The two tiers side by side. These are diagnostics, not claims.
 *
 * @param flow what the double tier did
 * @param precise what the precise tier did, if it proved the solution
 * @param sAgreement for each proved root of S, the digits of scale to which the double tier had a root there
 * @param deltaAgreement the same for Δ
 * @param seconds how long each took, where it was timed
 */
public record Tiers(
        FlowRun flow,
        Optional<Refinement> precise,
        List<Double> sAgreement,
        List<Double> deltaAgreement,
        Optional<Seconds> seconds) {
    public Tiers {
        sAgreement = List.copyOf(sAgreement);
        deltaAgreement = List.copyOf(deltaAgreement);
    }

    /**
     * The double tier's answer, after it merged any clusters. The radii of its discs are 0 and mean nothing.
     *
     * @param genus the genus it found
     * @param sRoots its roots of S
     * @param deltaRoots its roots of Δ
     * @param iterations the steps of the flow
     * @param restarts the starts given up before the one that converged
     * @param log10Residuals the size of the scaled residual, step by step
     * @param condition an estimate of the Jacobian's condition number; it may be infinite
     */
    public record FlowRun(
            int genus,
            List<Disc> sRoots,
            List<Disc> deltaRoots,
            int iterations,
            int restarts,
            List<Double> log10Residuals,
            double condition) {
        public FlowRun {
            sRoots = List.copyOf(sRoots);
            deltaRoots = List.copyOf(deltaRoots);
            log10Residuals = List.copyOf(log10Residuals);
        }
    }

    /**
     * Wall-clock times.
     *
     * @param flow the double tier; after a search, the whole search
     * @param precise the precise tier, or 0 if it did not run
     */
    public record Seconds(double flow, double precise) {}
}
