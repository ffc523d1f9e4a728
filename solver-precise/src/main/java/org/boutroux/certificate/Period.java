package org.boutroux.certificate;

import java.util.Optional;

/**
 * Twice the integral of √Q dz between two branch points, on one of the two sheets.
 *
 * @param from one branch point
 * @param to the other
 * @param value the period; the other sheet gives its negative
 * @param via an exact point at which the path bends to avoid a pole or two close roots; without one, the path is the straight segment
 */
public record Period(Disc from, Disc to, Disc value, Optional<Disc> via) {
    /** Along the straight segment. */
    public Period(Disc from, Disc to, Disc value) {
        this(from, to, value, Optional.empty());
    }
}
