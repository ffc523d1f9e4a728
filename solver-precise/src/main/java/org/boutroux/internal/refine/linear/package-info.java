/**
 * Approximate inverses and linear solves in Apfloat, as candidates for the proof.
 *
 * <p>It may use {@code flow.descent}, {@code proof} and {@code threads}.
 */
@NullMarked
package org.boutroux.internal.refine.linear;

import org.jspecify.annotations.NullMarked;
