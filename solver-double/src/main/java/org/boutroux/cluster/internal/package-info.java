/** Finds the roots that have met at a genus drop, and merges them. */
@NullMarked
package org.boutroux.cluster.internal;

import org.jspecify.annotations.NullMarked;
