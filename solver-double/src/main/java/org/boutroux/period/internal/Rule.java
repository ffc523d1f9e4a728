package org.boutroux.period.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** A quadrature rule on [0, 1]: ∫ f ≈ Σ weight·f(node). Rules are computed once and shared. */
final class Rule {
    /** The most nodes in a rule. */
    static final int MAX_NODES = 40;

    private static final AtomicReferenceArray<Rule> LEGENDRE = new AtomicReferenceArray<>(MAX_NODES + 1);
    private static final AtomicReferenceArray<Rule> CHEBYSHEV = new AtomicReferenceArray<>(MAX_NODES + 1);

    final double[] nodes;
    final double[] weights;

    private Rule(int n) {
        nodes = new double[n];
        weights = new double[n];
    }

    /** Half of the Gauss–Chebyshev rule of 2n nodes on [0, 2]: t = 1 − cos θ, with the weight function undone. */
    static Rule halfChebyshev(int n) {
        Rule rule = CHEBYSHEV.get(n);
        if (rule == null) {
            rule = new Rule(n);
            double step = Math.PI / (2 * n);
            for (int j = 0; j < n; j++) {
                double sine = StrictMath.sin(0.5 * (j + 0.5) * step);
                rule.nodes[j] = 2 * sine * sine;
                rule.weights[j] = step * StrictMath.sin((j + 0.5) * step);
            }
            CHEBYSHEV.set(n, rule);
        }
        return rule;
    }

    /** The Gauss–Legendre rule of n nodes, by Newton's method on the three-term recurrence. */
    static Rule legendre(int n) {
        Rule rule = LEGENDRE.get(n);
        if (rule == null) {
            rule = new Rule(n);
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
                rule.nodes[j] = 0.5 * (1 - x);
                rule.nodes[n - 1 - j] = 0.5 * (1 + x);
                rule.weights[j] = 1 / ((1 - x) * (1 + x) * slope * slope);
                rule.weights[n - 1 - j] = rule.weights[j];
            }
            LEGENDRE.set(n, rule);
        }
        return rule;
    }
}
