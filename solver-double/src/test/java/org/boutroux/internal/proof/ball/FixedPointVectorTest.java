package org.boutroux.internal.proof.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.ball.ExtremeLimbs.EXACT;
import static org.boutroux.internal.proof.ball.ExtremeLimbs.repeat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Limb arithmetic against BigInteger's. */
class FixedPointVectorTest {
    private static List<Ball> sample(Random random) {
        return ExtremeLimbs.numbers(random, 3, random.nextInt(6) == 0 ? random.nextInt(700) : random.nextInt(12));
    }

    private static void sumsAreExact(Random random) {
        List<Ball> a = sample(random);
        List<Ball> b = sample(random);
        FixedPointVector x = FixedPointVector.of(a);
        FixedPointVector y = FixedPointVector.of(b);
        FixedPointVector mixed = FixedPointVector.combination(
                3,
                new LinearTerms(x).add(0, 0, 3, 2000),
                new LinearTerms(y).add(0, 2, 1, -48).add(1, 0, 2, -48));
        for (int j = 0; j < 3; j++) {
            assertThat(x.plus(y).get(j).distanceAbove(a.get(j).plus(b.get(j), EXACT)))
                    .isEqualTo(Mag.ZERO);
            assertThat(x.minus(y).get(j).distanceAbove(a.get(j).minus(b.get(j), EXACT)))
                    .isEqualTo(Mag.ZERO);
            Ball truth = a.get(j)
                    .times(Ball.of(2000), EXACT)
                    .minus(b.get((j + 2) % 3).times(Ball.of(48), EXACT), EXACT);
            assertThat(mixed.get(j).distanceAbove(truth)).isEqualTo(Mag.ZERO);
            assertThat(x.head(j).below()).isLessThanOrEqualTo(a.get(j).below());
            assertThat(x.head(j).above())
                    .isBetween(a.get(j).above(), x.head(j).below().times(1.0001));
        }
    }

    private static void aProductIsWithinThreeQuartersOfAUnit(Random random) {
        List<Ball> a = sample(random);
        List<Ball> b = random.nextInt(4) == 0 ? a : sample(random);
        int bits = FixedPointVector.precision(
                random.nextInt(200 - Math.min(0, a.get(0).exponent() + b.get(0).exponent())));
        FixedPointVector x = FixedPointVector.of(a);
        FixedPointVector product = x.times(a.equals(b) ? x : FixedPointVector.of(b), bits);
        for (int j = 0; j < 3; j++) {
            assertThat(product.get(j).distanceAbove(a.get(j).times(b.get(j), EXACT)))
                    .isLessThan(Mag.of(0.75).shift(-bits));
        }
    }

    @Test
    void sums() {
        repeat(100, FixedPointVectorTest::sumsAreExact);
    }

    @Test
    void products() {
        repeat(150, FixedPointVectorTest::aProductIsWithinThreeQuartersOfAUnit);
    }

    @Test
    @Tag("sweep")
    void manyMore() {
        repeat(2000, FixedPointVectorTest::sumsAreExact);
        repeat(2000, FixedPointVectorTest::aProductIsWithinThreeQuartersOfAUnit);
    }

    @Test
    void doublesKeepFiftyBitsAtEveryShift() {
        Random random = new Random(2);
        List<FixedPointVector.Head> heads = new ArrayList<>();
        for (int exponent = -110; exponent < 110; exponent++) {
            heads.add(new FixedPointVector.Head(
                    new RoughComplex(random.nextGaussian(), random.nextGaussian()), exponent));
        }
        FixedPointVector near = FixedPointVector.near(heads);
        for (int j = 0; j < heads.size(); j++) {
            Ball truth = Ball.near(heads.get(j).value()).shift(heads.get(j).exponent());
            assertThat(near.get(j).distanceAbove(truth))
                    .isLessThan(truth.above().shift(-50));
        }
    }

    @Test
    void slicesAndLongCombinationsKeepBothParts() {
        List<Ball> a = ExtremeLimbs.numbers(new Random(3), 200, 3);
        a = a.stream().map(z -> z.plus(z.timesI().shift(-1), EXACT)).toList();
        FixedPointVector x = FixedPointVector.of(a);
        FixedPointVector swapped = FixedPointVector.combination(
                200, new LinearTerms(x).add(0, 140, 60, 1).add(60, 0, 140, 1));
        for (int j = 0; j < 60; j++) {
            assertThat(x.slice(140, 60).get(j).distanceAbove(a.get(140 + j))).isEqualTo(Mag.ZERO);
        }
        for (int j = 0; j < 200; j++) {
            assertThat(swapped.get(j).distanceAbove(a.get((140 + j) % 200))).isEqualTo(Mag.ZERO);
        }
    }

    @Test
    void aLargeProductIsTakenInSlices() {
        Random random = new Random(1);
        List<Ball> a = new ArrayList<>(ExtremeLimbs.numbers(random, 700, 100));
        // Whole slices that are 0, or far smaller than the rest.
        a.subList(0, 130).replaceAll(z -> Ball.ZERO);
        a.subList(130, 260).replaceAll(z -> z.shift(-3000));
        List<Ball> b = ExtremeLimbs.numbers(random, 700, 100);
        FixedPointVector product = FixedPointVector.of(a).times(FixedPointVector.of(b), 5200);
        for (int j = 0; j < a.size(); j++) {
            assertThat(product.get(j).distanceAbove(a.get(j).times(b.get(j), EXACT)))
                    .isLessThan(Mag.of(0.75).shift(-5200));
        }
    }

