package org.boutroux.certificate;

import java.util.Optional;
import org.boutroux.flow.DropKind;

/**
 * A place where the genus drops.
 *
 * @param kind what met
 * @param at the zero that formed, or the point of E that dropped out
 * @param level |u| there
 * @param because why the level is exactly 0, if that is proved. Certifying gives every drop a reason if the certificate's {@link
 *     Certificate#existenceProved() existence is proved}, and otherwise none.
 */
public record Drop(DropKind kind, Disc at, Interval level, Optional<ExactReason> because) {
    /** A drop that is not proved to be exact. */
    public Drop(DropKind kind, Disc at, Interval level) {
        this(kind, at, level, Optional.empty());
    }

    /** Whether the level is proved to be exactly 0; false means "not proved". */
    public boolean exact() {
        return because.isPresent();
    }
}
