package org.boutroux.internal.refine.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.List;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each problem is 1e-30 from a drop, and each start has its opening wrong by some per cent. */
class PairStepTest {
    private static final int BITS = 400;

    private static final String WIDE = "[(1+1e-30)+i,-(1+1e-30)+i,-(1+1e-30)-i,(1+1e-30)-i]";

    private static Iterate start(ProofSetting setting, String roots) {
        List<Ball> places = Stream.of(roots.split(" "))
                .map(root -> setting.toFrame(BallReader.read(Expression.parse(root), BITS), BITS))
                .toList();
        return Iterate.of(shape(List.of(), places.stream().map(root -> "d").toArray(String[]::new)), places, BITS);
    }

    private static NewtonStep step(String points, String roots) {
        ProofSetting setting = setting(Problem.of(points, "[1]", 0));
        return NewtonStep.at(setting, start(setting, roots), BITS, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                WIDE + "; 3e-16 -3e-16",
                "[1+(1+1e-30)*i,-1+(1+1e-30)*i,-1-(1+1e-30)*i,1-(1+1e-30)*i]; -3e-16i 3e-16i",
                "[-1,1,1e-30i]; 0.97e-30i",
                "[-1,1,-1e-30i]; -0.97e-30i",
                "[1e-30,i,-i]; 0.97e-30+1e-33i"
            })
    void theResidualIsSquaredWhereNewtonsStepGainsAFewDigits(String points, String roots) {
        ProofSetting setting = setting(Problem.of(points, "[1]", 0));
        Iterate start = start(setting, roots);
        NewtonStep step = NewtonStep.at(setting, start, BITS, 0);
        PairStep paired = PairStep.of(step, BITS).orElseThrow();
        NewtonStep next = NewtonStep.at(setting, start.plus(paired.delta()), BITS, 0);
        assertThat(next.residual()).isLessThan(step.residual().power(2).shift(16));
        assertThat(next.size()).isLessThan(paired.remainder());
        Mag afterNewton =
                NewtonStep.at(setting, start.plus(step.delta()), BITS, 0).residual();
        assertThat(afterNewton).isGreaterThan(step.residual().shift(-16));
    }

    @Test
    void rootsThatCloseInAreLeftToTheFlow() {
        assertThat(PairStep.of(step("[1+i,-1+i,-1-i,1-i]", "3e-16 -3e-16"), BITS))
                .isEmpty();
    }

    @Test
    void soIsAPairThatMustMoveFar() {
        assertThat(PairStep.of(step(WIDE, "0.1+3e-16 0.1-3e-16"), BITS)).isEmpty();
    }

    @Test
    void threeCloseRootsAreNoPair() {
        String pentagon = "[1,exp(2*pi*i/5),exp(4*pi*i/5),exp(6*pi*i/5),exp(8*pi*i/5)]";
        NewtonStep step = step(pentagon, "1e-10 -1e-10 3e-10i");
        assertThat(ClosePair.of(step.eta(), step.gaps(), BITS)).isEmpty();
    }
}
