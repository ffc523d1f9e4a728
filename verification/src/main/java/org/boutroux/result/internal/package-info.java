/** Building, checking, wording and storing results. Not for use outside Boutroux. */
@NullMarked
package org.boutroux.result.internal;

import org.jspecify.annotations.NullMarked;
