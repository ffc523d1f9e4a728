/**
 * A result in the languages of other systems.
 *
 * <p>It may use {@code wording} and {@code picture}.
 */
@NullMarked
package org.boutroux.internal.export;

import org.jspecify.annotations.NullMarked;
