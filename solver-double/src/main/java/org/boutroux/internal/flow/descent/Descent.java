package org.boutroux.internal.flow.descent;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Progress;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.DoubleQuadrature;
import org.boutroux.internal.flow.period.Plane;

/**
 * One run of the flow dF/dt = −F at full genus: damped Newton steps, taken in the coefficients of S and Δ.
 *
 * @param end where it stopped: L roots of S, M of Δ, then E
 * @param residuals the residual before each step, and last the residual at {@code end}
 * @param converged whether the residual came down to rounding
 */
public record Descent(DoubleDifferential end, List<Double> residuals, boolean converged) {
    /** Empirical: the step while any root would cover more than {@link #NEAR} of the way to its neighbour. */
    private static final double DAMPED = 0.6;

    private static final double NEAR = 0.3;

    /** Empirical: how far the polar part may always stray from the flow's line. */
    private static final double STRAY = 0.01;

    private static final int MAX_HALVINGS = 12;

    /** A full step this small, relative to the gaps, leaves an error below rounding. */
    private static final double SETTLED = 1e-8;

    /** Residuals below this are rounding noise. */
    private static final double FLOOR = 1e-14;

    /** Empirical: the steps without progress that end a run, above the floor and on it. */
    private static final int PATIENCE = 25;

    private static final int PATIENCE_ON_FLOOR = 3;

    /** Empirical: far from a solution, integrals good to e^(−12) steer as well as exact ones. */
    private static final double ROUGH = 12;

    /** Follows the flow from {@code start} for at most {@code maxSteps} steps. */
    public static Descent run(FramedProblem problem, DoubleDifferential start, int maxSteps, Progress progress) {
        return run(problem, EquationBasis.POWERS, start, maxSteps, progress);
    }

    /** The same with the equations in this basis. */
    static Descent run(
            FramedProblem problem, EquationBasis basis, DoubleDifferential start, int maxSteps, Progress progress) {
        List<Double> residuals = new ArrayList<>();
        DoubleDifferential q = start;
        DoubleDifferential best = start;
        double bestResidual = Double.POSITIVE_INFINITY;
        double recordResidual = Double.POSITIVE_INFINITY;
        double recordSpeed = Double.POSITIVE_INFINITY;
        double accuracy = ROUGH;
        int patience = basis.isGraded() ? 2 * PATIENCE : PATIENCE;
        boolean settled = q.zeros() == 0;
        for (int idle = 0; ; idle++) {
            FlowEquations equations = new FlowEquations(problem, basis, q, List.of(), accuracy);
            double residual = equations.residual();
            if (residual < 1e-6 && accuracy < DoubleQuadrature.FULL) {
                accuracy = DoubleQuadrature.FULL;
                equations = new FlowEquations(problem, basis, q, List.of(), accuracy);
                residual = equations.residual();
            }
            if (!Double.isFinite(residual)) {
                break;
            }
            residuals.add(residual);
            if (residual <= Math.max(bestResidual, 0.02 * FLOOR) || (settled && residual <= FLOOR)) {
                best = q;
                bestResidual = residual;
            }
            if (residual < 0.7 * recordResidual && recordResidual > 0.02 * FLOOR) {
                recordResidual = residual;
                idle = 0;
            }
            if ((settled && residual <= FLOOR) || residuals.size() > maxSteps) {
                break;
            }
            double[] velocity = equations.step();
            Pace pace = Pace.of(problem, q, velocity);
            // Graded residuals are relative, and stay level while the roots swell: then a falling speed is the
            // progress.
            if ((residual <= FLOOR || basis.isGraded()) && pace.speed() < 0.5 * recordSpeed) {
                recordSpeed = pace.speed();
                idle = 0;
            }
            if (!Double.isFinite(pace.speed()) || idle >= (bestResidual <= FLOOR ? PATIENCE_ON_FLOOR : patience)) {
                break;
            }
            settled = pace.settled();
            accuracy = pace.stride() < 0.1 * NEAR ? DoubleQuadrature.FULL : accuracy;
            q = pace.stride() < NEAR
                    ? advance(problem, q, velocity, 1)
                    : damped(problem, equations, q, velocity, longest(basis, q, pace));
            if (q.zeros() > 50) {
                progress.report("flow step " + residuals.size());
            }
        }
        if (residuals.isEmpty() || residuals.get(residuals.size() - 1) != bestResidual) {
            residuals.add(bestResidual);
        }
        return new Descent(best, List.copyOf(residuals), bestResidual <= FLOOR);
    }

