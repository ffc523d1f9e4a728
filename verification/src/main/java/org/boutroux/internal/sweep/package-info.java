/**
 * Follows branches of solutions over a grid of parameters, in doubles.
 *
 * <p>It may use {@code flow}, {@code proof.claims} and {@code wording}.
 */
@NullMarked
package org.boutroux.internal.sweep;

import org.jspecify.annotations.NullMarked;
