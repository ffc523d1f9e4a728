/**
 * That a solution is the equilibrium measure of a potential, and the numbers of that measure.
 *
 * <p>Trusted: a proof rests on it. It may use {@code exact} and the other packages of {@code proof}.
 */
@NullMarked
package org.boutroux.internal.proof.measure;

import org.jspecify.annotations.NullMarked;
