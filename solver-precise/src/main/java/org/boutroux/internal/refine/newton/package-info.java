/**
 * Newton's method at rising precision, as a candidate for the proof.
 *
 * <p>It may use {@code proof} and {@code refine.linear}.
 */
@NullMarked
package org.boutroux.internal.refine.newton;

import org.jspecify.annotations.NullMarked;
