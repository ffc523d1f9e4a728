package org.boutroux.certificate;

/** What was asked for could not be proved. The message says what stopped it. */
public final class UnprovedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnprovedException(String reason) {
        super(reason);
    }
}
