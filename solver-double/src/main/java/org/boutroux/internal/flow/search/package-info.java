/**
 * Which runs of the flow are made: seeded starts, the search for every solution, and continuation.
 *
 * <p>It may use {@code threads} and the other packages of {@code flow}.
 */
@NullMarked
package org.boutroux.internal.flow.search;

import org.jspecify.annotations.NullMarked;
