/**
 * The folder that holds a result, its pictures and its HTML report.
 *
 * <p>It may use {@code exact}, {@code proof}, {@code graph}, {@code picture}, {@code trajectory}, {@code pipeline}, {@code json}, {@code wording} and {@code files}.
 */
@NullMarked
package org.boutroux.internal.report;

import org.jspecify.annotations.NullMarked;
