/**
 * From text to expressions: lists, the notations of other systems, and points files.
 *
 * <p>Trusted: verification reads the numbers of a problem with {@link org.boutroux.internal.notation.ExpressionParser}.
 * It may use {@code exact}.
 */
@NullMarked
package org.boutroux.internal.notation;

import org.jspecify.annotations.NullMarked;
