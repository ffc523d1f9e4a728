/**
 * Plots of a finished table.
 *
 * <p>It may use {@code sweep}, {@code tablefile} and {@code picture}.
 */
@NullMarked
package org.boutroux.internal.chart;

import org.jspecify.annotations.NullMarked;
