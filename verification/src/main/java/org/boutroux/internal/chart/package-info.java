/**
 * Plots of a finished table.
 *
 * <p>It may use {@code sweep}, {@code tablefile}, {@code picture}, {@code exact} and {@code flow}.
 */
@NullMarked
package org.boutroux.internal.chart;

import org.jspecify.annotations.NullMarked;
