package org.boutroux.internal.proof.measure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Period;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallPolynomials;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.proof.quadrature.BinomialProduct;
import org.boutroux.internal.proof.quadrature.ParallelWork;
import org.boutroux.problem.EquilibriumProblem;

/**
 * The masses, moments, constant and energy of dμ = y dx/(iπ), for a curve whose y has the polar parts of V′/2. They do not
 * need μ to be positive.
 */
final class MeasureIntegrals {
    private final RealCurve curve;
    private final MeasureSheet sheet;
    private final ExternalField field;
    private final Ball total;
    private final Ball constant;
    private final List<Ball> masses;
    private final int bits;

    /** If μ is known to be {@code positive}, the certificate's periods give the masses. */
    MeasureIntegrals(EquilibriumProblem problem, RealCurve curve, Certificate certificate, boolean positive) {
        Interval robin = certificate.robin();
        this.curve = curve;
        this.bits = curve.bits();
        this.sheet = new MeasureSheet(curve);
        this.field = new ExternalField(problem, curve);
        this.total = BallReader.read(problem.mass(), bits).re();
        // V − 2∫ log|z − x| dμ = ℓ + 2u. At infinity, u = Re Φ − m log|z| + robin + o(1), but for Φ's constant.
        Ball wide = Decimals.ball(
                new Disc(robin.mid(), BigDecimal.ZERO, robin.rad()),
                bits + 4 * robin.mid().precision());
        this.constant = field.constant().minus(wide, bits).shift(1);
        this.masses = curve.cutCount() == 1
                ? List.of(total)
                : ParallelWork.map(
                        curve.cutCount(),
                        16L * curve.cutCount() * curve.edges().size() * bits,
                        cut -> fromPeriod(cut, positive ? certificate.periods() : List.of())
                                .orElseGet(() -> sheet.mass(cut)));
    }

    /** |P|/2π for the period P straight along a cut, if there is one. */
    private Optional<Ball> fromPeriod(int cut, List<Period> periods) {
        return periods.stream()
                .filter(period -> period.via().isEmpty()
                        && ((holdsOnly(period.from(), 2 * cut) && holdsOnly(period.to(), 2 * cut + 1))
                                || (holdsOnly(period.to(), 2 * cut) && holdsOnly(period.from(), 2 * cut + 1))))
                .findFirst()
                .map(period -> Decimals.ball(period.value(), bits)
                        .im()
                        .absRe()
                        .over(ElementaryFunctions.pi(bits), bits)
                        .shift(-1));
    }

    /** Whether a disc that holds some edge can hold none but this. */
    private boolean holdsOnly(Disc disc, int edge) {
        Ball ball = Decimals.ball(disc, bits);
        return (edge == 0 || curve.compare(ball, curve.edge(edge - 1)) > 0)
                && (edge + 1 == curve.edges().size() || curve.compare(ball, curve.edge(edge + 1)) < 0);
    }

    ExternalField field() {
        return field;
    }

    /** m. */
    Ball total() {
        return total;
    }

    List<Ball> masses() {
        return masses;
    }

    /** ℓ, the value of V(x) − 2∫ log|x − y| dμ(y) on the cuts. */
    Ball constant() {
        return constant;
    }

    /** Integrating the definition of ℓ gives mℓ = ∫ V dμ + 2∬, so the energy is mℓ/2 + ∫ Φ dμ. */
    Ball energy() {
        Ball sum = total.times(constant, bits).shift(-1);
        List<Ball> moments = centredMoments(field.degree());
        for (int k = 0; k <= field.degree(); k++) {
            sum = sum.plus(field.coefficient(k).times(moments.get(k), bits), bits);
        }
        for (int j = 0; j < curve.poles().size(); j++) {
            // A pole below the axis adds the conjugate of what its mirror image adds.
            int side = curve.poles().get(j).side();
            sum = side < 0 ? sum : sum.plus(integralOfTerm(j).re().shift(side), bits);
        }
        return sum.re();
    }

