/**
 * Each sentence that states a claim, once, and numbers shortened so that they stay true.
 *
 * <p>It uses no other package of this module.
 */
@NullMarked
package org.boutroux.internal.wording;

import org.jspecify.annotations.NullMarked;
