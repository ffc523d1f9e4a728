/** The equations in balls and Krawczyk's test. With the balls and the quadrature, this is what a proof rests on. */
@NullMarked
package org.boutroux.proof.internal;

import org.jspecify.annotations.NullMarked;
