/**
 * Symja's exact check of a certificate, and closed forms.
 *
 * <p>It may use {@code exact}, and no ball of the proof.
 */
@NullMarked
package org.boutroux.internal.symbolic;

import org.jspecify.annotations.NullMarked;
