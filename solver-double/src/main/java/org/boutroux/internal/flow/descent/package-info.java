/**
 * One run of the flow in doubles: the problem's frame, the equations, the steps and their result.
 *
 * <p>It may use {@code flow.period} and {@code flow.cluster}.
 */
@NullMarked
package org.boutroux.internal.flow.descent;

import org.jspecify.annotations.NullMarked;
