/** Midpoint-radius arithmetic. Every operation returns a ball that holds the exact result for all arguments in the balls given, or throws. */
@NullMarked
package org.boutroux.ball.internal;

import org.jspecify.annotations.NullMarked;
