/** What the other modules need of the problem package. Not promised. */
@NullMarked
package org.boutroux.problem.internal;

import org.jspecify.annotations.NullMarked;
