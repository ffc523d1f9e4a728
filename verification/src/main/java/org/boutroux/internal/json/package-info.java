/**
 * The formats of results and problem files.
 *
 * <p>It may use {@code wording} and {@code notation}.
 */
@NullMarked
package org.boutroux.internal.json;

import org.jspecify.annotations.NullMarked;
