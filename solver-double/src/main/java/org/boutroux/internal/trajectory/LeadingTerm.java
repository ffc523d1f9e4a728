package org.boutroux.internal.trajectory;

import org.hipparchus.complex.Complex;

/**
 * The first term c δ^(m/2) dδ of √Q dζ at a point of order m, in its local coordinate δ: ζ − b at a finite point b, and
 * 1/ζ at infinity.
 *
 * @param argument arg c, on one of the two sheets
 * @param logModulus log |c|
 * @param radius a distance ρ within which the k-th term is at most 4^−k of the first
 */
record LeadingTerm(double argument, double logModulus, double radius) {
    static LeadingTerm at(Divisor q, int site) {
        double crowding = 0;
        double angle = 2 * q.leadArgument();
        double log = 0;
        for (int j = 0; j < q.size(); j++) {
            if (site == Divisor.INFINITY) {
                crowding += Math.abs(q.order(j)) * q.at(j).norm();
            } else if (j != site) {
                Complex apart = q.between(j, site);
                crowding += Math.abs(q.order(j)) / apart.norm();
                angle += q.order(j) * apart.getArgument();
                log += q.order(j) * Math.log(apart.norm());
            }
        }
        return new LeadingTerm(angle / 2, log / 2, 0.25 / Math.max(crowding, 1));
    }
}
