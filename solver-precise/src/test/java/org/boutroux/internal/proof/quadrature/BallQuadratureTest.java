package org.boutroux.internal.proof.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.refine.linear.Apfloats;
import org.boutroux.problem.Expression;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BallQuadratureTest {
    private static final int BITS = 200;

    @BeforeEach
    void forgetRules() {
        ChebyshevRule.forgetAll();
    }

    private static Ball number(String expression) {
        return BallReader.read(Expression.parse(expression), 400);
    }

    /** The factors 1 + slope · σ, for slopes separated by spaces. */
    private static List<LinearFactor> factors(String slopes) {
        List<LinearFactor> factors = new ArrayList<>();
        for (String slope : slopes == null ? new String[0] : slopes.split(" ")) {
            factors.add(new LinearFactor(Ball.ONE, number(slope)));
        }
        return factors;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1,    ,            , pi",
        "1, 1, 1 1,            , 19*pi/8",
        "1, 1,    , 3+i 3+i    , pi/sqrt(4+i)",
        "0, 0,    , 3          , 2/3",
        "0, 0,    , -2+1e-20i -2+1e-20i, log(-1+1e-20i)/(-2+1e-20i)",
        "0, 0,    , -3-0.1i -3-0.1i -3-0.1i, 2*(1-1/sqrt(-2-0.1i))/(-3-0.1i)",
        "1, 0,    , 1          , 2*log(1+sqrt(2))",
        "1, 0,    , 1e30       , 2e-15*log(1e15+sqrt(1+1e30))",
        "0, 1, 1  ,            , 10/3",
        "2, 1,    ,            , log(4)",
        "4, 1,    ,            , log(2)-1/2",
        "2, 0,    , 50 50      , -log(51)",
        "4, 0,    , 50 50      , 50*log(51)-1",
        "6, 0, 2 3,            , -11/2",
        "0, 0, -2 -2,           , 1/3",
        "6, 1, 2 3,            , 71*log(4)/8-47/16",
        "4, 1,    , 50 50      , -99*log(2)-1/2+5000*log(sqrt(51)+sqrt(50))/sqrt(2550)",
        "8, 1,    ,            , 5*log(4)/16-37/96",
        "2, 1,    , 1e9 1e9    , log(4)-log((sqrt(1+1e-9)+1)/(sqrt(1+1e-9)-1))/sqrt(1+1e-9)"
    })
    void closedFormsAreEnclosedTightly(int left, int right, String numerator, String radicand, String truth) {
        Integrand integrand = new Integrand(left, right, factors(numerator), factors(radicand));
        Ball value = BallQuadrature.integral(integrand, QuadratureAccuracy.of(BITS));
        assertThat(value.contains(number(truth))).isTrue();
        assertThat(value.radius().bits()).isLessThan(70 - BITS);
    }

    /** ∫ dσ/√(σ(1 − σ)(1 − mσ)) = π / agm(1, √(1 − m)). */
    private static Ball elliptic(String oneLessM) {
        Apfloat mean = ApfloatMath.agm(new Apfloat(1, 250), ApfloatMath.sqrt(new Apfloat(oneLessM, 250)));
        return Apfloats.ball(ApfloatMath.pi(250).divide(mean), 900);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "0.01", "1e-6", "1e-30"})
    void withTooFewNodesTheBallGrowsAndStillHoldsTheTruth(String gap) {
        Integrand integrand = new Integrand(1, 1, List.of(), factors(gap + "-1"));
        Mag previous = Mag.ZERO;
        for (int nodes : new int[] {100_000, 32, 16, 8, 4, 2, 1}) {
            Ball value = BallQuadrature.integral(integrand, new QuadratureAccuracy(BITS, nodes, true));
            assertThat(value.contains(elliptic(gap))).isTrue();
            assertThat(value.radius()).isGreaterThan(previous);
            previous = value.radius();
        }
    }

    @Test
    void theNumberOfPanelsGrowsAsTheLogarithmOfTheGap() {
        int near = Panel.cover(new Integrand(1, 1, List.of(), factors("1e-15-1")), BITS)
                .size();
        int nearer = Panel.cover(new Integrand(1, 1, List.of(), factors("1e-30-1")), BITS)
                .size();
        assertThat(nearer).isBetween(near + 1, 2 * near + 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-2", "-3", "-1", "-1e40"})
    void aPathThroughABranchPointIsRefused(String slope) {
        assertThatThrownBy(() -> BallQuadrature.integral(
                        new Integrand(1, 1, List.of(), factors(slope)), QuadratureAccuracy.of(BITS)))
                .isInstanceOf(IndeterminateException.class)
                .hasMessageContaining("branch point");
    }

    /** ∫ (1 + vσ)^(−k/2) dσ, where the root turns by almost kπ/2, over many panels. */
    @ParameterizedTest
    @ValueSource(strings = {"-3+0.01i", "-2-0.3i", "-1+0.05i", "5i"})
    void theSheetIsCarriedFromPanelToPanel(String slope) {
        Ball scale = number("-2+3i");
        LinearFactor w = new LinearFactor(scale, scale.times(number(slope), 900));
        for (int k = 3; k < 12; k += 4) {
            Integrand integrand = new Integrand(0, 0, List.of(), Collections.nCopies(k, w));
            Ball truth = number("2*(1-1/sqrt(1+v)^(k-2))/(v*(k-2))"
                    .replace("v", "(" + slope + ")")
                    .replace("k", "" + k));
            assertHoldsTightly(BallQuadrature.integral(integrand, QuadratureAccuracy.of(60)), truth, 10);
        }
    }

    private static void assertHoldsTightly(Ball value, Ball truth, int bits) {
        assertThat(value.contains(truth)).isTrue();
        assertThat(value.radius().shift(bits)).isLessThan(truth.below());
    }

    /** ∫ (3 + σ)(1000 − 3000σ) σ/(1 + 8σ) dσ, over several panels, and the same without each factor. */
    @Test
    void omissionsUndoTheScalingOfTheirFactor() {
        List<LinearFactor> numerator = List.of(
                new LinearFactor(Ball.of(3), Ball.ONE),
                new LinearFactor(Ball.of(1000), Ball.of(-3000)),
                new LinearFactor(Ball.ZERO, Ball.ONE));
        Integrals all = withOmissions(new Integrand(0, 0, numerator, factors("8 8")), QuadratureAccuracy.of(60));
        // The moments of 1/(1 + 8σ) obey m_k = (1/k − m_(k−1))/8.
        String m0 = "(log(9)/8)";
        String m1 = "((1-" + m0 + ")/8)";
        String m2 = "((1/2-" + m1 + ")/8)";
        String m3 = "((1/3-" + m2 + ")/8)";
        assertHoldsTightly(all.value(), number("1000*(3*" + m1 + "-8*" + m2 + "-3*" + m3 + ")"), 45);
        assertHoldsTightly(all.omitting().get(0), number("1000*(" + m1 + "-3*" + m2 + ")"), 45);
        assertHoldsTightly(all.omitting().get(1), number("3*" + m1 + "+" + m2), 45);
        assertHoldsTightly(all.omitting().get(2), number("1000*(3*" + m0 + "-8*" + m1 + "-3*" + m2 + ")"), 45);
    }

    /** ∫ (g + σ)/(1 + σ/g) dσ = g comes from the longest panels. Without its numerator it is g log(1 + 1/g), from all alike. */
    @Test
    void smallPanelsAreSparedOnlyTheBitsThatNoIntegralNeeds() {
        Integrand integrand =
                new Integrand(0, 0, List.of(new LinearFactor(number("1e-30"), Ball.ONE)), factors("1e30 1e30"));
        Ball omitted = number("1e-30*log(1+1e30)");
        Integrals all = withOmissions(integrand, QuadratureAccuracy.of(BITS));
        assertHoldsTightly(all.value(), number("1e-30"), BITS - 10);
        assertHoldsTightly(all.omitting().get(0), omitted, BITS - 16);
        Integrals steering =
                withOmissions(integrand, QuadratureAccuracy.of(BITS).ofValueAlone());
        assertHoldsTightly(steering.value(), number("1e-30"), BITS - 10);
        assertHoldsTightly(steering.omitting().get(0), omitted, BITS - 116);
        assertThat(steering.omitting().get(0).radius())
                .isGreaterThan(all.omitting().get(0).radius().shift(50));
        // No panel falls below the least accuracy, on which the rounding bound rests.
        assertHoldsTightly(BallQuadrature.integral(integrand, QuadratureAccuracy.of(100)), number("1e-30"), 90);
    }

    /** 1 + 2^1100 x, whose slope no double holds, and a factor that may vanish at the centre. */
    @Test
    void aPanelThatShouldHaveBeenSplitIsRefused() {
        for (LinearFactor w : List.of(
                new LinearFactor(Ball.ONE, Ball.ONE.shift(1100)),
                new LinearFactor(Ball.ONE.widen(Mag.ONE), Ball.ZERO))) {
            assertThatThrownBy(() ->
                            Panel.of(Ball.ONE.shift(-1), Ball.ONE.shift(-1), new PanelWeight(0, 0), List.of(w), BITS))
                    .hasMessageContaining("runs through a branch point");
        }
    }

    /** f.p. ∫ (3 + 2σ)/(σ² (1 + 50σ)) dσ, whose factors are not 1 at the pole. */
    @Test
    void aFinitePartKeepsTheConstantsOfItsFactors() {
        LinearFactor w = new LinearFactor(Ball.of(2), Ball.of(100));
        Integrand integrand = new Integrand(4, 0, List.of(new LinearFactor(Ball.of(3), Ball.of(2))), List.of(w, w));
        assertHoldsTightly(BallQuadrature.integral(integrand, QuadratureAccuracy.of(60)), number("148*log(51)-3"), 40);
        // The radicand is 4 at the start.
        assertHoldsTightly(
                BallQuadrature.integrals(integrand, false, QuadratureAccuracy.of(60), atOrigin -> atOrigin)
                        .value(),
                number("4*(148*log(51)-3)"),
                40);
    }

    /** ∫ (1 + σ/64)^200/(1 + σ) dσ = Σ C(200, j) (63/64)^(200−j) 64^−j ∫ (1 + σ)^(j−1) dσ. */
    @Test
    void manyFactorsInTheNumeratorCostNoAccuracy() {
        Ball term = Ball.of(63).shift(-6).power(200, 400);
        Ball truth = term.times(number("log(2)"), 400);
        for (int j = 1; j <= 200; j++) {
            term = term.times(Ball.of(201 - j), 400).over(63 * j, 400);
            truth = truth.plus(
                    term.times(Ball.ONE.shift(j).minus(Ball.ONE, 400), 400).over(j, 400), 400);
        }
        List<LinearFactor> numerator = Collections.nCopies(200, new LinearFactor(Ball.ONE, Ball.ONE.shift(-6)));
        Integrand integrand = new Integrand(0, 0, numerator, factors("1 1"));
        assertHoldsTightly(BallQuadrature.integral(integrand, QuadratureAccuracy.of(200)), truth, 200);
    }

    @Test
    void whatHasNoRuleIsRefused() {
        for (int[] ends : new int[][] {{-1, 0}, {3, 0}, {0, -1}, {0, 2}}) {
            assertThatThrownBy(() -> new Integrand(ends[0], ends[1], List.of(), List.of()))
                    .hasMessageContaining("no rule");
        }
        assertThatThrownBy(() -> QuadratureAccuracy.of(31)).hasMessageContaining("too coarse");
        assertThatThrownBy(() -> new QuadratureAccuracy(32, 0, true)).hasMessageContaining("too coarse");
        assertThatThrownBy(() -> withOmissions(new Integrand(2, 0, List.of(), List.of()), QuadratureAccuracy.of(32)))
                .hasMessageContaining("at a pole");
    }

    @Test
    void wideCoefficientsHoldTheIntegralsOfTheirMembers() {
        new Random(11).longs(3).forEach(seed -> checkMembers(new Random(seed)));
    }

    @Test
    @Tag("sweep")
    void manyMoreWideCoefficients() {
        new Random(12).longs(60).forEach(seed -> checkMembers(new Random(seed)));
    }

    private static void checkMembers(Random random) {
        List<List<LinearFactor>> wide = List.of(new ArrayList<>(), new ArrayList<>());
        List<List<LinearFactor>> member = List.of(new ArrayList<>(), new ArrayList<>());
        for (int count = random.nextInt(24); count >= 0; count--) {
            int side = random.nextInt(2);
            Ball slope = Ball.near(new RoughComplex(4 * random.nextGaussian(), 0.05 + random.nextDouble()));
            slope = random.nextBoolean() ? slope : slope.conjugate();
            Ball nudge = Ball.near(nearTheEdge(6.3 * random.nextDouble())).shift(-40);
            wide.get(side).add(new LinearFactor(Ball.ONE, slope.widen(Mag.twoTo(-40))));
            member.get(side).add(new LinearFactor(Ball.ONE, slope.plus(nudge, 200)));
        }
        int left = random.nextInt(2);
        int right = random.nextInt(2);
        Integrals all = withOmissions(new Integrand(left, right, wide.get(0), wide.get(1)), QuadratureAccuracy.of(48));
        for (int omitted = -1; omitted < Math.min(3, member.get(0).size()); omitted++) {
            List<LinearFactor> numerator = new ArrayList<>(member.get(0));
            if (omitted >= 0) {
                numerator.remove(omitted);
            }
            Ball one = BallQuadrature.integral(
                    new Integrand(left, right, numerator, member.get(1)), QuadratureAccuracy.of(128));
            assertThat((omitted < 0 ? all.value() : all.omitting().get(omitted)).contains(one))
                    .isTrue();
        }
    }

    private static RoughComplex nearTheEdge(double angle) {
        return new RoughComplex(0.99 * Math.cos(angle), 0.99 * Math.sin(angle));
    }

    private static Integrals withOmissions(Integrand integrand, QuadratureAccuracy accuracy) {
        return BallQuadrature.integrals(integrand, true, accuracy, atOrigin -> Ball.ONE);
    }
}
