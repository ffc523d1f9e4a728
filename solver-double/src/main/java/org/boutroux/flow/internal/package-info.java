/** The flow's equations, steps, starts, search and continuation. */
@NullMarked
package org.boutroux.flow.internal;

import org.jspecify.annotations.NullMarked;
