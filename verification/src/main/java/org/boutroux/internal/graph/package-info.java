/**
 * From a solution's printed numbers to its critical graph and its ribbon graph. Nothing here is proved.
 *
 * <p>It may use {@code trajectory}.
 */
@NullMarked
package org.boutroux.internal.graph;

import org.jspecify.annotations.NullMarked;