    /**
     * The longest damped step. A graded run may ask for velocities exponential in R, whose terms cancel in {@link RootStep}:
     * so no root may set out to move by more than the radius.
     */
    private static double longest(EquationBasis basis, DoubleDifferential q, Pace pace) {
        return basis.isGraded() ? Math.min(DAMPED, q.radius() / pace.speed()) : DAMPED;
    }

    /** The residual at the end. */
    double residual() {
        return residuals.get(residuals.size() - 1);
    }

    /** The distance from a zero to the nearest place that it feels: a root of S passes through E unhindered. */
    static double clearance(DoubleDifferential q, int j) {
        double least = 4;
        for (int k = q.branches(j) || q.hasPoles() ? q.size() - 1 : q.zeros() - 1; k >= 0; k--) {
            boolean felt = k != j && (q.branches(j) || q.order(k) != -1);
            double x = q.re(k) - q.re(j);
            double y = q.im(k) - q.im(j);
            least = felt && x * x + y * y < least ? x * x + y * y : least;
        }
        return Math.sqrt(least);
    }

    /**
     * A damped step, halved until the polar part keeps near the flow's line (1 − dt)·F. For large R it is far from
     * linear in the coefficients, and it costs no quadrature to check.
     */
    private static DoubleDifferential damped(
            FramedProblem problem, FlowEquations equations, DoubleDifferential q, double[] velocity, double longest) {
        double dt = longest;
        DoubleDifferential next = advance(problem, q, velocity, dt);
        if (problem.termsAtInfinity() == 0 && (problem.stagnation() == 0 || !q.hasPoles())) {
            return next;
        }
        double unit = FlowEquations.unit(problem, q);
        double[] before = equations.polarDefects(q);
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            double[] after = equations.polarDefects(next);
            double allowed = STRAY;
            double strayed = 0;
            for (int k = 0; k < before.length; k++) {
                allowed = Math.max(allowed, dt * Math.abs(before[k]));
                strayed = Math.max(strayed, Math.abs(after[k] - (1 - dt) * before[k]));
            }
            if (strayed <= allowed && next.radius() < 2 * unit) {
                break;
            }
            dt /= 2;
            next = advance(problem, q, velocity, dt);
        }
        return next;
    }

    private static DoubleDifferential advance(
            FramedProblem problem, DoubleDifferential q, double[] velocity, double dt) {
        double[] re = new double[q.size()];
        double[] im = new double[q.size()];
        for (int k = 0; k < re.length; k++) {
            re[k] = q.re(k);
            im[k] = q.im(k);
        }
        double[] step = new double[velocity.length];
        for (int k = 0; k < step.length; k++) {
            step[k] = dt * velocity[k];
        }
        RootStep.advance(re, im, step, 0, problem.stagnation());
        RootStep.advance(re, im, step, problem.stagnation(), q.zeros());
        // A root that rounding puts exactly on its neighbour is set beside it.
        for (int k = 0; k < q.zeros(); k++) {
            if (clearance(q.movedTo(re, im), k) == 0) {
                re[k] += Math.ulp(Math.max(Math.abs(re[k]), problem.finestLength()));
            }
        }
        return q.movedTo(re, im);
    }

    /**
     * How fast the roots move.
     *
     * @param speed the largest velocity
     * @param stride the largest ratio of a root's velocity to its distance from the nearest place that it can feel
     * @param settled whether a full step is the last that rounding allows
     */
    private record Pace(double speed, double stride, boolean settled) {
        static Pace of(FramedProblem problem, DoubleDifferential q, double[] velocity) {
            double speed = 0;
            double stride = 0;
            boolean settled = true;
            for (int k = 0; k < q.zeros(); k++) {
                double size = Plane.norm(velocity[2 * k], velocity[2 * k + 1]);
                double gap = clearance(q, k);
                double rounding = 1e-15 * Math.max(Plane.norm(q.re(k), q.im(k)), problem.finestLength());
                speed = Math.max(speed, size);
                stride = size <= rounding ? stride : Math.max(stride, size / gap);
                settled &= size <= Math.max(SETTLED * gap, rounding);
            }
            return new Pace(speed, stride, settled);
        }
    }
}
