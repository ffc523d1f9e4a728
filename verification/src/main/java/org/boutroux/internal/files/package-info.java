/**
 * Writing a file whole or not at all.
 *
 * <p>It uses no other internal package.
 */
@NullMarked
package org.boutroux.internal.files;

import org.jspecify.annotations.NullMarked;
