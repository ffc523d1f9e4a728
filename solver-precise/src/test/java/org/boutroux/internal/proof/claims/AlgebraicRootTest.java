package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.claims.KnownCertificates.disc;
import static org.boutroux.internal.proof.claims.KnownCertificates.moved;
import static org.boutroux.internal.proof.claims.KnownCertificates.widened;
import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.problem.Expression;
import org.junit.jupiter.api.Test;

/** Roots of exact polynomials in printed discs. */
class AlgebraicRootTest {
    private static final List<Expression> CUBIC = Expression.parseList("[3,0,0,-6]");

    @Test
    void aRootIsEnclosedOnlyIfItIsInTheDisc() {
        assertHolds(AlgebraicRoot.in(widened(disc("1.2"), 0.1), CUBIC, 40), "2^(1/3)");
        assertHolds(
                AlgebraicRoot.in(widened(disc("1.2"), 0.1), Expression.parseList("[1e-400,0,0,-2e-400]"), 40),
                "2^(1/3)");
        assertRefused(() -> AlgebraicRoot.in(moved(disc("2^(1/3)")), CUBIC, 40), "no root");
        assertThat(AlgebraicRoot.noneIn(disc("2^(1/3)+0.9e-11"), CUBIC)).isFalse();
        assertThat(AlgebraicRoot.noneIn(disc("2^(1/3)+2e-11"), CUBIC)).isTrue();
    }

    /** Newton's step towards a triple root is a third of the way, so the ball must be three steps wide. */
    @Test
    void theBallReachesAMultipleRoot() {
        assertThat(AlgebraicRoot.in(widened(disc("1.05"), 0.1), Expression.parseList("[1,-3,3,-1]"), 40)
                        .distanceBelow(Ball.ONE))
                .isEqualTo(Mag.ZERO);
    }
}
