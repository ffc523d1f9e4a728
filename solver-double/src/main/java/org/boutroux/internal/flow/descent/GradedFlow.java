package org.boutroux.internal.flow.descent;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Progress;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.Plane;
import org.hipparchus.complex.Complex;

/** The flow in the graded {@link EquationBasis}, and what else a solution of high order R needs to keep its digits. */
public final class GradedFlow {
    /** Empirical: from this order on, the equations in powers of ζ can lose digits that matter. */
    private static final int HIGH_ORDER = 8;

    /** A correction below this share of the radius is within the accuracy of the tier, and is not made. */
    private static final double NEGLIGIBLE = 1e-13;

    /** Empirical: a graded residual that roots which almost meet can explain. */
    private static final double PLAUSIBLE = 1e-6;

    /** Empirical: points closer than this share of the radius keep the centre that was put beside them. */
    private static final double CLOSE = 1e-3;

    private final FramedProblem problem;
    private final EquationBasis basis;

    public GradedFlow(FramedProblem problem) {
        this.problem = problem;
        basis = EquationBasis.graded(problem);
    }

    /** Whether a solution found in powers of ζ must be {@link #corrected}. */
    public static boolean highOrder(FramedProblem problem) {
        return problem.order() >= HIGH_ORDER && !problem.scaleFree();
    }

    /** One run. The inner roots may take a few steps for each order to swell to the level of the outer ones. */
    public Optional<FlowSolution> run(DoubleDifferential start, int restarts, Progress progress) {
        return FlowSolution.of(problem, descend(start, progress), restarts);
    }

    private Descent descend(DoubleDifferential start, Progress progress) {
        return Descent.run(problem, basis, start, 200 + 3 * start.size(), progress);
    }

    /**
     * The solution to which a run in powers of ζ was heading. Such a run can reach rounding while its inner roots are
     * still far off. Empty if it was not near a solution, and the flow finds none from there.
     */
    public Optional<FlowSolution> corrected(FlowSolution found, Progress progress) {
        if (!found.merge().trivial()) {
            return Optional.of(found);
        }
        DoubleDifferential q = problem.differential(found.roots());
        Descent run = descend(q, progress);
        double moved = 0;
        for (int k = 0; k < q.zeros(); k++) {
            moved = Math.max(moved, Plane.distance(q.place(k), run.end().place(k)));
        }
        if (run.converged() && moved <= NEGLIGIBLE * q.radius()) {
            return Optional.of(found);
        }
        List<Double> residuals = new ArrayList<>(found.residuals().subList(0, found.iterations()));
        residuals.addAll(run.residuals());
        return FlowSolution.of(problem, new Descent(run.end(), residuals, run.converged()), found.restarts())
                .or(() -> Optional.of(found).filter(same -> run.residuals().get(0) <= PLAUSIBLE));
    }

    /**
     * A solution of high order in a frame whose unit circle is about that of its roots. The problem's own frame is
     * centred on E, and can be R times too large; whatever is expanded at infinity loses that factor to the power R.
     */
    public static FlowSolution reframed(FlowSolution found) {
        FramedProblem problem = found.framed();
        if (!highOrder(problem)) {
            return found;
        }
        List<Complex> zeros = found.form().zeros().stream().map(Zero::at).toList();
        Complex mean = Complex.ZERO;
        for (Complex zero : zeros) {
            mean = mean.add(zero.divide(zeros.size()));
        }
        double radius = problem.differential(found.form()).radius();
        Complex centre = found.merge().trivial() && problem.finestLength() > CLOSE * radius ? mean : Complex.ZERO;
        double reach = 0;
        for (Complex root : found.roots()) {
            reach = Math.max(reach, Plane.distance(root, centre));
        }
        int exponent = Math.getExponent(Math.sqrt(2) * Math.max(reach, problem.spread()));
        // Sixteenths of the new unit keep the centre short, and that of a symmetric problem where it is.
        Frame old = problem.frame();
        BigDecimal step = DecimalArithmetic.powerOfTwo(old.exponent() + exponent - 4);
        FramedProblem framed = problem.in(new Frame(
                old.centreRe()
                        .add(step.multiply(rounded(centre.getReal(), 4 - exponent)))
                        .stripTrailingZeros(),
                old.centreIm()
                        .add(step.multiply(rounded(centre.getImaginary(), 4 - exponent)))
                        .stripTrailingZeros(),
                old.exponent() + exponent));
        return new FlowSolution(
                framed,
                framed.adopt(old, found.roots()),
                found.merge().movedTo(framed.adopt(old, zeros)),
                found.residuals(),
                found.restarts());
    }

    private static BigDecimal rounded(double x, int bits) {
        return BigDecimal.valueOf(Math.round(Math.scalb(x, bits)));
    }
}
