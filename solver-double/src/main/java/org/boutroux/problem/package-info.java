/** The exact problem: numbers as expressions, and the notations in which they are read. */
@NullMarked
package org.boutroux.problem;

import org.jspecify.annotations.NullMarked;
