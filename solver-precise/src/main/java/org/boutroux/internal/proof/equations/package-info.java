/**
 * The differential in balls, its equations and levels, and Krawczyk's test.
 *
 * <p>Trusted: a proof rests on it. It may use {@code proof.ball}, {@code proof.numbers} and {@code proof.quadrature}.
 */
@NullMarked
package org.boutroux.internal.proof.equations;

import org.jspecify.annotations.NullMarked;
