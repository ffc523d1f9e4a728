package org.boutroux.internal.proof.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.refine.linear.Apfloats;
import org.boutroux.problem.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BallQuadratureTest {
    private static final int BITS = 300;

    private static Ball number(String expression) {
        return BallReader.read(Expression.parse(expression), 900);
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
        "2, 1,    , 1e9 1e9    , log(4)-log((sqrt(1+1e-9)+1)/(sqrt(1+1e-9)-1))/sqrt(1+1e-9)"
    })
    void closedFormsAreEnclosedTightly(int left, int right, String numerator, String radicand, String truth) {
        Integrand integrand = new Integrand(left, right, factors(numerator), factors(radicand));
        Ball value = BallQuadrature.integral(integrand, QuadratureAccuracy.of(BITS));
        assertThat(value.contains(number(truth))).isTrue();
        assertThat(value.radius().bits()).isLessThan(80 - BITS);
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
            Ball value = BallQuadrature.integral(integrand, new QuadratureAccuracy(BITS, nodes));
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

    @Property(seed = "11", tries = 60)
    void wideCoefficientsHoldTheIntegralsOfTheirMembers(@ForAll Random random) {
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
        Integrals all = BallQuadrature.withOmissions(
                new Integrand(left, right, wide.get(0), wide.get(1)), QuadratureAccuracy.of(48));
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
}
