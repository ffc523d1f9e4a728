/**
 * Critical trajectories and level lines in doubles, for pictures.
 *
 * <p>It may use {@code flow.period} and {@code threads}.
 */
@NullMarked
package org.boutroux.internal.trajectory;

import org.jspecify.annotations.NullMarked;
