/**
 * The double tier: the gradient flow and what it finds. Nothing here is proved.
 *
 * <p>Of the internal packages it may use {@code flow}.
 */
@NullMarked
package org.boutroux.flow;

import org.jspecify.annotations.NullMarked;
