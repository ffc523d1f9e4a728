package org.boutroux.internal.proof.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.ball.ExtremeLimbs.EXACT;
import static org.boutroux.internal.proof.ball.ExtremeLimbs.repeat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** r = w^(−1/2) + ε gives |w r² − 1| ≈ 2 |ε| √|w|. */
class InverseRootTest {
    private static FixedPointVector after(Ball first, Ball second) {
        return FixedPointVector.of(List.of(first, second));
    }

    private static void keepsItsBoundAtAnySize(Random random) {
        List<Ball> w = new ArrayList<>();
        for (int j = 0; j < 3; j++) {
            GaussianInteger mantissa = new GaussianInteger(
                    ExtremeLimbs.integer(random, 9).setBit(0), ExtremeLimbs.integer(random, random.nextInt(10)));
            w.add(Ball.exact(mantissa, random.nextInt(400) - 200 - mantissa.bitLength()));
        }
        int bits = 450 + random.nextInt(1700);
        FixedPointVector roots = InverseRoot.of(FixedPointVector.of(w), bits);
        for (int j = 0; j < 3; j++) {
            Mag size = w.get(j).above();
            Mag units = size.plus(Mag.ONE).plus(size.sqrt().times(3));
            assertThat(w.get(j).times(roots.get(j).power(2, EXACT), EXACT).distanceAbove(Ball.ONE))
                    .isLessThan(units.shift(1L - bits));
            Ball one = w.get(j).times(InverseRoot.of(w.get(j), bits).power(2, EXACT), EXACT);
            assertThat(one.contains(Ball.ONE)).isTrue();
            assertThat(one.radius()).isLessThan(Mag.twoTo(1L - bits));
        }
    }

    @Test
    void atAnySize() {
        repeat(40, InverseRootTest::keepsItsBoundAtAnySize);
    }

    @Test
    @Tag("sweep")
    void manyMore() {
        repeat(2000, InverseRootTest::keepsItsBoundAtAnySize);
    }

    /** For w = 4^k and r = 2^−k (1 + δ) the residual is about 2δ, and must be at most ∛(|w| u)/2. */
    @Test
    void theLastStepInFixedPointAssumesNothingOfItsStart() {
        for (int k : new int[] {0, 9}) {
            FixedPointVector w = after(Ball.ONE, Ball.ONE.shift(2 * k));
            Ball root = Ball.ONE.shift(-k);
            FixedPointVector good = after(Ball.ONE, root.plus(Ball.of(7).shift(-42 - k / 3), EXACT));
            FixedPointVector poor = after(Ball.ONE, root.plus(Ball.of(9).shift(-42 - k / 3), EXACT));
            assertThat(InverseRoot.lastStep(w, good, 111).get(1).distanceAbove(root))
                    .isLessThan(Mag.twoTo(k - 111L));
            assertThatThrownBy(() -> InverseRoot.lastStep(w, poor, 111)).hasMessageContaining("converge");
        }
        // Here (1 + |w|) u is 2^−10.
        FixedPointVector large = after(Ball.ONE, Ball.of((1L << 46) - 1));
        assertThatThrownBy(() -> InverseRoot.lastStep(large, after(Ball.ONE, Ball.ONE.shift(-23)), 56))
                .hasMessageContaining("converge");
        assertThatThrownBy(() -> InverseRoot.of(after(Ball.ONE, Ball.ZERO), 56)).hasMessageContaining("from zero");
    }

    /** From r = 7/8 for w = 1, e = 15/64, and the step falls short of 1 by 0.022. The bound is 0.024. */
    @Test
    void theLastStepInBallsAssumesNothingOfItsStart() {
        Ball root = InverseRoot.lastStep(Ball.ONE, Ball.of(7).shift(-3), 60);
        assertThat(root.contains(Ball.ONE)).isTrue();
        assertThat(root.radius().doubleAbove()).isBetween(0.024, 0.0241);
        assertThatThrownBy(() -> InverseRoot.lastStep(Ball.ONE, Ball.of(9).shift(-3), 60))
                .hasMessageContaining("converge");
    }
}
