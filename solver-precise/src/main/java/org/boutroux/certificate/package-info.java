/**
 * The precise tier's public face: certify, verify, and the values they return.
 *
 * <p>Of the internal packages it may use {@code proof}, {@code refine}, {@code symbolic} and {@code threads}.
 */
@NullMarked
package org.boutroux.certificate;

import org.jspecify.annotations.NullMarked;
