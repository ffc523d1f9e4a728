package org.boutroux.internal.json;

/** A well-formed result contradicts itself, so that no record can hold it. For {@code verify} that is a rejection. */
final class FalseClaim extends RuntimeException {
    private static final long serialVersionUID = 1;

    FalseClaim(String message) {
        super(message);
    }
}
