/** A result as source for Mathematica, MATLAB, Python, PARI/GP and LaTeX. */
@NullMarked
package org.boutroux.export.internal;

import org.jspecify.annotations.NullMarked;
