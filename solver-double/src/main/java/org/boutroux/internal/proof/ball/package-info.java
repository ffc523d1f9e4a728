/**
 * Ball arithmetic and the elementary functions.
 *
 * <p>Trusted: a proof rests on it. It may use {@code threads}.
 */
@NullMarked
package org.boutroux.internal.proof.ball;

import org.jspecify.annotations.NullMarked;
