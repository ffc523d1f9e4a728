package org.boutroux.internal.proof.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.internal.exact.ExpandedNumber;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.BoutrouxEquations;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.PoleExpansion;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.quadrature.BinomialProduct;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Singularities;

/**
 * The reduced problem as a square system, whatever the orders of its zeros.
 *
 * <p>A zero of order 2k or 2k − 1, for k ≥ 2, is unfolded into a factor f = (ζ − x)^k + Σ_(j=1…k) a_j (ζ − x)^(k−j) of S about an
 * exact x. Its k unknowns are the a_j, in which η is linear. An odd order also puts a new point of E at the centre of symmetry, so
 * that the zero comes back when f has all its roots there.
 *
 * <p>With no branch point there is one complex equation too many, since the residues of a rational function sum to 0. The last,
 * which gives a residue, is left out. It follows from the others if {@link ExactProblem#residuesBalance} holds.
 */
final class UnfoldedEquations {
    private final ProofSetting setting;
    private final Shape folded;
    private final Shape shape;

    /** The centre is used only for a zero of odd order above 1. */
    UnfoldedEquations(ProofSetting original, Shape folded, ExpandedNumber centre) {
        Singularities given = original.given();
        List<Expression> points = new ArrayList<>(given.points());
        List<Shape.Multiplicity> roots = new ArrayList<>();
        this.folded = folded;
        for (int zero = 0; zero < folded.zeros().size(); zero++) {
            int order = folded.order(zero);
            roots.addAll(Collections.nCopies(
                    degree(zero), order == 1 ? new Shape.Multiplicity(0, 1) : new Shape.Multiplicity(1, 0)));
            if (order > 1 && order % 2 == 1) {
                points.add(centre.expression());
            }
        }
        this.shape = new Shape(roots, folded.dropped());
        this.setting = new ProofSetting(
                Singularities.of(points, given.times(), given.poles(), given.halfPowers()),
                Map.of(),
                original.frame(),
                original.amplitude());
    }

    /** k, the number of a zero's unknowns. For k = 1 the unknown is its place. */
    int degree(int zero) {
        return (folded.order(zero) + 1) / 2;
    }

    /** The radius about x that holds a zero's roots if its unknowns are within {@code box} ≤ 1: Fujiwara's 2·max |a_j|^(1/j). */
    Mag reach(int zero, Mag box) {
        return degree(zero) == 1 ? box : Mag.twoTo(2L + Math.floorDiv(box.bits(), degree(zero)));
    }

    private List<Ball> roots(List<Ball> centres, Mag box) {
        List<Ball> roots = new ArrayList<>();
        for (int zero = 0; zero < centres.size(); zero++) {
            roots.addAll(
                    Collections.nCopies(degree(zero), centres.get(zero).widen(box.isZero() ? box : reach(zero, box))));
        }
        return roots;
    }

    List<Edge> edges(List<Ball> centres, Mag box, int bits) {
        return CycleBasis.of(BallDifferential.of(setting, shape, roots(centres, box), bits));
    }

    /** The equations with each zero at its centre, where every a_j is 0. */
    List<Equation> at(List<Ball> centres, List<Edge> edges, int bits) {
        return BoutrouxEquations.evaluate(setting, shape, roots(centres, Mag.ZERO), edges, false, bits)
                .subList(0, size());
    }

    private int size() {
        return 2 * shape.zeros().size();
    }

    /** The equations with their gradients, for all unknowns within {@code box} of those. */
    List<Equation> over(List<Ball> centres, Mag box, List<Edge> edges, int bits) {
        List<Ball> roots = roots(centres, box);
        List<Equation> byRoots = BoutrouxEquations.evaluate(setting, shape, roots, edges, true, bits);
        if (byRoots.size() != size() + (shape.genus(setting.points().size()) < 0 ? 2 : 0)) {
            throw new IllegalArgumentException("the system is not square");
        }
        BallDifferential eta = BallDifferential.of(setting, shape, roots, 2 * bits + 64);
        List<List<Ball>> rows = byRoots.stream()
                .<List<Ball>>map(row -> new ArrayList<>(row.gradient()))
                .toList();
        for (int zero = 0, first = 0; zero < centres.size(); first += degree(zero++)) {
            for (int j = 1; j <= degree(zero) && degree(zero) > 1; j++) {
                List<Ball> column = derivatives(eta, edges, first, degree(zero), j, bits);
                for (int row = 0; row < rows.size(); row++) {
                    rows.get(row).set(first + j - 1, column.get(row));
                }
            }
        }
        return IntStream.range(0, size())
                .mapToObj(row -> new Equation(byRoots.get(row).value(), rows.get(row)))
                .toList();
    }

    /**
     * Each equation's derivative by a_j, in the order of {@link BoutrouxEquations}. ∂η/∂a_j is η′ = η·r, for r = (ζ − x)^(k−j)/f.
     * The ball of f's roots holds x, so η′ is η with j of them left out. A period's derivative is η′'s period, and c_n's is η′'s
     * c_(n−j). At a pole p, A² has the derivative 2r(p)A², and the series' a_n has r(p)(a′_n − a_n).
     *
     * @param first the index of the first of f's roots
     */
    private List<Ball> derivatives(BallDifferential eta, List<Edge> edges, int first, int k, int j, int bits) {
        int work = bits + 32;
        List<Integer> orders = new ArrayList<>(eta.orders());
        Collections.fill(orders.subList(first, first + j), 0);
        BallDifferential lowered = new BallDifferential(eta.lead(), eta.places(), orders);
        List<Ball> complex = new ArrayList<>();
        List<List<Ball>> polar = setting.framedPolar(work);
        for (int i = 0; i < polar.size(); i++) {
            int pole = eta.poles().get(i);
            PoleExpansion own = PoleExpansion.of(eta, pole, work);
            List<Ball> series = PoleExpansion.of(lowered, pole, work).series();
            Ball offset = eta.place(pole).minus(eta.place(first), work);
            Ball r = offset.power(k - j, work).times(offset.power(-k, work), work);
            complex.add(own.square()
                    .times(polar.get(i).get(0).power(-2, work), work)
                    .times(r.shift(1), work));
            for (int n = 1; n < series.size(); n++) {
                complex.add(series.get(n).minus(own.series().get(n), work).times(r, work));
            }
        }
        BinomialProduct product = new BinomialProduct(setting.order(), work);
        for (int i = 0; i < orders.size(); i++) {
            product.multiply(eta.place(i), orders.get(i));
        }
        List<Ball> c = product.coefficients();
        for (int n = 1; n <= setting.termsAtInfinity(); n++) {
            complex.add(n < j ? Ball.ZERO : c.get(n - j));
        }
        return Stream.concat(
                        BoutrouxEquations.periods(lowered, edges, false, bits).stream()
                                .map(Equation::value),
                        complex.stream().flatMap(z -> Stream.of(z, z.timesI())))
                .toList();
    }
}
