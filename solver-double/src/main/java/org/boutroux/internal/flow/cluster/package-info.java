/**
 * Groups of roots that may be one zero, and the forms that merging them gives.
 *
 * <p>It may use {@code flow.period}.
 */
@NullMarked
package org.boutroux.internal.flow.cluster;

import org.jspecify.annotations.NullMarked;
