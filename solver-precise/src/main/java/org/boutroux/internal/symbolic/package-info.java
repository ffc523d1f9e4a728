/**
 * Symja's exact check of a certificate's polar parts and residues, closed forms, and the equations of end points.
 *
 * <p>It may use {@code threads}, and nothing of the proof: the input reaches it as exact or rounded decimals.
 */
@NullMarked
package org.boutroux.internal.symbolic;

import org.jspecify.annotations.NullMarked;
