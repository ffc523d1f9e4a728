/** The precise tier's public face: certify, verify, and the values they return. */
@NullMarked
package org.boutroux.certificate;

import org.jspecify.annotations.NullMarked;
