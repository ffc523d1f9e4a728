/** From proved balls to a printed certificate, and back again to check one. */
@NullMarked
package org.boutroux.statement.internal;

import org.jspecify.annotations.NullMarked;
