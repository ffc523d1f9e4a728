package org.boutroux.certificate;

import org.boutroux.flow.DropKind;

/**
 * A place where the genus drops.
 *
 * @param kind what met
 * @param at the zero that formed, or the point of E that dropped out
 * @param level |u| there
 */
public record Drop(DropKind kind, Disc at, Interval level) {}
