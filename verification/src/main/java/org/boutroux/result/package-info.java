/** What the facade returns: results, their solutions, and the comparison of the two tiers. */
@NullMarked
package org.boutroux.result;

import org.jspecify.annotations.NullMarked;
