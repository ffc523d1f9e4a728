/** The folder that {@code --out} writes, and its HTML report. */
@NullMarked
package org.boutroux.report.internal;

import org.jspecify.annotations.NullMarked;
