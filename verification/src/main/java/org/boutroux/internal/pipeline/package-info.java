/**
 * Runs the two tiers, compares them, and proves a whole result again.
 *
 * <p>It may use {@code flow.descent}, {@code flow.balayage}, {@code json}, {@code wording} and {@code threads}.
 */
@NullMarked
package org.boutroux.internal.pipeline;

import org.jspecify.annotations.NullMarked;
