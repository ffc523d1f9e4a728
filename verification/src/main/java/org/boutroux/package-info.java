/**
 * The facade: solve, certify, verify and evaluate through {@link org.boutroux.Boutroux}.
 *
 * <p>Of the internal packages it may use {@code pipeline}, {@code json}, {@code files} and {@code threads}.
 */
@NullMarked
package org.boutroux;

import org.jspecify.annotations.NullMarked;
