/**
 * The formats of results and problem files.
 *
 * <p>It may use {@code graph}, {@code wording}, {@code notation} and {@code exact}.
 */
@NullMarked
package org.boutroux.internal.json;

import org.jspecify.annotations.NullMarked;
