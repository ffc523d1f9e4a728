/**
 * Decides which genus drops to keep, and looks for transitions, as candidates for the proof.
 *
 * <p>It may use {@code proof} and the other packages of {@code refine}.
 */
@NullMarked
package org.boutroux.internal.refine.drops;

import org.jspecify.annotations.NullMarked;
