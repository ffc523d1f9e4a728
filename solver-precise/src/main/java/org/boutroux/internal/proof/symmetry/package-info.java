/**
 * Exact solutions from symmetry: rotations and reflections confirmed in exact arithmetic, and what they force.
 *
 * <p>Trusted: a proof rests on it. It may use {@code exact} and the other packages of {@code proof}.
 */
@NullMarked
package org.boutroux.internal.proof.symmetry;

import org.jspecify.annotations.NullMarked;
