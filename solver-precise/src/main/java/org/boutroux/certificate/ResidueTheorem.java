package org.boutroux.certificate;

import java.util.Optional;

/**
 * The residue theorem for the loop that hugs a tree through all the branch points: Σ ±P_j/(2πi) = t_0 − Σ ±c_1, over the
 * tree's edges and the finite poles. Continuing √Q from infinity gives each sign. An edge with an even number of branch
 * points on each side counts 0. If the certificate has a chart, all this is in the chart.
 *
 * @param periodSum the left side, from the quadrature. It holds the right side too.
 * @param residueSum the right side, exactly, in the notation of the input
 * @param closingEdge the edge that joins the last branch point to the tree of the certificate's periods, if there are any
 *     branch points
 */
public record ResidueTheorem(Disc periodSum, String residueSum, Optional<ClosingEdge> closingEdge) {
    /**
     * A path between two branch points. They are counted from 0, through the roots of Δ and then the points of E that have
     * not dropped out.
     *
     * @param from one branch point
     * @param to the other
     * @param via an exact point at which the path bends to avoid a pole
     */
    public record ClosingEdge(int from, int to, Optional<Disc> via) {}
}
