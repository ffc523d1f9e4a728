/**
 * Ball arithmetic and the elementary functions.
 *
 * <p>Trusted: a proof rests on it. It uses the JDK alone.
 */
@NullMarked
package org.boutroux.internal.proof.ball;

import org.jspecify.annotations.NullMarked;
