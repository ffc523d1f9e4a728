package org.boutroux.result;

import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.SymbolicCheck;

/**
 * One solution, or one attempt at a solution.
 *
 * @param status what is proved
 * @param reason for a failed solution, what stopped it and what to try
 * @param values the numbers, unless it failed. Under {@link Status#APPROXIMATE} their radii are 0 and mean nothing;
 *     {@link #certificate()} gives only numbers that are proved.
 * @param symbolic Symja's check, for a proved solution
 * @param tiers the two tiers side by side
 * @param crossCheck how near the solution is to a genus drop
 * @param measure for a proved solution of an equilibrium problem, its measure
 */
public record Solution(
        Status status,
        Optional<String> reason,
        Optional<Certificate> values,
        Optional<SymbolicCheck> symbolic,
        Optional<Tiers> tiers,
        Optional<CrossCheck> crossCheck,
        Optional<Measure> measure) {

    public Solution {
        if (measure.isPresent() && (status == Status.APPROXIMATE || status == Status.FAILED)) {
            throw new IllegalArgumentException("only a proved solution has a measure");
        }
        if (status != (values.isPresent() ? values.get().status() : Status.FAILED)) {
            throw new IllegalArgumentException("the status " + status.label() + " is not that of the values");
        }
    }

    /** With no measure. */
    public Solution(
            Status status,
            Optional<String> reason,
            Optional<Certificate> values,
            Optional<SymbolicCheck> symbolic,
            Optional<Tiers> tiers,
            Optional<CrossCheck> crossCheck) {
        this(status, reason, values, symbolic, tiers, crossCheck, Optional.empty());
    }

    /** The same with this measure, or with none. */
    public Solution withMeasure(Optional<Measure> other) {
        return new Solution(status, reason, values, symbolic, tiers, crossCheck, other);
    }

    /** An attempt that found nothing, for {@code reason}. */
    public static Solution failed(String reason) {
        return new Solution(
                Status.FAILED,
                Optional.of(reason),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Whether the radii are proved. The {@link #status()} says what they enclose. */
    public boolean proved() {
        return status != Status.APPROXIMATE && status != Status.FAILED;
    }

    /**
     * The proved numbers.
     *
     * @throws IllegalStateException with the reason, if nothing is proved
     */
    public Certificate certificate() {
        if (!proved()) {
            throw new IllegalStateException("nothing is proved: " + reason.orElse("only the double tier ran"));
        }
        return values.orElseThrow();
    }
}
