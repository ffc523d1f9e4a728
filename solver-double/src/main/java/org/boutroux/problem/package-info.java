/**
 * The exact problem: numbers as expressions, and the notations in which they are read.
 *
 * <p>Of the internal packages it may use {@code exact} and {@code notation}.
 */
@NullMarked
package org.boutroux.problem;

import org.jspecify.annotations.NullMarked;
