package org.boutroux.certificate;

import java.util.Locale;

/** How the support of an equilibrium measure changes. Each kind names a feature that it has on one side only. */
public enum SupportChangeKind {
    /** A gap opens within a cut. */
    SPLIT,
    /** A cut appears away from the others. */
    BIRTH,
    /** A cut reaches an end of the set, so that its edge is hard. */
    EDGE;

    /** The name used in JSON. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
