/**
 * The one internal type that a released signature names, and which therefore cannot move.
 *
 * <p>Trusted: a proof rests on it. It uses the JDK alone.
 */
@NullMarked
package org.boutroux.problem.internal;

import org.jspecify.annotations.NullMarked;
