/**
 * What a certificate claims: printing it, the conditions of each status, and proving it again.
 *
 * <p>Trusted: a proof rests on it. It may use {@code exact} and the other packages of {@code proof}.
 */
@NullMarked
package org.boutroux.internal.proof.claims;

import org.jspecify.annotations.NullMarked;
