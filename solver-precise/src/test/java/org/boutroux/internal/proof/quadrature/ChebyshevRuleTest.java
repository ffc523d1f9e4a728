package org.boutroux.internal.proof.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.quadrature.ExactChebyshev.BITS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.FixedPointVector;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Nodes, folded sums, moments, weights and the truncation bound, each against its definition. */
class ChebyshevRuleTest {
    private static final int PRECISION = FixedPointVector.precision(32);
    private static final Mag UNIT = Mag.twoTo(-PRECISION);
    private static final List<PanelWeight> INTERPOLATORY = List.of(
            new PanelWeight(0, 0),
            new PanelWeight(1, 0),
            new PanelWeight(0, 1),
            new PanelWeight(2, 1),
            new PanelWeight(4, 0));

    @BeforeEach
    void forgetRules() {
        ChebyshevRule.forgetAll();
    }

    @Test
    void threadsThatNeedOneRuleShareIt() {
        List<ChebyshevRule> rules =
                ParallelWork.map(4, Long.MAX_VALUE, k -> ChebyshevRule.of(new PanelWeight(0, 0), 512, 2000));
        assertThat(rules).allSatisfy(rule -> assertThat(rule).isSameAs(rules.get(0)));
    }

    @Test
    void aRuleTooLargeToRememberLeavesTheOthers() {
        PanelWeight gaussian = new PanelWeight(1, 1);
        ChebyshevRule small = ChebyshevRule.of(gaussian, 8, PRECISION);
        assertThat(ChebyshevRule.of(gaussian, 1 << 19, PRECISION).nodes().count())
                .isEqualTo(1 << 19);
        assertThat(ChebyshevRule.of(gaussian, 8, PRECISION)).isSameAs(small);
    }

    private static List<Ball> sample(Random random, int length) {
        return IntStream.range(0, length)
                .mapToObj(k -> Ball.exact(
                        new GaussianInteger(
                                BigInteger.valueOf(random.nextLong()), BigInteger.valueOf(random.nextLong())),
                        -63))
                .toList();
    }

    private static double norm(List<Ball> c) {
        return c.stream().mapToDouble(z -> z.below().doubleAbove()).sum();
    }

    @Test
    void theBatchesHoldEachNodeOnceAndWithinAUnit() {
        FixedPointVector identity = FixedPointVector.of(List.of(Ball.ZERO, Ball.ONE));
        for (int n : new int[] {1, 2, 7, 12, 16, 120}) {
            ChebyshevNodes nodes = ChebyshevNodes.of(n, PRECISION);
            Ball[] cosines = ExactChebyshev.cosines(n);
            for (int groupSize : new int[] {1, 4, 64}) {
                List<Integer> seen = new ArrayList<>();
                for (ChebyshevNodes.Batch batch : nodes.batches(groupSize, 2)) {
                    FixedPointVector x = nodes.evaluate(identity, batch);
                    int[] indices = nodes.indices(batch);
                    for (int i = 0; i < x.size(); i++) {
                        seen.add(indices[i]);
                        assertThat(x.get(i).distanceAbove(ExactChebyshev.at(cosines, 1, indices[i])))
                                .isLessThan(UNIT);
                    }
                }
                assertThat(seen.stream().sorted().toList())
                        .isEqualTo(IntStream.range(0, n).boxed().toList());
            }
        }
        assertThatThrownBy(() -> ChebyshevNodes.of((1 << 26) + 1, PRECISION)).hasMessageContaining("too many nodes");
        assertThatThrownBy(() -> ChebyshevNodes.withinTwoUnits(Ball.ONE.widen(UNIT.times(1.01)), PRECISION))
                .hasMessageContaining("not accurate");
    }

    @Test
    void theGuardBitsAbsorbTheDoublingsOfTheCosines() {
        for (int doublings = 0; doublings <= 26; doublings++) {
            assertThat(Math.scalb(1.0, ChebyshevNodes.guardBits((1 << doublings) / 2 + 1)))
                    .isGreaterThan(2 * Math.pow(6, doublings));
        }
    }

