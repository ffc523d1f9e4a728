/** The tracer of trajectories, and the level function on a grid. */
@NullMarked
package org.boutroux.trajectory.internal;

import org.jspecify.annotations.NullMarked;
