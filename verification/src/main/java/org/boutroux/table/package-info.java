/**
 * Verified tables over one or two parameters, and the parameter values at which the genus drops.
 *
 * <p>Of the internal packages it may use {@code tablefile}, {@code locate} and {@code exact}.
 */
@NullMarked
package org.boutroux.table;

import org.jspecify.annotations.NullMarked;
