/**
 * Periods, levels and expansions of a differential in doubles.
 *
 * <p>It may use {@code threads}.
 */
@NullMarked
package org.boutroux.internal.flow.period;

import org.jspecify.annotations.NullMarked;
