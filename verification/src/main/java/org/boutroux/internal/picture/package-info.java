/**
 * Plots, and writing them as SVG, PNG and TikZ.
 *
 * <p>It may use {@code graph}, {@code trajectory} and {@code wording}.
 */
@NullMarked
package org.boutroux.internal.picture;

import org.jspecify.annotations.NullMarked;
