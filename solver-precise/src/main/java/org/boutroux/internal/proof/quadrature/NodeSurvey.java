package org.boutroux.internal.proof.quadrature;

import java.util.List;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;

/**
 * A panel's integrand at its nodes in doubles, which settles the sheet and the sizes that the rounding bounds need.
 *
 * <p>Each radicand factor 1 + vx is proved to stay 2^-20 (1 + |v|) from 0 on [−1, 1]. It then stays as far from the
 * negative axis, since 1 + vx = −t + iη gives iη/(1 + t) at x/(1 + t). So its principal root is the continuous one,
 * and doubles give it to a relative 2^-28. Over at most 2^16 factors, every product here is good to 2^-11. Only
 * correctly rounded operations are used. See docs/bounds.md, "The survey in doubles".
 *
 * @param roots for each node, a positive multiple of Π √radicand
 * @param inverseRoot an upper bound of 1 and of Π |radicand|^(−1/2) over the nodes
 * @param size an upper bound of Π (|numerator| + PAD) · Π |radicand|^(−1/2) over the nodes
 */
record NodeSurvey(List<RoughComplex> roots, Mag inverseRoot, Mag size) {
    private static final double MARGIN = 1 + 0x1p-9;

    private record Sample(RoughComplex root, Mag inverseRoot, Mag size) {}

    static NodeSurvey of(List<PanelFactor> numerator, List<PanelFactor> radicand, int nodes) {
        if (numerator.size() + radicand.size() > 1 << 16) {
            throw new IndeterminateException("an integrand has too many factors");
        }
        for (PanelFactor w : radicand) {
            if (!(w.below(1) >= 0x1p-20 * w.norm())) {
                throw new IndeterminateException("a branch point could not be told from a path of integration");
            }
        }
        for (PanelFactor f : numerator) {
            if (!(f.norm() <= 8)) {
                throw new IllegalArgumentException("a factor of the numerator is not scaled");
            }
        }
        RoughComplex[] roots = new RoughComplex[nodes];
        Mag inverseRoot = Mag.ONE;
        Mag size = Mag.ZERO;
        for (int j = 0; j < nodes; j++) {
            Sample sample = sample(numerator, radicand, node(j, nodes));
            roots[j] = sample.root();
            inverseRoot = inverseRoot.max(sample.inverseRoot());
            size = size.max(sample.size());
        }
        return new NodeSurvey(List.of(roots), inverseRoot, size);
    }

    /** cos((2j + 1)π/2n) to within 2^-49, as sin φ with |φ| ≤ π/2, by its Taylor polynomial of degree 23. */
    static double node(int j, int n) {
        double phi = (n - 1 - 2.0 * j) * Math.PI / (2.0 * n);
        double sum = 1;
        for (int k = 22; k > 0; k -= 2) {
            sum = 1 - phi * phi / (k * (k + 1)) * sum;
        }
        return phi * sum;
    }

    /** A positive multiple of Π √radicand at x. It holds only if the factors pass {@link #of}, before or after. */
    static RoughComplex root(List<PanelFactor> radicand, double x) {
        return sample(List.of(), radicand, x).root();
    }

    private static Sample sample(List<PanelFactor> numerator, List<PanelFactor> radicand, double x) {
        double re = 1;
        double im = 0;
        long exponent = 0;
        for (int k = 0, roots = 1; k < radicand.size(); roots++) {
            double a = radicand.get(k).re(x);
            double b = radicand.get(k).im(x);
            // Factors with Σ|v| ≤ 1/2 share a root, since their product stays within e^(1/2) − 1 < 2/3 of 1.
            double reach = radicand.get(k++).norm() - 1;
            for (; k < radicand.size(); k++) {
                PanelFactor w = radicand.get(k);
                reach += w.norm() - 1;
                if (!(reach <= 0.5)) {
                    break;
                }
                double product = a * w.re(x) - b * w.im(x);
                b = a * w.im(x) + b * w.re(x);
                a = product;
            }
            double large = Math.sqrt((PanelFactor.modulus(a, b) + Math.abs(a)) / 2);
            double small = b / (2 * large);
            double c = a >= 0 ? large : Math.abs(small);
            double d = a >= 0 ? small : Math.copySign(large, b);
            double next = re * c - im * d;
            im = re * d + im * c;
            re = next;
            if (roots % 16 == 0) {
                int shift = Math.getExponent(Math.abs(re) + Math.abs(im));
                re = Math.scalb(re, -shift);
                im = Math.scalb(im, -shift);
                exponent += shift;
            }
        }
        Mag inverse = Mag.of(MARGIN / PanelFactor.modulus(re, im)).shift(-exponent);
        Mag size = inverse;
        double product = 1;
        for (int k = 0; k < numerator.size(); k++) {
            product *=
                    PanelFactor.modulus(numerator.get(k).re(x), numerator.get(k).im(x)) + PanelFactor.PAD;
            if (k % 64 == 63) {
                size = size.times(product);
                product = 1;
            }
        }
        return new Sample(new RoughComplex(re, im), inverse, size.times(product));
    }
}
