/** The command line. Not for use outside Boutroux. */
@NullMarked
package org.boutroux.cli.internal;

import org.jspecify.annotations.NullMarked;
