package org.boutroux.certificate;

/**
 * Twice the integral of √Q dz along the straight segment between two branch points, on one of the two sheets.
 *
 * @param from one branch point
 * @param to the other
 * @param value the period; the other sheet gives its negative
 */
public record Period(Disc from, Disc to, Disc value) {}
