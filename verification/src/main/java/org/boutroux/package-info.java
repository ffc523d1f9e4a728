/** The facade: solve, certify, verify and evaluate through {@link org.boutroux.Boutroux}. */
@NullMarked
package org.boutroux;

import org.jspecify.annotations.NullMarked;
