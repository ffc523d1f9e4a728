/** Verified tables over one or two parameters, and the parameter values at which the genus drops. */
@NullMarked
package org.boutroux.table;

import org.jspecify.annotations.NullMarked;
