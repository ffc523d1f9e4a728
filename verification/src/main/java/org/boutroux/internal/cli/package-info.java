/**
 * The command line.
 *
 * <p>It may use every other package, and none uses it.
 */
@NullMarked
package org.boutroux.internal.cli;

import org.jspecify.annotations.NullMarked;
