package org.boutroux.flow;

/** What met at a genus drop. */
public enum DropKind {
    /** Two roots of Δ met and became a stagnation point. */
    DELTA_DELTA("delta-delta"),
    /** A root of Δ met a point of E and cancelled it. */
    DELTA_POINT("delta-point"),
    /** A zero of order three or more formed, with a root of Δ in it. */
    CLUSTER("cluster");

    private final String label;

    DropKind(String label) {
        this.label = label;
    }

    /** The name used in results. */
    public String label() {
        return label;
    }
}
