/**
 * Exact numbers as expression trees: their arithmetic, their zero tests, and what makes a problem valid.
 *
 * <p>Trusted: a proof rests on it. It may use {@code proof.ball} and {@code threads}.
 */
@NullMarked
package org.boutroux.internal.exact;

import org.jspecify.annotations.NullMarked;
