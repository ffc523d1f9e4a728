/** Symja's exact check of a certificate's polar part and coefficients. Not promised. */
@NullMarked
package org.boutroux.symbolic.internal;

import org.jspecify.annotations.NullMarked;
