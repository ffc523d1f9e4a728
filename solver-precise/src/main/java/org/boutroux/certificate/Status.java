package org.boutroux.certificate;

/** What is proved of a solution. */
public enum Status {
    /** The problem as posed has exactly one solution in the discs. */
    CERTIFIED("certified"),
    /** The same for the reduced problem, and each drop's level is small. This status does not say that it is 0. */
    CERTIFIED_REDUCED("certified-reduced"),
    /** The printed Q meets every condition to the digits asked for. This status does not say that an exact solution is near. */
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
