/** Plots, their SVG, PNG and TikZ writers, and the picture of a critical graph. */
@NullMarked
package org.boutroux.picture.internal;

import org.jspecify.annotations.NullMarked;
