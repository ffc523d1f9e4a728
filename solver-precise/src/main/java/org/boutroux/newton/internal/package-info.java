/** Newton's method and the flow in Apfloat. This is search: no proof trusts it. */
@NullMarked
package org.boutroux.newton.internal;

import org.jspecify.annotations.NullMarked;
