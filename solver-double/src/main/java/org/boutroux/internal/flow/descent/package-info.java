/**
 * One run of the flow in doubles: the problem's frame, the equations, the steps and their result.
 *
 * <p>It may use {@code flow.period}, {@code flow.cluster} and, for its long integers, {@code proof.ball}.
 */
@NullMarked
package org.boutroux.internal.flow.descent;

import org.jspecify.annotations.NullMarked;
