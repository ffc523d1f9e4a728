/**
 * Finds a start for the refinement where points or poles are closer than doubles can resolve.
 *
 * <p>It may use {@code proof}, {@code flow.descent} and {@code refine.newton}.
 */
@NullMarked
package org.boutroux.internal.refine.widening;

import org.jspecify.annotations.NullMarked;