    @Test
    void foldedSumsKeepTheirBounds() {
        Random random = new Random(1);
        for (int n : new int[] {3, 16, 24}) {
            ChebyshevNodes nodes = ChebyshevNodes.of(n, 2 * PRECISION).coarser(PRECISION);
            Ball[] cosines = ExactChebyshev.cosines(n);
            for (int length : new int[] {1, 2, 3, 6, 19}) {
                List<ChebyshevNodes.Batch> batches = nodes.batches(2 << random.nextInt(4), 1 + random.nextInt(3));
                ChebyshevNodes.Batch batch = batches.get(random.nextInt(batches.size()));
                int[] indices = nodes.indices(batch);
                List<Ball> series = sample(random, length);
                List<Ball> masses = sample(random, indices.length);
                FixedPointVector values = nodes.evaluate(FixedPointVector.of(series), batch);
                FixedPointVector moments = nodes.moments(FixedPointVector.of(masses), batch, length);
                assertThat(moments.size()).isEqualTo(length);
                for (int i = 0; i < indices.length; i++) {
                    Ball value = Ball.ZERO;
                    for (int k = 0; k < length; k++) {
                        value = value.plus(series.get(k).times(ExactChebyshev.at(cosines, k, indices[i]), BITS), BITS);
                    }
                    assertThat(values.get(i).distanceAbove(value))
                            .isLessThan(UNIT.times(2.0 * length * length * norm(series) + length));
                }
                for (int k = 0; k < length; k++) {
                    Ball moment = Ball.ZERO;
                    for (int i = 0; i < indices.length; i++) {
                        moment =
                                moment.plus(masses.get(i).times(ExactChebyshev.at(cosines, k, indices[i]), BITS), BITS);
                    }
                    assertThat(moments.get(k).distanceAbove(moment))
                            .isLessThan(UNIT.times(length * length * (2 * norm(masses) + indices.length)));
                }
            }
        }
    }

    @Test
    void momentsKeepTheirBounds() {
        for (PanelWeight weight : INTERPOLATORY) {
            BigInteger[] moments = weight.moments(12, PRECISION);
            for (int k = 0; k < moments.length; k++) {
                Ball truth = ExactChebyshev.moment(weight, k);
                double growth = Math.pow(2.0 * k * k, weight.pole());
                assertThat(Ball.exact(GaussianInteger.of(moments[k]), -PRECISION)
                                .distanceBelow(truth))
                        .isLessThanOrEqualTo(UNIT.times(growth));
                assertThat(truth.below()).isLessThanOrEqualTo(Mag.of(2 * growth));
            }
        }
    }

    private static void checkWeights(PanelWeight weight, int n) {
        ChebyshevRule rule = ChebyshevRule.of(weight, n, PRECISION);
        Ball[] cosines = ExactChebyshev.cosines(n);
        List<Ball> moments = IntStream.range(0, n)
                .mapToObj(k -> ExactChebyshev.moment(weight, k))
                .toList();
        Mag mass = Mag.ZERO;
        for (int j = 0; j < n; j++) {
            Ball truth = moments.get(0);
            for (int k = 1; k < n; k++) {
                truth = truth.plus(moments.get(k).shift(1).times(ExactChebyshev.at(cosines, k, j), BITS), BITS);
            }
            assertThat(rule.weights().orElseThrow().get(j).distanceAbove(truth)).isLessThan(UNIT);
            mass = mass.plus(truth.above());
        }
        assertThat(rule.mass()).isBetween(mass.max(Mag.of(n)), mass.times(1.001));
        assertThat(rule.factor().contains(Ball.ONE.over(n, BITS))).isTrue();
    }

    @Test
    void weightsAreWithinAUnitAndTheMassBoundsThem() {
        INTERPOLATORY.forEach(weight -> checkWeights(weight, 10));
    }

