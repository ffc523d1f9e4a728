package org.boutroux.certificate;

import java.util.List;

/**
 * What came of proving a certificate again.
 *
 * @param failures the claims that are false or could not be proved, each led by its field's name; empty if all hold
 * @param everyRay whether the Robin constant and the capacity are proved to lie in their intervals along every ray
 *     from a branch point. Only under {@link Status#RESIDUALS_CERTIFIED} do they depend on the ray, and there false
 *     means that they are proved for one ray alone.
 */
public record Audit(List<String> failures, boolean everyRay) {
    public Audit {
        failures = List.copyOf(failures);
    }
}
