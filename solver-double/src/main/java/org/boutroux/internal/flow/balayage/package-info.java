/**
 * The support of an equilibrium measure, in doubles: which Boutroux problem it solves, and a start for that.
 *
 * <p>It may use {@code threads} and the other packages of {@code flow}.
 */
@NullMarked
package org.boutroux.internal.flow.balayage;

import org.jspecify.annotations.NullMarked;
