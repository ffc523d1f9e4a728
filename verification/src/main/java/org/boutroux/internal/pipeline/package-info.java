/**
 * Runs the two tiers, compares them, and proves a whole result again.
 *
 * <p>It may use {@code json} and {@code wording}.
 */
@NullMarked
package org.boutroux.internal.pipeline;

import org.jspecify.annotations.NullMarked;
