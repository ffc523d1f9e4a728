package org.boutroux.internal.flow.descent;

import static org.boutroux.internal.flow.descent.DecimalArithmetic.ZERO;
import static org.boutroux.internal.flow.descent.DecimalArithmetic.scaled;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.cluster.MergedRoots;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.DoubleQuadrature;
import org.boutroux.internal.flow.period.ExpansionAtInfinity;
import org.boutroux.internal.flow.period.SpanningTree;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;

/**
 * A solution in its frame. What is in the user's coordinates is worked out when it is asked for.
 *
 * @param framed the problem
 * @param roots the L roots of S and the M of Δ at full genus
 * @param merge the reduced form
 * @param residuals before each step and after the last
 * @param restarts the runs given up before this one
 */
public record FlowSolution(
        FramedProblem framed, List<Complex> roots, MergedRoots merge, List<Double> residuals, int restarts)
        implements Approximation {
    /** Empirical: a run that stalls below this residual may have been stopped by roots of S and Δ meeting. */
    private static final double STALLED = 1e-4;

    public FlowSolution {
        roots = List.copyOf(roots);
        residuals = List.copyOf(residuals);
    }

    /** The solution behind an approximation. */
    public static FlowSolution of(Approximation approximation) {
        if (approximation instanceof FlowSolution solution) {
            return solution;
        }
        throw new IllegalArgumentException("this approximation was not made by Flow");
    }

    /** Merges the clusters at the end of a run; empty if it solves the problem neither at full genus nor reduced. */
    public static Optional<FlowSolution> of(FramedProblem framed, Descent run, int restarts) {
        if (!(run.residual() <= STALLED)) {
            return Optional.empty();
        }
        MergedRoots merge = FixedFormNewton.reduce(framed, run.end(), run.residual());
        List<Complex> roots = new ArrayList<>();
        if (run.converged()) {
            for (int k = 0; k < run.end().zeros(); k++) {
                roots.add(run.end().place(k));
            }
        } else if (merge.trivial()) {
            return Optional.empty();
        } else {
            roots = merge.split(framed.fixed(), framed.stagnation(), FixedFormNewton.ROUNDING);
        }
        return Optional.of(new FlowSolution(framed, roots, merge, run.residuals(), restarts));
    }

    /** The roots of S and those of Δ each in an order that does not depend on the start. */
    public FlowSolution inCanonicalOrder() {
        List<Complex> places = merge.places(framed.points());
        double rounding = 1e-7 * framed.finestLength();
        List<Integer> order = ComplexOrdering.of(places, 0, framed.stagnation(), rounding);
        order.addAll(ComplexOrdering.of(places, framed.stagnation(), places.size(), rounding));
        List<Complex> sorted = new ArrayList<>();
        for (int root : order) {
            sorted.add(roots.get(root));
        }
        return new FlowSolution(framed, sorted, merge.renumbered(order), residuals, restarts);
    }

    @Override
    public Problem problem() {
        return framed.problem();
    }

    @Override
    public Frame frame() {
        return framed.frame();
    }

    @Override
    public Form form() {
        return merge.form();
    }

    @Override
    public Form unmerged() {
        return framed.unmerged(roots);
    }

    @Override
    public int genus() {
        int branchPoints = framed.pointCount() - form().droppedPoints().size();
        for (Zero zero : form().zeros()) {
            branchPoints += zero.order() % 2;
        }
        return Math.max(0, (branchPoints + 1) / 2 - 1);
    }

    @Override
    public List<DecimalComplex> sRoots() {
        return rootsOf(true);
    }

    @Override
    public List<DecimalComplex> deltaRoots() {
        return rootsOf(false);
    }

    private List<DecimalComplex> rootsOf(boolean s) {
        List<DecimalComplex> found = new ArrayList<>();
        for (Zero zero : form().zeros()) {
            for (int copies = s ? zero.order() / 2 : zero.order() % 2; copies > 0; copies--) {
                found.add(frame().toUser(zero.at()));
            }
        }
        return List.copyOf(found);
    }

    @Override
    public List<DecimalComplex> sCoefficients() {
        return DecimalArithmetic.coefficients(framed.measured().times.get(0), sRoots());
    }

    @Override
    public List<DecimalComplex> deltaCoefficients() {
        return DecimalArithmetic.coefficients(DecimalArithmetic.ONE, deltaRoots());
    }

    @Override
    public List<Period> periods() {
        DoubleDifferential q = framed.differential(form());
        DoubleQuadrature quadrature = new DoubleQuadrature(q, DoubleQuadrature.FULL);
        List<Period> periods = new ArrayList<>();
        for (SpanningTree.Edge edge : SpanningTree.of(q)) {
            quadrature.edge(edge.from(), edge.to());
            periods.add(new Period(
                    frame().toUser(q.place(edge.from())),
                    frame().toUser(q.place(edge.to())),
                    scaled(quadrature.value().multiply(2), framed.amplitude())));
        }
        return List.copyOf(periods);
    }

    @Override
    public List<DecimalComplex> polar() {
        int order = framed.order();
        DoubleDifferential q = framed.differential(form());
        ExpansionAtInfinity expansion = new ExpansionAtInfinity(q, 1, order);
        boolean halfPowers = framed.measured().halfPowers();
        BigDecimal amplitude =
                halfPowers ? framed.amplitude().multiply(FramedProblem.rootOfUnit(frame())) : framed.amplitude();
        List<DecimalComplex> centred = new ArrayList<>();
        for (int n = 0; n <= order; n++) {
            BigDecimal factor = DecimalArithmetic.powerOfTwo((n - order) * frame().exponent());
            centred.add(
                    n > framed.termsAtInfinity()
                            ? ZERO
                            : scaled(expansion.coefficient(n).multiply(q.lead()), factor.multiply(amplitude)));
        }
        DecimalComplex back = new DecimalComplex(
                frame().centreRe().negate(), frame().centreIm().negate());
        return DecimalArithmetic.rounded(
                DecimalArithmetic.timesAbout(centred, back, halfPowers, framed.measured().context));
    }

    /** The frame's potential is Φ(z) − Φ(centre), and its logarithm log|z| − exponent·log 2. */
    @Override
    public BigDecimal robin() {
        if (framed.measured().halfPowers()) {
            return BigDecimal.ZERO;
        }
        MathContext context = framed.measured().context;
        DecimalComplex centre = new DecimalComplex(frame().centreRe(), frame().centreIm());
        DecimalComplex potential = ZERO;
        for (int l = framed.order(); l > 0; l--) {
            DecimalComplex time = framed.measured().times.get(framed.order() - l);
            BigDecimal inverse = BigDecimal.ONE.divide(BigDecimal.valueOf(l), context);
            potential = DecimalArithmetic.multiplyAdd(potential, centre, scaled(time, inverse, context), context);
        }
        potential = DecimalArithmetic.multiplyAdd(potential, centre, ZERO, context);
        double robin =
                DoubleLevels.robin(framed, form()) - framed.time(0).getReal() * frame().exponent() * StrictMath.log(2);
        return new BigDecimal(robin).multiply(framed.amplitude()).subtract(potential.re(), DecimalArithmetic.DOUBLE);
    }

    @Override
    public Optional<BigDecimal> capacity() {
        if (!problem().singularities().hasCapacity()) {
            return Optional.empty();
        }
        double capacity = StrictMath.exp(
                -DoubleLevels.robin(framed, form()) / framed.time(0).getReal());
        return Optional.of(scaled(capacity, frame().unit()));
    }

    @Override
    public List<Drop> drops() {
        List<Drop> drops = new ArrayList<>();
        for (int point : form().droppedPoints()) {
            drops.add(drop(DropKind.DELTA_POINT, framed.point(point)));
        }
        for (Zero zero : form().zeros()) {
            if (zero.delta() > 0 && zero.order() > 1) {
                drops.add(drop(zero.order() == 2 ? DropKind.DELTA_DELTA : DropKind.CLUSTER, zero.at()));
            }
        }
        return List.copyOf(drops);
    }

    private Drop drop(DropKind kind, Complex at) {
        return new Drop(
                kind,
                frame().toUser(at),
                scaled(DoubleLevels.at(framed, form(), at).value(), framed.amplitude()));
    }

    @Override
    public int iterations() {
        return residuals.size() - 1;
    }

    @Override
    public double condition() {
        return new FlowEquations(framed, framed.differential(roots), List.of(), DoubleQuadrature.FULL).condition();
    }

    @Override
    public Optional<Gap> smallestGap() {
        DoubleDifferential q = framed.differential(roots);
        int first = -1;
        int second = -1;
        for (int j = 0; j < q.zeros(); j++) {
            for (int k = j + 1; k < (q.branches(j) ? q.zeros() + framed.pointCount() : q.zeros()); k++) {
                if (first < 0 || q.distance(j, k) < q.distance(first, second)) {
                    first = j;
                    second = k;
                }
            }
        }
        if (first < 0) {
            return Optional.empty();
        }
        DecimalComplex at = frame().toUser(q.place(first).add(q.place(second)).multiply(0.5));
        return Optional.of(new Gap(scaled(q.distance(first, second), frame().unit()), name(first), name(second), at));
    }

    private String name(int index) {
        if (index < framed.stagnation()) {
            return "s" + (index + 1);
        }
        return index < roots.size() ? "d" + (index - framed.stagnation() + 1) : "e" + (index - roots.size() + 1);
    }
}
