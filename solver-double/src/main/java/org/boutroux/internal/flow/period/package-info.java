/**
 * Periods, levels and expansions of a differential in doubles.
 *
 * <p>It uses no other internal package.
 */
@NullMarked
package org.boutroux.internal.flow.period;

import org.jspecify.annotations.NullMarked;
