/**
 * What the facade returns: results, their solutions, and the comparison of the two tiers.
 *
 * <p>It uses no internal package.
 */
@NullMarked
package org.boutroux.result;

import org.jspecify.annotations.NullMarked;
