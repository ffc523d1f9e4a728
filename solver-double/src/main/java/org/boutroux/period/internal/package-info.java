/** Integrals of √Q in doubles: graded quadrature, cycles and the expansion at infinity. */
@NullMarked
package org.boutroux.period.internal;

import org.jspecify.annotations.NullMarked;
