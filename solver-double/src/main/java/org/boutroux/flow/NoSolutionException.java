package org.boutroux.flow;

/** The double tier found no solution. The message says what stopped it and what to try. */
public final class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoSolutionException(String reason) {
        super(reason);
    }
}
