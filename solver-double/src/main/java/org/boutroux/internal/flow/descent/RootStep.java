package org.boutroux.internal.flow.descent;

import org.boutroux.internal.flow.period.Plane;

/**
 * A step in the coefficients of a monic polynomial that is kept as its roots d. If each root sets out with velocity w,
 * the polynomial a unit of time later is P·(1 − Σ w_k/(z − d_k)); Aberth's iteration finds its roots as offsets from
 * the old ones, so each new root descends from an old one.
 */
final class RootStep {
    private static final int MAX_SWEEPS = 60;

    private final double[] re;
    private final double[] im;
    private final double[] velocity;
    private final int from;
    private final int to;
    private final double[] offsetRe;
    private final double[] offsetIm;

    private RootStep(double[] re, double[] im, double[] velocity, int from, int to) {
        this.re = re;
        this.im = im;
        this.velocity = velocity;
        this.from = from;
        this.to = to;
        offsetRe = new double[to];
        offsetIm = new double[to];
    }

    /** Moves the roots of index {@code from} to {@code to} − 1 in place. Velocities are interleaved: Re, Im. */
    static void advance(double[] re, double[] im, double[] velocity, int from, int to) {
        RootStep step = new RootStep(re, im, velocity, from, to);
        for (int j = from; j < to; j++) {
            step.guess(j);
        }
        boolean[] settled = new boolean[to];
        boolean moving = to - from > 1;
        for (int sweep = 0; moving && sweep < MAX_SWEEPS; sweep++) {
            moving = false;
            for (int j = from; j < to; j++) {
                settled[j] = settled[j] || step.correct(j);
                moving |= !settled[j];
            }
        }
        for (int j = from; j < to; j++) {
            re[j] += step.offsetRe[j];
            im[j] += step.offsetIm[j];
        }
    }

    /** Starts at the velocity; a fast root is held back and turned aside, so that no symmetry can trap the iteration. */
    private void guess(int j) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = from; k < to; k++) {
            double square = (re[k] - re[j]) * (re[k] - re[j]) + (im[k] - im[j]) * (im[k] - im[j]);
            nearest = k != j && square < nearest ? square : nearest;
        }
        double x = velocity[2 * j];
        double y = velocity[2 * j + 1];
        double room = 0.2 * Math.sqrt(nearest) / Plane.norm(x, y);
        double factor = room < 1 ? Math.sqrt(room) : 1;
        double turn = room < 1 ? 0.3 : 0;
        offsetRe[j] = factor * (x - turn * y);
        offsetIm[j] = factor * (y + turn * x);
    }

    /**
     * One Aberth correction g/(g′ + g·C) of the offset u, where g = u·(1 − A) − w_j, A = Σ w_k/(z − d_k), and
     * C = Σ 1/(z − d_k) − 1/(z − z_k), over k ≠ j. Returns whether the root has settled.
     */
    private boolean correct(int j) {
        double ur = offsetRe[j];
        double ui = offsetIm[j];
        double ar = 1;
        double ai = 0;
        double br = 0;
        double bi = 0;
        double cr = 0;
        double ci = 0;
        for (int k = from; k < to; k++) {
            if (k == j) {
                continue;
            }
            double x = (re[j] - re[k]) + ur;
            double y = (im[j] - im[k]) + ui;
            double inverse = 1 / (x * x + y * y);
            double vr = x * inverse;
            double vi = -y * inverse;
            double tr = velocity[2 * k] * vr - velocity[2 * k + 1] * vi;
            double ti = velocity[2 * k] * vi + velocity[2 * k + 1] * vr;
            ar -= tr;
            ai -= ti;
            br += tr * vr - ti * vi;
            bi += tr * vi + ti * vr;
            x -= offsetRe[k];
            y -= offsetIm[k];
            inverse = 1 / (x * x + y * y);
            cr += vr - x * inverse;
            ci += vi + y * inverse;
        }
        double gr = ur * ar - ui * ai - velocity[2 * j];
        double gi = ur * ai + ui * ar - velocity[2 * j + 1];
        double dr = ar + (ur * br - ui * bi) + (gr * cr - gi * ci);
        double di = ai + (ur * bi + ui * br) + (gr * ci + gi * cr);
        double inverse = 1 / (dr * dr + di * di);
        double stepRe = (gr * dr + gi * di) * inverse;
        double stepIm = (gi * dr - gr * di) * inverse;
        double size = Math.abs(stepRe) + Math.abs(stepIm);
        if (!Double.isFinite(size)) {
            return true;
        }
        offsetRe[j] -= stepRe;
        offsetIm[j] -= stepIm;
        return size <= 1e-7 * (Math.abs(ur) + Math.abs(ui));
    }
}
