/**
 * The threads that long work runs on: its parallel pieces, and its cancellation.
 *
 * <p>Trusted: a proof rests on it. It uses the JDK alone.
 */
@NullMarked
package org.boutroux.internal.threads;

import org.jspecify.annotations.NullMarked;
