package org.boutroux.flow;

import java.util.List;

/**
 * The shape of Q = t_R² Π (z − zero)^order / Π (z − e), with e over the points of E that have not dropped out.
 *
 * @param zeros the distinct zeros
 * @param droppedPoints ascending indices into E of the points that a root of Δ has cancelled
 */
public record Form(List<Zero> zeros, List<Integer> droppedPoints) {
    public Form {
        zeros = List.copyOf(zeros);
        droppedPoints = List.copyOf(droppedPoints);
    }
}
