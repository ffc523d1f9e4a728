/** Approximate linear algebra in Apfloat. No proof trusts it. */
@NullMarked
package org.boutroux.linear.internal;

import org.jspecify.annotations.NullMarked;
