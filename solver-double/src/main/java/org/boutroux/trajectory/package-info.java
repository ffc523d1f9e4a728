/**
 * The critical graph of −Q dz², traced in doubles. Nothing here is proved.
 *
 * <p>Of the internal packages it may use {@code trajectory}.
 */
@NullMarked
package org.boutroux.trajectory;

import org.jspecify.annotations.NullMarked;
