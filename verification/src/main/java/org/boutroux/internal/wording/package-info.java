/**
 * Each sentence that states a claim, once, and numbers shortened so that they stay true.
 *
 * <p>It uses the public values of results and tables, and no other internal package of this module.
 */
@NullMarked
package org.boutroux.internal.wording;

import org.jspecify.annotations.NullMarked;
