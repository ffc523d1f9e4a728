package org.boutroux.internal.graph;

import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.trajectory.DifferentialFactors;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;

/** The Q whose roots are a solution's midpoints, with all their digits. */
public final class Midpoints {
    private Midpoints() {}

    /** Its factors. */
    public static DifferentialFactors factors(Problem problem, Certificate values) {
        return DifferentialFactors.of(
                problem,
                of(values.sRoots()),
                of(values.deltaRoots()),
                of(values.drops().stream().map(Drop::at).toList()),
                (int) values.drops().stream()
                        .filter(drop -> drop.kind() == DropKind.DELTA_POINT)
                        .count());
    }

    private static List<DecimalComplex> of(List<Disc> discs) {
        return discs.stream().map(z -> new DecimalComplex(z.re(), z.im())).toList();
    }
}
