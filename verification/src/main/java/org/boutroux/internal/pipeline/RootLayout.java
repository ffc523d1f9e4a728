package org.boutroux.internal.pipeline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.result.CrossCheck;

/** The roots of S, the roots of Δ and the points of E as places in the plane, for estimates of distances. */
public final class RootLayout {
    private static final MathContext ROUGH = new MathContext(20);
    private static final MathContext REPORTED = new MathContext(3);

    /** Pairs whose relative distances differ by less are told apart in decimals, not doubles. */
    private static final double DOUBLE_ERROR = 1e-14;

    private final List<Disc> places = new ArrayList<>();
    private final int sCount;
    private final int rootCount;
    private final double[] x;
    private final double[] y;
    private final BigDecimal size;

    /** The layout of these roots and the problem's points. */
    public RootLayout(Problem problem, List<Disc> sRoots, List<Disc> deltaRoots) {
        places.addAll(sRoots);
        places.addAll(deltaRoots);
        sCount = sRoots.size();
        rootCount = places.size();
        int digits = 30;
        for (Disc root : places) {
            digits = Math.max(digits, Math.max(root.re().precision(), root.im().precision()) + 5);
        }
        for (Expression point : problem.points()) {
            places.add(DoubleEstimates.disc(point.value(digits)));
        }
        BigDecimal[] re = centred(places.stream().map(Disc::re).toList());
        BigDecimal[] im = centred(places.stream().map(Disc::im).toList());
        BigDecimal largest = BigDecimal.ZERO;
        for (int k = 0; k < re.length; k++) {
            largest = largest.max(modulus(re[k], im[k]));
        }
        size = largest.signum() == 0 ? BigDecimal.ONE : largest;
        x = new double[re.length];
        y = new double[re.length];
        for (int k = 0; k < re.length; k++) {
            x[k] = re[k].divide(size, ROUGH).doubleValue();
            y[k] = im[k].divide(size, ROUGH).doubleValue();
        }
    }

    /** The values less the middle of their range. */
    private static BigDecimal[] centred(List<BigDecimal> values) {
        BigDecimal low = values.stream().reduce(BigDecimal::min).orElse(BigDecimal.ZERO);
        BigDecimal high = values.stream().reduce(BigDecimal::max).orElse(BigDecimal.ZERO);
        BigDecimal middle = low.add(high).multiply(BigDecimal.valueOf(5, 1));
        BigDecimal[] centred = new BigDecimal[values.size()];
        for (int k = 0; k < centred.length; k++) {
            centred[k] = values.get(k).subtract(middle).round(ROUGH);
        }
        return centred;
    }

    /** |re + i·im| to about 15 digits, at any magnitude. */
    private static BigDecimal modulus(BigDecimal re, BigDecimal im) {
        BigDecimal a = re.round(ROUGH);
        BigDecimal b = im.round(ROUGH);
        int shift = Digits.exponent(a.abs().max(b.abs()));
        double scaled = StrictMath.hypot(
                a.scaleByPowerOfTen(-shift).doubleValue(),
                b.scaleByPowerOfTen(-shift).doubleValue());
        return BigDecimal.valueOf(Math.round(scaled * 1e15), 15 - shift);
    }

    private static BigDecimal distance(Disc a, Disc b) {
        return modulus(a.re().subtract(b.re()), a.im().subtract(b.im()));
    }

    /** The root that is nearest to another root or to a point. Two roots of S may meet freely, and are not counted. */
    Optional<CrossCheck.Gap> smallestGap() {
        CrossCheck.Gap gap = null;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < rootCount; j++) {
            for (int k = Math.max(j + 1, sCount); k < x.length; k++) {
                double rough = Math.sqrt((x[j] - x[k]) * (x[j] - x[k]) + (y[j] - y[k]) * (y[j] - y[k]));
                if (rough <= least + DOUBLE_ERROR) {
                    least = Math.min(least, rough);
                    BigDecimal distance = distance(places.get(j), places.get(k)).round(REPORTED);
                    if (gap == null || distance.compareTo(gap.distance()) < 0) {
                        gap = new CrossCheck.Gap(distance, distance.divide(size, REPORTED), name(j), name(k));
                    }
                }
            }
        }
        return Optional.ofNullable(gap);
    }

    /** The name, such as "d2" or "e3", of the root of Δ or point of E that is nearest to a branch point. */
    public String nameOf(Disc branchPoint) {
        int nearest = sCount;
        BigDecimal least = null;
        for (int k = sCount; k < places.size(); k++) {
            BigDecimal re = places.get(k).re().subtract(branchPoint.re()).abs();
            if (least == null || re.compareTo(least) < 0) {
                BigDecimal apart =
                        re.add(places.get(k).im().subtract(branchPoint.im()).abs());
                if (least == null || apart.compareTo(least) < 0) {
                    least = apart;
                    nearest = k;
                }
            }
        }
        return name(nearest);
    }

    private String name(int k) {
        return k < sCount ? "s" + (k + 1) : k < rootCount ? "d" + (k - sCount + 1) : "e" + (k - rootCount + 1);
    }

    /**
     * For each root, −log₁₀ of its distance from the nearest of {@code estimates} over the size of this layout, rounded
     * down to a tenth and kept within 0 and {@code most}. Nothing nearer than the root's radius can be measured.
     */
    List<Double> agreement(List<Disc> roots, List<Disc> estimates, int most) {
        List<Double> digits = new ArrayList<>();
        for (Disc root : roots) {
            BigDecimal nearest = size;
            for (Disc estimate : estimates) {
                // The exact differences are long, and most estimates are far away.
                if (root.re().subtract(estimate.re()).abs().compareTo(nearest) < 0) {
                    nearest = nearest.min(distance(root, estimate));
                }
            }
            nearest = nearest.max(root.rad()).min(size);
            double agreed = nearest.signum() == 0 ? most : log10(size) - log10(nearest);
            digits.add(Math.floor(10 * Math.min(most, agreed)) / 10);
        }
        return digits;
    }

    private static double log10(BigDecimal positive) {
        int exponent = Digits.exponent(positive);
        return exponent + StrictMath.log10(positive.scaleByPowerOfTen(-exponent).doubleValue());
    }

    /** The roots' total distance from a place of no symmetry: it tells a solution from its mirror images. */
    double signature() {
        double sum = 0;
        for (int k = 0; k < rootCount; k++) {
            sum += (k < sCount ? 2 : 1) * StrictMath.hypot(x[k] + 1.7320508, y[k] + 1.2599210);
        }
        return sum;
    }
}
