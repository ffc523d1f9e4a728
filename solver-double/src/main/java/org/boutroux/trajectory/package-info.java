/** The critical graph of −Q dz², traced in doubles. Nothing here is proved. */
@NullMarked
package org.boutroux.trajectory;

import org.jspecify.annotations.NullMarked;
