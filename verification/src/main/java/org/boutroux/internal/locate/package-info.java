/**
 * Looks for transitions along a parameter, and has each proved.
 *
 * <p>It may use {@code sweep}, {@code flow}, {@code refine}, {@code proof} and {@code wording}.
 */
@NullMarked
package org.boutroux.internal.locate;

import org.jspecify.annotations.NullMarked;
