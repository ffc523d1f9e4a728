package org.boutroux.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutroux.flow.Fixtures.apart;
import static org.boutroux.flow.Fixtures.apartAsSets;
import static org.boutroux.flow.Fixtures.complex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.HighOrderProblems;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HighOrderTest {
    // In powers of z these equations have a condition of about (1 + √2)^R.
    @ParameterizedTest
    @ValueSource(ints = {24, 48})
    void rootsOnASegmentKeepTheirDigits(int order) {
        List<Complex> roots = IntStream.range(0, order)
                .mapToObj(k -> new Complex(Math.cos((2 * k + 1) * Math.PI / (2 * order))))
                .toList();
        Approximation found = Flow.solve(HighOrderProblems.chebyshev(order), 0, Progress.NONE);
        assertThat(apartAsSets(complex(found.sRoots()), roots)).isLessThan(1e-13);
    }

    @Test
    void aPointCloseToASteepPoleIsNoObstacle() {
        Problem problem = Problem.ofPotential(
                "[-1.30589-0.3585971i, 0.8605709+0.0338497i, 3.4030501+0.3768476i]",
                "z*(0.783+i)+(1.375+i)/(z-1)^5+2.659*log(z+i)",
                "1",
                2);
        Approximation found = Flow.solve(problem, 0, Progress.NONE);
        assertThat(found.sRoots()).hasSize(2);
        assertThat(found.periods()).hasSize(2 * problem.genus()).allSatisfy(period -> {
            Complex value = complex(period.value());
            assertThat(value.getReal() / value.norm()).isCloseTo(0, within(1e-9));
        });
    }

    @Test
    void aStepThereAndBackReturnsToTheSameRoots() {
        Problem problem = HighOrderProblems.seeded(10, 32, 15);
        List<Expression> points = new ArrayList<>(problem.points());
        points.set(0, Expression.parse(points.get(0).text() + "+0.001"));
        Approximation from = Flow.solve(problem, 0, Progress.NONE);
        Approximation there = Flow.follow(from, Problem.of(points, problem.times(), problem.stagnation()))
                .orElseThrow();
        Approximation back = Flow.follow(there, problem).orElseThrow();
        assertThat(apart(Fixtures.unmerged(there), Fixtures.unmerged(from))).isGreaterThan(1e-4);
        assertThat(apart(Fixtures.unmerged(back), Fixtures.unmerged(from))).isLessThan(1e-11);
    }
}
