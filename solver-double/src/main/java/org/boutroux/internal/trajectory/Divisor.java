package org.boutroux.internal.trajectory;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.boutroux.problem.DecimalComplex;
import org.hipparchus.complex.Complex;

/**
 * Q = lead² Π (z − b)^m as its finite critical points b and their orders m, of either sign, in a coordinate ζ = (z − origin)/unit that puts
 * them in the unit square. Their differences are rounded to doubles one by one, so a gap of 1e-30 keeps 16 digits.
 */
public final class Divisor {
    /** Critical points closer than this, in ζ, are taken as one: doubles have no smaller exponent to spare. */
    public static final double RESOLUTION = 1e-280;

    /** The index of the point at infinity. */
    public static final int INFINITY = -1;

    private static final MathContext ROUNDING = new MathContext(20);

    /**
     * A zero or a pole.
     *
     * @param at its place, in the problem's coordinate
     * @param order the order of Q there
     * @param grounded whether it is known to be at level 0, as a branch point or a genus drop is
     */
    public record Site(DecimalComplex at, int order, boolean grounded) {}

    private final List<Site> sites = new ArrayList<>();
    private final DecimalComplex origin;
    private final BigDecimal unit;
    private final BigDecimal amplitude;
    private final double leadArgument;
    private final Complex[] places;
    private final int[] orders;
    private final double[][] betweenRe;
    private final double[][] betweenIm;
    private final double horizon;
    private final int orderAtInfinity;
    private final boolean boutroux;

    /**
     * Factors at one place are multiplied together; those of order 0 are kept only if there is no graph without them.
     *
     * @param boutroux whether every period of √Q dz is known to be imaginary, so that |u| has one value at each point
     */
    public Divisor(DecimalComplex lead, List<Site> factors, boolean boutroux) {
        this.boutroux = boutroux;
        BigDecimal[] across = middleAndRadius(factors, DecimalComplex::re);
        BigDecimal[] up = middleAndRadius(factors, DecimalComplex::im);
        origin = new DecimalComplex(across[0], up[0]);
        BigDecimal radius = across[1].max(up[1]);
        unit = radius.signum() > 0 ? radius.round(ROUNDING) : BigDecimal.ONE;
        merge(factors);
        places = sites.stream().map(site -> offset(origin, site.at())).toArray(Complex[]::new);
        orders = sites.stream().mapToInt(Site::order).toArray();
        betweenRe = new double[size()][size()];
        betweenIm = new double[size()][size()];
        int degree = 0;
        double moment = 0;
        for (int i = 0; i < size(); i++) {
            degree += orders[i];
            moment += Math.abs(orders[i]) * places[i].norm();
            for (int j = 0; j < i; j++) {
                Complex apart = difference(sites.get(j), places[j], sites.get(i), places[i]);
                betweenRe[i][j] = apart.getReal();
                betweenIm[i][j] = apart.getImaginary();
                betweenRe[j][i] = -apart.getReal();
                betweenIm[j][i] = -apart.getImaginary();
            }
        }
        horizon = Math.max(8, 2 * moment);
        orderAtInfinity = -4 - degree;
        BigDecimal size = lead.re().pow(2).add(lead.im().pow(2)).sqrt(ROUNDING);
        leadArgument = scaled(lead.re(), lead.im(), size).getArgument();
        amplitude = size.multiply(unit.pow(degree + 2, ROUNDING).sqrt(ROUNDING));
    }

    private static BigDecimal[] middleAndRadius(List<Site> factors, Function<DecimalComplex, BigDecimal> part) {
        List<BigDecimal> sorted =
                factors.stream().map(Site::at).map(part).sorted().toList();
        if (sorted.isEmpty()) {
            return new BigDecimal[] {BigDecimal.ZERO, BigDecimal.ZERO};
        }
        BigDecimal radius =
                sorted.get(sorted.size() - 1).subtract(sorted.get(0)).multiply(new BigDecimal("0.5"));
        return new BigDecimal[] {sorted.get(0).add(radius), radius};
    }

    private void merge(List<Site> factors) {
        List<Complex> seen = new ArrayList<>();
        for (Site factor : factors) {
            Complex place = offset(origin, factor.at());
            int k = 0;
            while (k < sites.size()
                    && difference(sites.get(k), seen.get(k), factor, place).norm() >= RESOLUTION) {
                k++;
            }
            if (k == sites.size()) {
                sites.add(factor);
                seen.add(place);
            } else {
                Site old = sites.get(k);
                sites.set(k, new Site(old.at(), old.order() + factor.order(), old.grounded() || factor.grounded()));
            }
        }
        // Where Q has two double poles and no more, the graph is the one circle through the points that have dropped.
        int degree = sites.stream().mapToInt(Site::order).sum();
        boolean circle = (degree == -2 || degree == -4)
                && sites.stream().allMatch(site -> site.order() == 0 || site.order() == -2);
        sites.removeIf(site -> site.order() == 0 && !circle);
    }

