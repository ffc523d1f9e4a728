package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;

/**
 * A piece σ = centre + half · x, x in [−1, 1], of an integrand's path. Its ends are exact dyadic numbers.
 *
 * @param weight the integrand's singular factors at the ends of [0, 1] that this piece touches
 * @param radicand all other factors under the root, each divided by its value at the centre
 * @param atCentre the product of those values and of the weight's scale, length^(left + right)
 */
record Panel(Ball centre, Ball half, PanelWeight weight, List<PanelFactor> radicand, Ball atCentre) {
    /** Arithmetic on ends is exact with this many bits, as {@link #cover} checks. */
    private static final int EXACT = 1 << 24;

    /** Panels that cover [0, 1] in order, graded towards the singularities: about log(1/gap) of them. */
    static List<Panel> cover(Integrand integrand, int bits) {
        List<Panel> panels = new ArrayList<>();
        List<Ball> pending = new ArrayList<>(List.of(Ball.ONE));
        Ball from = Ball.ZERO;
        int grading = PanelHeuristics.grading(
                integrand.numerator().size() + integrand.radicand().size(), bits);
        while (!pending.isEmpty()) {
            Ball to = pending.get(pending.size() - 1);
            Ball length = to.minus(from, EXACT);
            if (length.above().lessThan(Mag.twoTo(-bits)) || to.mantissa().bitLength() > EXACT / 2) {
                throw new IndeterminateException("a path of integration runs through a branch point, or too near one");
            }
            Ball half = length.shift(-1);
            Ball centre = from.plus(half, EXACT);
            PanelWeight weight = new PanelWeight(
                    from.mantissa().isZero() ? integrand.left() : 0, pending.size() == 1 ? integrand.right() : 0);
            List<LinearFactor> radicand = LinearFactor.about(underRoot(integrand, weight), centre, half, bits);
            OptionalInt cut = PanelHeuristics.cut(weight, radicand, grading);
            if (cut.isPresent()) {
                int parts = Math.max(1, Math.min(255, cut.getAsInt()));
                pending.add(from.plus(length.times(Ball.of(parts), EXACT).shift(-8), EXACT));
            } else {
                panels.add(of(centre, half, weight, radicand, bits));
                from = pending.remove(pending.size() - 1);
            }
        }
        return panels;
    }

    /** The integrand's radicand, and the singular factors of the ends that this weight does not hold. */
    private static List<LinearFactor> underRoot(Integrand integrand, PanelWeight weight) {
        List<LinearFactor> factors = new ArrayList<>(integrand.radicand());
        factors.addAll(Collections.nCopies(integrand.left() - weight.left(), new LinearFactor(Ball.ZERO, Ball.ONE)));
        factors.addAll(
                Collections.nCopies(integrand.right() - weight.right(), new LinearFactor(Ball.ONE, Ball.of(-1))));
        return factors;
    }

    /** From the factors under the root, as functions of x. */
    static Panel of(Ball centre, Ball half, PanelWeight weight, List<LinearFactor> factors, int bits) {
        List<PanelFactor> radicand = new ArrayList<>();
        Ball atCentre = half.shift(1).power(weight.left() + weight.right(), bits);
        for (LinearFactor w : factors) {
            Ball value = w.constant();
            // This also keeps the quotient within the range of doubles.
            if (!w.slope().above().lessThan(value.below().shift(16))) {
                throw new IndeterminateException("a path of integration runs through a branch point, or too near one");
            }
            radicand.add(PanelFactor.onePlus(w.slope().over(value, bits), bits));
            atCentre = atCentre.times(value, bits);
        }
        // The kernel's product stays short for as long as its factors are nearly constant, so those go first.
        radicand.sort(Comparator.comparingDouble(PanelFactor::clearance).reversed());
        return new Panel(centre, half, weight, radicand, atCentre);
    }
}
