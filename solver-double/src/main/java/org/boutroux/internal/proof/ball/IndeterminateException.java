package org.boutroux.internal.proof.ball;

/** A hypothesis of a bound could not be proved. It may be false, or the balls may be too wide to tell. */
public final class IndeterminateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** {@code reason} is a clause that can follow "because". */
    public IndeterminateException(String reason) {
        super(reason);
    }
}
