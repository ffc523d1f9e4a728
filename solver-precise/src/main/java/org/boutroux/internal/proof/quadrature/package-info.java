/**
 * Integrals with every truncation and rounding error bounded.
 *
 * <p>Trusted: a proof rests on it. It may use {@code proof.ball} and {@code threads}.
 */
@NullMarked
package org.boutroux.internal.proof.quadrature;

import org.jspecify.annotations.NullMarked;
