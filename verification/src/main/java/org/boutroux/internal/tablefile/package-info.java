/**
 * Table files: their formats, writing and resuming them, and merging shards.
 *
 * <p>It may use {@code sweep}, {@code pipeline}, {@code json}, {@code wording}, {@code files} and {@code picture}.
 */
@NullMarked
package org.boutroux.internal.tablefile;

import org.jspecify.annotations.NullMarked;
