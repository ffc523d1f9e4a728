/**
 * From the text of a rational function to its zeros and poles with their orders. Only pictures rest on it.
 *
 * <p>It may use {@code exact}, {@code notation} and {@code trajectory}.
 */
@NullMarked
package org.boutroux.internal.rational;

import org.jspecify.annotations.NullMarked;