    private Ball integralOfTerm(int j) {
        FieldTerm pole = curve.poles().get(j);
        Ball sum = pole.residue().above().isZero() ? Ball.ZERO : pole.residue().times(logarithmicPotential(j), bits);
        for (int power = 1; power < pole.order(); power++) {
            for (int cut = 0; cut < curve.cutCount(); cut++) {
                sum = sum.plus(pole.coefficient(power, bits).times(sheet.overCut(cut, pole.at(), power), bits), bits);
            }
        }
        return sum;
    }

    /**
     * ∫ log|p − x| dμ at the j-th pole: the limit of Re Φ − u − ℓ/2. Along z = p + σh the finite part drops just the pole's own
     * term, but for its c_1 log|h|. So the limit is Re(Φ's other terms at p + f.p. ∫ y) + c_1 log|h| − u(p + h) − ℓ/2.
     */
    private Ball logarithmicPotential(int j) {
        FieldTerm pole = curve.poles().get(j);
        Ball sum = field.polynomial(pole.at()).minus(constant.shift(-1), bits);
        Mag room = curve.reachFrom(pole.at());
        for (int k = 0; k < curve.poles().size(); k++) {
            if (k != j) {
                sum = sum.plus(curve.poles().get(k).re(pole.at(), bits), bits);
                room = room.min(pole.at().distanceBelow(curve.poles().get(k).at()));
            }
        }
        for (RealCurve.CutEdge edge : curve.edges()) {
            room = room.min(pole.at().distanceBelow(edge.at()));
        }
        Ball h = room.shift(-2).toBall().timesI();
        Ball beside = pole.at().plus(h, bits);
        return sum.plus(sheet.fromPole(j, beside), bits)
                .plus(pole.residue().times(ElementaryFunctions.logModulus(h, bits), bits), bits)
                .minus(sheet.to(beside).integral(), bits)
                .re();
    }

    /** ∫ x^k dμ for k = 0 … order, from the centred ones by the binomial theorem. */
    List<Ball> moments(int order) {
        List<Ball> moments = new ArrayList<>(centredMoments(order));
        for (int pass = 0; pass < order; pass++) {
            for (int k = order; k > pass; k--) {
                moments.set(k, moments.get(k).plus(moments.get(k - 1).times(curve.centre(), bits), bits));
            }
        }
        return moments;
    }

    /**
     * ∫ w^k dμ for w = x − centre and k = 0 … order. It is the coefficient of w^(−k−1) in V′/2 − y at infinity, where
     * y = lead · w^(R−1) Π(1 − root/w) Π(1 − place/w)^(order of Q there/2).
     */
    List<Ball> centredMoments(int order) {
        Ball centre = curve.centre();
        int top = field.degree();
        BinomialProduct product = new BinomialProduct(top + order, bits);
        curve.edges().forEach(edge -> product.multiply(edge.at().minus(centre, bits), edge.soft() ? 1 : -1));
        curve.poles().forEach(pole -> product.multiply(pole.at().minus(centre, bits), -2 * pole.order()));
        List<Ball> series = product.coefficients();
        List<Ball> s = BallPolynomials.fromRoots(
                curve.lead(),
                curve.roots().stream().map(root -> root.minus(centre, bits)).toList(),
                bits);
        List<Ball> moments = new ArrayList<>(List.of(total));
        for (int k = 1; k <= order; k++) {
            Ball sum = Ball.ZERO;
            for (int n = 0; n < s.size() && n <= top + k; n++) {
                sum = sum.minus(s.get(n).times(series.get(top + k - n), bits), bits);
            }
            for (FieldTerm pole : curve.poles()) {
                // (w − p)^−(n+1) = Σ_k C(k, n) p^(k−n) w^(−k−1).
                Ball binomial = Ball.ONE;
                for (int n = 0; n < pole.order() && n <= k; n++) {
                    Ball power = pole.at().minus(centre, bits).power(k - n, bits);
                    sum = sum.plus(pole.polar().get(n).times(binomial, bits).times(power, bits), bits);
                    binomial = binomial.times(Ball.of(k - n), bits).over(n + 1, bits);
                }
            }
            moments.add(sum.re());
        }
        return moments;
    }
}
