package org.boutroux.internal.flow.descent;

import java.util.Arrays;
import java.util.List;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.DoubleQuadrature;
import org.boutroux.internal.flow.period.ExpansionAtInfinity;
import org.boutroux.internal.flow.period.ExpansionAtPole;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.internal.flow.period.SpanningTree;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * The real equations F = 0 at one Q, and their Jacobian in Re and Im of each zero: 2R + 2K for the polar parts, 2g for the
 * periods, and one for each point whose level must vanish. Solving for a step uses the Jacobian up.
 */
final class FlowEquations {
    private final FramedProblem problem;
    private final DoubleDifferential q;
    private final @Nullable PolarMoments moments;
    private final int polarRows;
    private final double[] value;
    private final double[][] jacobian;

    /** What each F would change by if every number behind it changed by its own size. */
    private final double[] sensitivity;

    /** A path from a point of level 0 to a point whose level must vanish too. */
    record Path(Complex from, Complex to) {}

    FlowEquations(FramedProblem problem, DoubleDifferential q, List<Path> levels, double accuracy) {
        this(problem, EquationBasis.POWERS, q, levels, accuracy);
    }

    FlowEquations(
            FramedProblem problem, EquationBasis basis, DoubleDifferential q, List<Path> levels, double accuracy) {
        this.problem = problem;
        moments = basis.isGraded() ? basis.moments(q) : null;
        this.q = q;
        List<SpanningTree.Edge> edges = SpanningTree.of(q);
        polarRows = 2
                * (problem.termsAtInfinity() + problem.problem().singularities().poleDegree());
        int rows = polarRows + edges.size() + levels.size();
        value = new double[rows];
        jacobian = new double[rows][2 * q.zeros()];
        sensitivity = new double[rows];
        if (moments != null) {
            moments.gradients(jacobian);
            System.arraycopy(moments.defects(q), 0, value, 0, 2 * problem.termsAtInfinity());
        } else if (problem.termsAtInfinity() > 0) {
            polarPart();
        }
        finitePolarParts();
        DoubleQuadrature quadrature = new DoubleQuadrature(q, accuracy);
        int row = polarRows;
        for (SpanningTree.Edge edge : edges) {
            quadrature.edge(edge.from(), edge.to());
            integral(row++, quadrature, q.place(edge.from()), q.place(edge.to()));
        }
        for (Path path : levels) {
            quadrature.segment(path.from(), path.to());
            integral(row++, quadrature, path.from(), path.to());
        }
        double[] size = new double[q.zeros()];
        for (int k = 0; k < size.length; k++) {
            size[k] = Math.max(Plane.norm(q.re(k), q.im(k)), problem.finestLength());
        }
        for (int i = 0; i < rows; i++) {
            double[] gradient = jacobian[i];
            double sum = Double.MIN_NORMAL;
            for (int k = 0; k < size.length; k++) {
                sum += (Math.abs(gradient[2 * k]) + Math.abs(gradient[2 * k + 1])) * size[k];
            }
            sensitivity[i] += sum;
        }
        // The period between two close roots is measured as if they were of the usual distance, so it vanishes as they
        // meet.
        for (int j = 0; moments != null && j < edges.size(); j++) {
            sensitivity[polarRows + j] *= Math.max(
                    1,
                    q.radius()
                            / q.size()
                            / q.distance(edges.get(j).from(), edges.get(j).to()));
        }
    }

    private void polarPart() {
        ExpansionAtInfinity expansion = new ExpansionAtInfinity(q, unit(problem, q), problem.termsAtInfinity());
        expansion.gradients(jacobian);
        System.arraycopy(polarDefect(problem, expansion), 0, value, 0, 2 * problem.termsAtInfinity());
        double largest = 1;
        for (int n = 1; n <= problem.termsAtInfinity(); n++) {
            largest = Math.max(largest, Plane.norm(expansion.coefficient(n)));
            sensitivity[2 * n - 2] = largest;
            sensitivity[2 * n - 1] = largest;
        }
    }

    private void finitePolarParts() {
        int row = 2 * problem.termsAtInfinity();
        int place = q.size() - problem.polar().size();
        for (List<Complex> polar : problem.polar()) {
            ExpansionAtPole expansion = new ExpansionAtPole(q, place, polar, Math.min(1, q.gap(place)));
            expansion.gradients(jacobian, row);
            double largest = 1;
            for (int n = 0; n < polar.size(); n++, row += 2) {
                Complex defect = expansion.defect(n);
                value[row] = defect.getReal();
                value[row + 1] = defect.getImaginary();
                largest = Math.max(largest, expansion.size(n));
                sensitivity[row] = largest;
                sensitivity[row + 1] = largest;
            }
            place++;
        }
    }

    /** The length in which the coefficients at infinity are of order 1. */
    static double unit(FramedProblem problem, DoubleDifferential q) {
        return Math.max(q.radius(), problem.scaleFree() ? 1 : problem.spread());
    }

