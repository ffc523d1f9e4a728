package org.boutroux.internal.refine.drops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.equations.BallFixtures.numbers;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropSplittingTest {
    private static final int BITS = 128;

    private static DropSplitting splitting(ProofSetting setting, Iterate reduced) {
        DropDefects open = DropDefects.plain(setting, reduced, BITS);
        assertThat(open.coverAll(reduced.shape())).isTrue();
        return new DropSplitting(setting, reduced.shape(), reduced.balls(BITS), open, BITS);
    }

    /** On either side of the segment, u = |e| + O(|e|²) and |k| = 1. So d − e = −2e/log(1/|d − e|), which is −e/24.6. */
    @ParameterizedTest
    @CsvSource({"-1, 1, 1e-20i", "-1, 1, -1e-20i", "i, -i, 1e-20", "i, -i, -1e-20"})
    void theRootOfAPointStartsTowardsTheSegment(String a, String b, String e) {
        ProofSetting setting = setting(Problem.of(List.of(a, b, e).toString(), "[1]", 0));
        Iterate start =
                splitting(setting, new Iterate(shape(List.of(2)), List.of())).start(0, true);
        Ball point = numbers(setting, e).get(0);
        RoughComplex share = start.balls(BITS)
                .get(0)
                .minus(point, BITS)
                .over(point.minus(numbers(setting, "0").get(0), BITS), BITS)
                .toComplex();
        assertThat(share.re()).isBetween(-1 / 23.0, -1 / 26.0);
        assertThat(Math.abs(share.im())).isLessThan(1e-10);
    }

    /** The continuum of a rectangle has its two roots on the long axis. */
    @ParameterizedTest
    @CsvSource({"1+1e-20, 1, 1", "1, 1+1e-20, i"})
    void theRootsOfARectangleStartOnItsLongAxis(String x, String y, String axis) {
        String points = "[x+y,-x+y,-x-y,x-y]".replace("x", "(" + x + ")").replace("y", "(" + y + ")*i");
        ProofSetting setting = setting(Problem.of(points, "[1]", 0));
        DropSplitting splitting = splitting(setting, Iterate.of(shape(List.of(), "dd"), numbers(setting, "0"), BITS));
        List<Ball> roots = splitting.start(0, true).balls(BITS);
        Ball apart = roots.get(0).minus(roots.get(1), BITS);
        RoughComplex along = (axis.equals("i") ? apart.timesI() : apart).direction();
        assertThat(Math.abs(along.im())).isLessThan(1e-6 * Math.abs(along.re()));
        assertThat(splitting.start(1, false)).isNotEqualTo(splitting.start(2, false));
    }

    @Test
    void aLevelWithinTheIteratesErrorIsNotOpen() {
        ProofSetting setting = setting(Problem.of("[-1,1,1e-20i,0.5+1e-35i]", "[1]", 0));
        Iterate reduced = new Iterate(shape(List.of(2, 3)), List.of());
        DropDefects open = DropDefects.plain(setting, reduced, BITS);
        assertThat(open.points()).containsOnlyKeys(2);
        assertThat(open.coverAll(reduced.shape())).isFalse();
    }
}
