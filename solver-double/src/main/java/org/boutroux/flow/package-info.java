/** The double tier: the gradient flow and what it finds. Nothing here is proved. */
@NullMarked
package org.boutroux.flow;

import org.jspecify.annotations.NullMarked;