    /** Re and Im of another Q's defects at infinity and at each finite pole, in the units that they have at this one. */
    double[] polarDefects(DoubleDifferential other) {
        double[] atInfinity = moments != null
                ? moments.defects(other)
                : polarDefect(problem, new ExpansionAtInfinity(other, unit(problem, q), problem.termsAtInfinity()));
        int row = atInfinity.length;
        double[] defects = Arrays.copyOf(
                atInfinity, row + 2 * problem.problem().singularities().poleDegree());
        int place = q.size() - problem.polar().size();
        for (List<Complex> polar : problem.polar()) {
            double unit = Math.min(1, q.gap(place));
            double size = Math.max(1, new ExpansionAtPole(q, place, polar, unit).size(0));
            ExpansionAtPole expansion = new ExpansionAtPole(other, place++, polar, unit);
            for (int n = 0; n < polar.size(); n++) {
                Complex defect = expansion.defect(n).divide(size);
                defects[row++] = defect.getReal();
                defects[row++] = defect.getImaginary();
            }
        }
        return defects;
    }

    /** Re and Im of (T_(R−n) − τ_(R−n))/(τ_R·unit^n), for n = 1 to R. */
    private static double[] polarDefect(FramedProblem problem, ExpansionAtInfinity expansion) {
        int order = problem.order();
        double[] defect = new double[2 * problem.termsAtInfinity()];
        double power = 1;
        for (int n = 1; n <= problem.termsAtInfinity(); n++) {
            power *= expansion.unit();
            Complex target = problem.time(order - n).divide(problem.time(order));
            defect[2 * n - 2] = expansion.coefficient(n).getReal() - target.getReal() / power;
            defect[2 * n - 1] = expansion.coefficient(n).getImaginary() - target.getImaginary() / power;
        }
        return defect;
    }

    private void integral(int row, DoubleQuadrature quadrature, Complex from, Complex to) {
        value[row] = quadrature.value().getReal();
        quadrature.gradient(jacobian[row]);
        double length = Plane.distance(from, to);
        double reach = Math.max(Plane.norm(to), problem.finestLength());
        sensitivity[row] = problem.scaleFree() ? 1 : length == 0 ? 0 : quadrature.mass() * (1 + reach / length);
    }

    /** The largest |F|, with the integrals measured so that it vanishes as roots meet: see {@link EquationBasis}. */
    double residual() {
        double residual = 0;
        double scale = integralScale();
        for (int i = 0; i < value.length; i++) {
            residual = Math.max(
                    residual, Math.abs(value[i]) / (i < polarRows || moments != null ? sensitivity[i] : scale));
        }
        return residual;
    }

    /** The largest |F|, each against its own sensitivity: a few units of rounding at a regular solution. */
    double backwardError() {
        double error = 0;
        for (int i = 0; i < value.length; i++) {
            error = Math.max(error, Math.abs(value[i]) / sensitivity[i]);
        }
        return error;
    }

    private double integralScale() {
        double scale = 0;
        for (int i = polarRows; i < value.length; i++) {
            scale = Math.max(scale, sensitivity[i]);
        }
        return scale;
    }

    /** The step −J⁻¹F, or the least-squares step if there are more equations than unknowns. Not finite if singular. */
    double[] step() {
        int columns = 2 * q.zeros();
        double[] right = new double[value.length];
        for (int i = 0; i < right.length; i++) {
            right[i] = -value[i];
        }
        if (columns == value.length) {
            return new LuFactors(jacobian).solve(right);
        }
        for (int i = 0; i < right.length; i++) {
            right[i] /= sensitivity[i];
            for (int j = 0; j < columns; j++) {
                jacobian[i][j] /= sensitivity[i];
            }
        }
        return LeastSquares.solve(jacobian, right, columns);
    }

    /** ‖J‖·‖J⁻¹‖ in the 1-norm for a square system, with the rows scaled as in {@link #residual}. */
    double condition() {
        int n = value.length;
        double scale = integralScale();
        double[] columnSums = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                jacobian[i][j] /= i < polarRows ? sensitivity[i] : scale;
                columnSums[j] += Math.abs(jacobian[i][j]);
            }
        }
        LuFactors lu = new LuFactors(jacobian);
        double norm = 0;
        double inverseNorm = 0;
        for (int j = 0; j < n; j++) {
            double[] unit = new double[n];
            unit[j] = 1;
            double sum = 0;
            for (double entry : lu.solve(unit)) {
                sum += Math.abs(entry);
            }
            norm = Math.max(norm, columnSums[j]);
            inverseNorm = Math.max(inverseNorm, sum);
        }
        double condition = norm * inverseNorm;
        return Double.isFinite(condition) ? Math.max(1, condition) : Double.MAX_VALUE;
    }

    /** Apart, so that only a genus drop loads Hipparchus's linear algebra. */
    private static final class LeastSquares {
        static double[] solve(double[][] matrix, double[] right, int columns) {
            if (columns == 0) {
                return new double[0];
            }
            var solver = new QRDecomposition(new Array2DRowRealMatrix(matrix, false)).getSolver();
            if (!solver.isNonSingular()) {
                double[] none = new double[columns];
                Arrays.fill(none, Double.NaN);
                return none;
            }
            return solver.solve(new ArrayRealVector(right, false)).toArray();
        }
    }
}
