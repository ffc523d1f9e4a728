package org.boutroux.internal.flow.balayage;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.flow.balayage.FramedField.FieldPole;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.internal.threads.Cancellation;
import org.hipparchus.complex.Complex;

/** A real rational function in partial fractions, in doubles, with its zeros. */
final class PoleSum {
    private static final int MOST_SWEEPS = 400;

    /** Empirical: the rounding error of a value, over the sum of its terms' moduli. */
    private static final double ROUNDING = 1e-15;

    private final double[] polynomial;
    private final List<FieldPole> poles;

    /** The polynomial part has its lowest power first. */
    PoleSum(double[] polynomial, List<FieldPole> poles) {
        this.polynomial = polynomial.clone();
        this.poles = List.copyOf(poles);
    }

    /** A value f, its derivative, and an estimate of the value's rounding error. */
    record Sample(Complex value, Complex slope, double noise) {}

    Sample at(Complex z) {
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        double terms = 0;
        double modulus = Plane.norm(z);
        for (int k = polynomial.length - 1; k >= 0; k--) {
            slope = slope.multiply(z).add(value);
            value = value.multiply(z).add(polynomial[k]);
            terms = terms * modulus + Math.abs(polynomial[k]);
        }
        for (FieldPole pole : poles) {
            Complex inverse = z.subtract(pole.at()).reciprocal();
            Complex power = Complex.ONE;
            for (int n = 1; n <= pole.polar().size(); n++) {
                power = power.multiply(inverse);
                Complex term = pole.polar().get(n - 1).multiply(power);
                value = value.add(term);
                slope = slope.subtract(term.multiply(inverse).multiply(n));
                terms += Plane.norm(term);
            }
        }
        return new Sample(value, slope, ROUNDING * terms);
    }

    /** The value at a real point. */
    double at(double x) {
        double sum = 0;
        for (int k = polynomial.length - 1; k >= 0; k--) {
            sum = sum * x + polynomial[k];
        }
        return poles.isEmpty() ? sum : sum + polesAt(x);
    }

    /** The same without the polynomial part. */
    double polesAt(double x) {
        double sum = 0;
        for (FieldPole pole : poles) {
            Complex inverse = new Complex(x).subtract(pole.at()).reciprocal();
            Complex part = Complex.ZERO;
            for (int n = pole.polar().size() - 1; n >= 0; n--) {
                part = part.add(pole.polar().get(n)).multiply(inverse);
            }
            sum += part.getReal();
        }
        return sum;
    }

    /**
     * The zeros of the numerator, by Aberth's iteration. If the numerator's degree is lower than the terms suggest, some
     * run off towards infinity.
     *
     * @param near the zeros of a similar function, to start from if there are as many
     */
    List<Complex> zeros(List<Complex> near) {
        List<Complex> start = start();
        Complex[] z = start.toArray(Complex[]::new);
        for (int k = 0; near.size() == z.length && k < z.length; k++) {
            // The nudge lets a conjugate pair part along the real axis, and two real zeros leave it.
            z[k] = near.get(k).add(Plane.polar(1e-7 * (1 + Plane.norm(near.get(k))), 1 + k));
        }
        boolean[] settled = new boolean[z.length];
        int open = z.length;
        for (int sweep = 0; sweep < MOST_SWEEPS && open > 0; sweep++) {
            Cancellation.check();
            for (int k = 0; k < z.length; k++) {
                if (!settled[k] && improve(z, k)) {
                    settled[k] = true;
                    open--;
                }
            }
        }
        return List.of(z);
    }

    /** One step z ← z − 1/(p′/p − Σ 1/(z − z_j)), for the numerator p. True if no further step can help. */
    private boolean improve(Complex[] z, int k) {
        Sample f = at(z[k]);
        if (Plane.norm(f.value()) == 0) {
            return true;
        }
        Complex pull = f.slope().divide(f.value());
        for (FieldPole pole : poles) {
            pull = pull.add(
                    z[k].subtract(pole.at()).reciprocal().multiply(pole.polar().size()));
        }
        for (int j = 0; j < z.length; j++) {
            pull = j == k ? pull : pull.subtract(z[k].subtract(z[j]).reciprocal());
        }
        Complex step = pull.reciprocal();
        boolean lost = Plane.norm(f.value()) <= f.noise();
        if (!Double.isFinite(Plane.norm(step))) {
            return true;
        }
        z[k] = z[k].subtract(step);
        return lost || Plane.norm(step) <= 2e-16 * Plane.norm(z[k]);
    }

    /** As many points beside each pole as its order, and the rest on a circle of the polynomial's size. */
    private List<Complex> start() {
        List<Complex> start = new ArrayList<>();
        for (FieldPole pole : poles) {
            double room = 1;
            for (FieldPole other : poles) {
                double distance = Plane.distance(pole.at(), other.at());
                room = distance > 0 ? Math.min(room, distance) : room;
            }
            for (int n = 0; n < pole.polar().size(); n++) {
                start.add(pole.at()
                        .add(Plane.polar(
                                0.3 * room, 0.7 + 2 * Math.PI * n / pole.polar().size())));
            }
        }
        int degree = polynomial.length - 1;
        double radius = 0;
        for (int k = 0; k < degree; k++) {
            radius = Math.max(radius, StrictMath.pow(Math.abs(polynomial[k] / polynomial[degree]), 1.0 / (degree - k)));
        }
        for (int k = 0; k < degree; k++) {
            start.add(Plane.polar(radius > 0 ? radius : 1, 0.4 + 2 * Math.PI * k / degree));
        }
        return degree < 0 && !start.isEmpty() ? start.subList(1, start.size()) : start;
    }
}