    /** The decimals are needed only where the doubles cancel. */
    private Complex difference(Site from, Complex fromPlace, Site to, Complex toPlace) {
        Complex rough = toPlace.subtract(fromPlace);
        return Math.abs(rough.getReal()) + Math.abs(rough.getImaginary()) > 1e-2 ? rough : offset(from.at(), to.at());
    }

    private static Complex scaled(BigDecimal re, BigDecimal im, BigDecimal by) {
        return new Complex(
                re.divide(by, ROUNDING).doubleValue(), im.divide(by, ROUNDING).doubleValue());
    }

    /** (to − from)/unit, rounded only at the end. */
    public Complex offset(DecimalComplex from, DecimalComplex to) {
        return scaled(to.re().subtract(from.re()), to.im().subtract(from.im()), unit);
    }

    /** Where ζ = 0. */
    public DecimalComplex origin() {
        return origin;
    }

    /** The length of a step of 1 in ζ. */
    public BigDecimal unit() {
        return unit;
    }

    /** The number of critical points. */
    public int size() {
        return orders.length;
    }

    /** The k-th critical point. */
    public Site site(int k) {
        return sites.get(k);
    }

    /** ζ at the k-th critical point. */
    public Complex at(int k) {
        return places[k];
    }

    /** ζ at a spot. */
    public Complex at(AnchoredPoint spot) {
        return places[spot.anchor()].add(spot.offset());
    }

    /** A spot in the problem's coordinate, to {@code digits} digits of its offset. A critical point is given exactly. */
    public DecimalComplex inProblemCoordinate(AnchoredPoint spot, int digits) {
        DecimalComplex anchor = site(spot.anchor()).at();
        Complex offset = spot.offset();
        if (offset.isZero()) {
            return anchor;
        }
        BigDecimal length = unit.multiply(BigDecimal.valueOf(offset.norm()));
        int places = digits - length.precision() + length.scale();
        BigDecimal re = anchor.re().add(unit.multiply(BigDecimal.valueOf(offset.getReal())));
        BigDecimal im = anchor.im().add(unit.multiply(BigDecimal.valueOf(offset.getImaginary())));
        return new DecimalComplex(
                re.setScale(places, RoundingMode.HALF_EVEN), im.setScale(places, RoundingMode.HALF_EVEN));
    }

    /** b_to − b_from, in ζ. */
    public Complex between(int from, int to) {
        return new Complex(betweenRe(from, to), betweenIm(from, to));
    }

    double betweenRe(int from, int to) {
        return betweenRe[to][from];
    }

    double betweenIm(int from, int to) {
        return betweenIm[to][from];
    }

    /** A spot as seen from the k-th critical point, in ζ. */
    public Complex from(int k, AnchoredPoint spot) {
        return between(k, spot.anchor()).add(spot.offset());
    }

    /** The order of Q dz² at the k-th critical point, or at {@link #INFINITY}. */
    public int order(int k) {
        return k == INFINITY ? orderAtInfinity : orders[k];
    }

    /** Whether a point is a pole of order two or more, and so infinitely far away in the metric |√Q||dz|. */
    public boolean isHighPole(int k) {
        return order(k) < -1;
    }

    /** Whether |u| is known to have one value at each point. */
    public boolean isBoutroux() {
        return boutroux;
    }

    double leadArgument() {
        return leadArgument;
    }

    /** A trajectory that is leaving for a pole at infinity at this distance never returns. */
    double horizon() {
        return horizon;
    }

    /** A value of ∫ Π (ζ − b)^(m/2) dζ, as one of ∫ √Q dz. */
    double inProblemUnits(double integral) {
        return Double.isFinite(integral)
                ? amplitude.multiply(BigDecimal.valueOf(integral)).doubleValue()
                : integral;
    }

    /** The same point, anchored at the critical point nearest to it. */
    AnchoredPoint nearest(AnchoredPoint spot) {
        int anchor = spot.anchor();
        double x = spot.offset().getReal();
        double y = spot.offset().getImaginary();
        for (int j = 0; j < size(); j++) {
            // |z + d|² − |z|² = Re d̄(d + 2z), whose sign survives however small d is beside z.
            double dx = betweenRe(j, anchor);
            double dy = betweenIm(j, anchor);
            double scale = 1 / (Math.abs(dx) + Math.abs(dy));
            if (j != anchor && dx * scale * (dx + 2 * x) + dy * scale * (dy + 2 * y) < 0) {
                anchor = j;
                x += dx;
                y += dy;
            }
        }
        return anchor == spot.anchor() ? spot : new AnchoredPoint(anchor, new Complex(x, y));
    }
}
