package org.boutroux.internal.flow.descent;

import java.util.List;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.proof.ball.Ball;

/**
 * How a run writes its equations. {@link #POWERS} compares the coefficients of powers of ζ, in doubles, and measures all
 * periods against the largest. A graded basis takes {@link PolarMoments}, and measures each period against the size of
 * √Q along its own edge. That costs more, and keeps its digits at any order R.
 */
final class EquationBasis {
    static final EquationBasis POWERS = new EquationBasis(List.of());

    private final List<Ball> target;

    private EquationBasis(List<Ball> target) {
        this.target = target;
    }

    /** The graded basis of a problem in its frame. */
    static EquationBasis graded(FramedProblem problem) {
        return new EquationBasis(PolarMoments.target(problem));
    }

    boolean isGraded() {
        return !target.isEmpty();
    }

    PolarMoments moments(DoubleDifferential at) {
        return new PolarMoments(target, at);
    }
}
