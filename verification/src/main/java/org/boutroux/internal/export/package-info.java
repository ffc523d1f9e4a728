/**
 * A result in the languages of other systems.
 *
 * <p>It may use {@code json}, {@code graph}, {@code wording}, {@code picture}, {@code trajectory}, {@code pipeline} and {@code exact}.
 */
@NullMarked
package org.boutroux.internal.export;

import org.jspecify.annotations.NullMarked;
