package org.boutroux.problem;

import java.util.List;

/**
 * A finite pole of √Q with its polar part, up to sign: √Q = ±(c_k/(z − at)^k + … + c_1/(z − at)) + O(1).
 *
 * @param at the place
 * @param polar c_k … c_1, where c_k is not 0 and the residue c_1 is real
 */
public record Pole(Expression at, List<Expression> polar) {
    public Pole {
        polar = List.copyOf(polar);
    }

    /** k. There Q has a pole of order 2k. */
    public int order() {
        return polar.size();
    }

    /** c_1. */
    public Expression residue() {
        return polar.get(polar.size() - 1);
    }

    @Override
    public String toString() {
        return at + ": " + polar;
    }
}
