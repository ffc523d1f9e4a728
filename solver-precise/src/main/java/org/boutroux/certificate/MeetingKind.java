package org.boutroux.certificate;

/** What a root of S meets. Unlike a genus drop, a meeting need not change the genus. */
public enum MeetingKind {
    /** A root of Δ. Q has a triple zero there, and branches of solutions end or fork. */
    S_DELTA("s-delta", 1, 1),
    /** A point of E, where Q then has a simple zero in place of a pole. */
    S_POINT("s-point", 1, 0),
    /** Another root of S. */
    S_S("s-s", 2, 0);

    private final String label;
    private final int stagnation;
    private final int delta;

    MeetingKind(String label, int stagnation, int delta) {
        this.label = label;
        this.stagnation = stagnation;
        this.delta = delta;
    }

    /** The name used in JSON. */
    public String label() {
        return label;
    }

    boolean fits(TransitionBranch.EnclosedZero zero) {
        return zero.stagnation() == stagnation && zero.delta() == delta;
    }
}