    private static Ball extreme(int limbs) {
        return Ball.exact(GaussianInteger.of(ExtremeLimbs.repeated(-(1L << 51), limbs)), -Limbs.BITS * limbs);
    }

    /** Every skipped product is B²/4, every split doubles the limbs, and the middle column is the largest there can be. */
    @Test
    void theLongestFactorsNeedTheGuardAndOverflowNothing() {
        Ball a = extreme(Limbs.MOST);
        FixedPointVector x = FixedPointVector.of(List.of(a));
        Ball truth = a.times(a, EXACT);
        int bits = FixedPointVector.precision(Limbs.BITS * (Limbs.MOST - 2));
        assertThat(x.times(x, bits).get(0).distanceAbove(truth).shift(bits).doubleAbove())
                .isBetween(1 / 17.0, 1 / 15.0);
        assertThat(x.times(x, EXACT).get(0).distanceAbove(truth)).isEqualTo(Mag.ZERO);
        FixedPointVector longer = FixedPointVector.of(List.of(extreme(Limbs.MOST + 1)));
        assertThatThrownBy(() -> longer.times(x, 60)).hasMessageContaining("too long");
    }

    /** One split too many would overflow a limb. A power of two would not show it, as the lost bits cancel. */
    @Test
    void theSplitsStopBeforeALimbOverflows() {
        Ball a = Ball.exact(GaussianInteger.of(ExtremeLimbs.repeated((1L << 51) - 1, Limbs.MOST)), 0);
        FixedPointVector x = FixedPointVector.of(List.of(a));
        assertThat(x.times(x, 0).get(0).distanceAbove(a.times(a, EXACT))).isEqualTo(Mag.ZERO);
    }

    /** Each low part is B − 1, or nearly so after the splits, and a column of the shortest products has 20 of them. */
    @Test
    void theLowWordsAreCarriedBeforeTheSplitsAddThem() {
        long[][] x = new long[640][];
        long[][] y = new long[640][];
        Arrays.fill(x, new long[] {1});
        Arrays.fill(y, new long[] {-1});
        for (long[] low : ShortProduct.of(x, y, 640, 1).low()) {
            assertThat(Math.abs(low[0])).isLessThanOrEqualTo(640);
        }
    }

    @Test
    void whatCouldOverflowOrMisalignIsRefused() {
        FixedPointVector x = FixedPointVector.of(List.of(Ball.ONE, Ball.ONE));
        assertThatThrownBy(() -> FixedPointVector.combination(
                        1, new LinearTerms(x).add(0, 0, 1, 2048).add(0, 1, 1, -1)))
                .hasMessageContaining("2049");
        assertThatThrownBy(() -> x.slice(0, 1).times(x, 60)).hasMessageContaining("sizes");
        assertThatThrownBy(() -> x.slice(0, 1).plus(x)).hasMessageContaining("sizes");
        assertThatThrownBy(() -> x.slice(0, 1).minus(x)).hasMessageContaining("sizes");
        BigInteger[] row = {BigInteger.ONE};
        assertThatThrownBy(() -> new IntegerMatrix(new BigInteger[][] {row, {}}))
                .hasMessageContaining("differ");
        assertThatThrownBy(() -> new IntegerMatrix(new BigInteger[][] {row, row}).combination(row))
                .hasMessageContaining("weight");
    }

    private static void rowsOfIntegersCombineExactly(Random random) {
        BigInteger[][] rows = new BigInteger[1 + random.nextInt(400)][3];
        BigInteger[] weights = new BigInteger[rows.length];
        BigInteger[] truth = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
        for (int k = 0; k < rows.length; k++) {
            weights[k] = ExtremeLimbs.integer(random, random.nextInt(30));
            for (int j = 0; j < 3; j++) {
                rows[k][j] = ExtremeLimbs.integer(random, random.nextInt(30));
                truth[j] = truth[j].add(weights[k].multiply(rows[k][j]));
            }
        }
        assertThat(new IntegerMatrix(rows).combination(weights)).containsExactly(truth);
    }

    @Test
    void integerMatrices() {
        repeat(8, FixedPointVectorTest::rowsOfIntegersCombineExactly);
    }

    /** A limb of −1 has the low part B − 1. Too few rows for a carry on the way then take a word to nearly 2^60. */
    @Test
    void manyRowsOfOneSignAreCarriedAtTheEnd() {
        BigInteger entry = ExtremeLimbs.repeated(-1, 4);
        BigInteger[][] rows = new BigInteger[250][];
        Arrays.fill(rows, new BigInteger[] {entry});
        BigInteger[] weights = new BigInteger[rows.length];
        Arrays.fill(weights, BigInteger.ONE);
        assertThat(new IntegerMatrix(rows).combination(weights))
                .containsExactly(entry.multiply(BigInteger.valueOf(rows.length)));
    }
}
