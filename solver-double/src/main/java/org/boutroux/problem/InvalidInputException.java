package org.boutroux.problem;

import org.boutroux.internal.exact.Quoting;

/** Input that cannot be used. The message is one line: what is wrong, where, and what would do. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Line breaks and control characters in {@code message} are made harmless. */
    public InvalidInputException(String message) {
        super(Quoting.printable(message));
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** The same complaint, placed: "{@code place}: message". */
    public InvalidInputException in(String place) {
        InvalidInputException placed = new InvalidInputException(place + ": " + getMessage());
        placed.initCause(this);
        return placed;
    }
}
