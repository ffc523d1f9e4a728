package org.boutroux.internal.proof.equations;

import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.eta;

import java.util.List;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;
import org.junit.jupiter.api.Test;

/** For any η the signed periods round a plane tree sum to 2πi·T_0. */
class TreeContinuationTest {
    /** "12" is the edge from place 1 to place 2. */
    private static void assertTheorem(BallDifferential eta, String... edges) {
        List<Edge> tree = Stream.of(edges)
                .map(e -> Edge.of(eta, e.charAt(0) - '0', e.charAt(1) - '0'))
                .toList();
        TreeContinuation branch = new TreeContinuation(eta, tree);
        Ball sum = Ball.ZERO;
        for (Edge edge : tree) {
            Ball period = edge.period(eta, false, QuadratureAccuracy.of(40)).value();
            sum = sum.plus(period.times(Ball.of(branch.sign(edge)), 64), 64);
        }
        assertHolds(sum.over(eta.polar(64).get(eta.order()), 64), "2*pi*i");
    }

    @Test
    void theEdgeBetweenTwoForksIsACut() {
        assertTheorem(eta("3", "0:1", "3:1", "-1+i:-1", "-1-i:-1", "4+i:-1", "4-2i:-1"), "20", "30", "01", "14", "15");
    }

    /** Between the start of the long edge and its middle, the other points turn the root by more than a right angle. */
    @Test
    void theSheetIsFollowedPastNearBranchPoints() {
        assertTheorem(eta("3", "0:1", "12:-1", "2+i:-1", "4+i:-1"), "01", "02", "23");
    }
}
