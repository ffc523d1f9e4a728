/**
 * From text to expressions: lists, the notations of other systems, and points files.
 *
 * <p>It may use {@code exact}.
 */
@NullMarked
package org.boutroux.internal.notation;

import org.jspecify.annotations.NullMarked;
