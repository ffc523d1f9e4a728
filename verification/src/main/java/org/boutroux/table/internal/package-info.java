/** Grids, continuation, row formats and table files. Not part of the public interface. */
@NullMarked
package org.boutroux.table.internal;

import org.jspecify.annotations.NullMarked;
