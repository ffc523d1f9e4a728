/** Integrals of algebraic functions over [0, 1], with proved truncation and rounding bounds. */
@NullMarked
package org.boutroux.quadrature.internal;

import org.jspecify.annotations.NullMarked;
