package org.boutroux.certificate;

import java.util.List;
import java.util.Optional;

/**
 * The measure dμ = |√Q| dx/π on the cuts of a solution of an equilibrium problem.
 *
 * @param reason empty if μ is proved to be the equilibrium measure; otherwise what stopped the proof
 * @param values its numbers. Without a proof they are given only if the solution is proved to exist, with real end points;
 *     they are then those of a signed measure whose effective potential is constant on its cuts.
 */
public record Measure(Optional<String> reason, Optional<Values> values) {

    public Measure {
        if (reason.isEmpty() && values.isEmpty()) {
            throw new IllegalArgumentException("a proved measure has its numbers");
        }
    }

    /**
     * Enclosures of what is most often wanted of a measure.
     *
     * @param support the cuts, ascending
     * @param energy ∬ log(1/|x − y|) dμ(x) dμ(y) + ∫ V dμ
     * @param constant the value on the support of the effective potential V(x) − 2∫ log|x − y| dμ(y)
     * @param moments ∫ x^k dμ, from k = 0
     */
    public record Values(List<Cut> support, Interval energy, Interval constant, List<Interval> moments) {
        public Values {
            support = List.copyOf(support);
            moments = List.copyOf(moments);
        }
    }

    /**
     * One interval of the support.
     *
     * @param from its left end
     * @param to its right end
     * @param mass the measure of it
     */
    public record Cut(Interval from, Interval to, Interval mass) {}

    /** Whether the variational conditions are proved, so that this is the one minimiser. False means "not proved". */
    public boolean proved() {
        return reason.isEmpty();
    }

    /**
     * The numbers of the equilibrium measure.
     *
     * @throws IllegalStateException with the reason, unless it is {@link #proved()}
     */
    public Values provedValues() {
        if (reason.isPresent()) {
            throw new IllegalStateException("this is not proved to be the equilibrium measure: " + reason.get());
        }
        return values.orElseThrow();
    }
}
