/** Deciding, by refinement and proof, which genus drops are only apparent. */
@NullMarked
package org.boutroux.reduced.internal;

import org.jspecify.annotations.NullMarked;
