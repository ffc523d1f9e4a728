package org.boutroux.certificate;

/** What is proved of a solution. */
public enum Status {
    /** The problem as posed has exactly one solution in the discs. */
    CERTIFIED("certified"),
    /** The same for the reduced problem, and each dropped point's level is small. It is not proved to be 0. */
    CERTIFIED_REDUCED("certified-reduced"),
    /** The printed Q meets every condition to the digits asked for. An exact solution nearby is not proved. */
    RESIDUALS_CERTIFIED("residuals-certified"),
    /** Nothing: doubles only. */
    APPROXIMATE("approximate"),
    /** Nothing. */
    FAILED("failed");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    /** The name used in results. */
    public String label() {
        return label;
    }
}
