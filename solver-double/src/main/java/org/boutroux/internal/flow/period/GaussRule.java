package org.boutroux.internal.flow.period;

import org.jspecify.annotations.Nullable;

/** A quadrature rule on [0, 1]: ∫ f ≈ Σ weight·f(node). Rules are kept without a lock: final fields publish them safely. */
final class GaussRule {
    /** The most nodes in a rule. */
    static final int MAX_NODES = 40;

    private static final @Nullable GaussRule[] LEGENDRE = new GaussRule[MAX_NODES + 1];
    private static final @Nullable GaussRule[] CHEBYSHEV = new GaussRule[MAX_NODES + 1];

    final double[] nodes;
    final double[] weights;

    private GaussRule(double[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** Half of the Gauss–Chebyshev rule of 2n nodes on [0, 2]: t = 1 − cos θ, with the weight function undone. */
    static GaussRule halfChebyshev(int n) {
        GaussRule rule = CHEBYSHEV[n];
        if (rule == null) {
            double[] nodes = new double[n];
            double[] weights = new double[n];
            double step = Math.PI / (2 * n);
            for (int j = 0; j < n; j++) {
                double sine = StrictMath.sin(0.5 * (j + 0.5) * step);
                nodes[j] = 2 * sine * sine;
                weights[j] = step * StrictMath.sin((j + 0.5) * step);
            }
            rule = new GaussRule(nodes, weights);
            CHEBYSHEV[n] = rule;
        }
        return rule;
    }

    /** The Gauss–Legendre rule of n nodes, by Newton's method on the three-term recurrence. */
    static GaussRule legendre(int n) {
        GaussRule rule = LEGENDRE[n];
        if (rule == null) {
            double[] nodes = new double[n];
            double[] weights = new double[n];
            for (int j = 0; j < (n + 1) / 2; j++) {
                double x = StrictMath.cos(Math.PI * (j + 0.75) / (n + 0.5));
                double slope = 1;
                for (int sweep = 0; sweep < 5; sweep++) {
                    double previous = 1;
                    double value = x;
                    for (int k = 2; k <= n; k++) {
                        double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
                        previous = value;
                        value = next;
                    }
                    slope = n * (previous - x * value) / ((1 - x) * (1 + x));
                    x -= value / slope;
                }
                nodes[j] = 0.5 * (1 - x);
                nodes[n - 1 - j] = 0.5 * (1 + x);
                weights[j] = 1 / ((1 - x) * (1 + x) * slope * slope);
                weights[n - 1 - j] = weights[j];
            }
            rule = new GaussRule(nodes, weights);
            LEGENDRE[n] = rule;
        }
        return rule;
    }
}