    /** With 384 nodes there are three batches. A rule that interpolates gives ΛT_k exactly for each k below n. */
    @Test
    void weightsFromSeveralBatchesAreInTheOrderOfTheNodes() {
        PanelWeight weight = new PanelWeight(1, 0);
        FixedPointVector weights =
                ChebyshevRule.of(weight, 384, PRECISION).weights().orElseThrow();
        Ball[] cosines = ExactChebyshev.cosines(384);
        for (int k : new int[] {1, 2, 37}) {
            Ball sum = Ball.ZERO;
            for (int j = 0; j < 384; j++) {
                sum = sum.plus(weights.get(j).times(ExactChebyshev.at(cosines, k, j), BITS), BITS);
            }
            assertThat(sum.over(384, BITS).distanceAbove(ExactChebyshev.moment(weight, k)))
                    .isLessThan(UNIT);
        }
    }

    @Test
    void aRuleIsRememberedByItsWeightCountAndBits() {
        ChebyshevRule rule = ChebyshevRule.of(new PanelWeight(0, 0), 4, PRECISION);
        assertThat(ChebyshevRule.of(new PanelWeight(0, 0), 4, PRECISION)).isSameAs(rule);
        assertThat(List.of(
                        ChebyshevRule.of(new PanelWeight(0, 1), 4, PRECISION),
                        ChebyshevRule.of(new PanelWeight(0, 0), 5, PRECISION),
                        ChebyshevRule.of(new PanelWeight(0, 0), 4, 2 * PRECISION)))
                .noneMatch(other -> other == rule);
    }

    @Test
    void theGuardBitsAbsorbTheGrowthAtAPole() {
        for (int r = 0; r < 12; r++) {
            for (int n = 60; n < 1 << 22; n *= 3) {
                BigInteger count = BigInteger.valueOf(n);
                BigInteger needed =
                        count.pow(3).multiply(count.pow(2).shiftLeft(1).pow(r)).shiftLeft(6);
                assertThat(ChebyshevRule.guardBits(new PanelWeight(2 * r, 0), n))
                        .isEqualTo(needed.bitLength());
            }
        }
    }

    /** On the ellipse |T_k| is at most cosh(k log ρ), and the rule sees T_n as 0 and T_2n as −1. */
    @Test
    void theTruncationBoundHoldsForTheFirstPolynomialMissed() {
        for (PanelWeight weight : INTERPOLATORY) {
            Mag error = ExactChebyshev.moment(weight, 10).above().over(Mag.of(Math.cosh(10 * Math.log(4))));
            assertThat(weight.truncation(4, 10)).isGreaterThan(error);
        }
        assertThat(new PanelWeight(1, 1).truncation(4, 3).doubleAbove())
                .isGreaterThan(Math.PI / Math.cosh(6 * Math.log(4)));
    }

    @Test
    void theTruncationBoundIsJustAboveItsSeries() {
        for (double rho : new double[] {1.6, 3, 40}) {
            for (int r = 0; r < 5; r++) {
                int n = Math.max(1, 5 * r);
                double series = 0;
                double gauss = 0;
                for (int k = n; k < 400; k++) {
                    series += 8 * Math.pow(2.0 * k * k, r) * Math.pow(rho, -k);
                    gauss += k % (2 * n) == 0 ? 2 * Math.PI * Math.pow(rho, -k) : 0;
                }
                assertThat(new PanelWeight(2 * r, 0).truncation(rho, n).doubleAbove() / series)
                        .isBetween(1 - 1e-13, r == 0 ? 1.001 : 4);
                assertThat(new PanelWeight(1, 1).truncation(rho, n).doubleAbove() / gauss)
                        .isBetween(1.0, 1.001);
            }
        }
    }

    @Test
    void theTruncationBoundChecksItsHypotheses() {
        assertThatThrownBy(() -> new PanelWeight(4, 0).truncation(2, 9)).hasMessageContaining("too few nodes");
        assertThatThrownBy(() -> new PanelWeight(4, 0).truncation(1.5, 10)).isInstanceOf(IndeterminateException.class);
        assertThatThrownBy(() -> new PanelWeight(1, 1).truncation(1, 10)).isInstanceOf(IndeterminateException.class);
    }
}
