package org.boutroux.certificate;

/**
 * Why a drop's level is exactly 0.
 *
 * @param kind how that was proved
 * @param words the reason as a clause, such as "the rotation by π about 0 forces the level to vanish". It is one of the
 *     certificate's claims: {@link Certifier#verify} accepts only the words that its own proof gives.
 */
public record ExactReason(Kind kind, String words) {
    /** The ways of proving it. */
    public enum Kind {
        /** From rotations and reflections of the reduced problem. */
        SYMMETRY("symmetry"),
        /** From a formula for Q whose roots lie in the discs. */
        CLOSED_FORM("closed-form");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** The name used in results. */
        public String label() {
            return label;
        }
    }
}
