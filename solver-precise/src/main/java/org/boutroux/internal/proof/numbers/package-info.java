/**
 * Between balls and exact numbers: expressions coming in, and decimals going out.
 *
 * <p>Trusted: a proof rests on it. It may use {@code proof.ball} and {@code exact}.
 */
@NullMarked
package org.boutroux.internal.proof.numbers;

import org.jspecify.annotations.NullMarked;
