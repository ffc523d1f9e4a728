package org.boutroux.internal.refine.drops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.equations.BallFixtures.assertSize;
import static org.boutroux.internal.proof.equations.BallFixtures.numbers;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.refine.newton.Conditioning;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.internal.refine.newton.PrecisionBudget;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** What is printed of a near solution has room for every path. */
class ProofAttemptTest {
    /** For E = 1, 5, 13, 17, t_0 = 3 and the root 9 + δ of S, a period has the real part (3/2)·δ·K(1/4). */
    @Test
    void theConstantsAreWidenedByTwiceThePathDefect() {
        ProofSetting setting = setting(Problem.of("[1,5,13,17]", "[3]", 1));
        Iterate near = Iterate.of(shape(List.of(), "s"), numbers(setting, "9+1e-12"), 100);
        ProofAttempt attempt =
                ProofAttempt.bounding(setting, near, new Conditioning(Mag.ONE, 0, 0), PrecisionBudget.of(16, 0), 8);
        double defect = 8 * 4 * 1.5e-12 * 1.68575035;
        assertSize(attempt.enclosures().robin().radius(), 2 * defect);
        Certificate printed = attempt.certificate();
        assertThat(printed.robin().rad().doubleValue()).isGreaterThan(2 * defect);
        assertThat(printed.capacity().orElseThrow().rad().doubleValue()).isGreaterThan(2 * defect / 3 * Math.sqrt(12));
    }
}
