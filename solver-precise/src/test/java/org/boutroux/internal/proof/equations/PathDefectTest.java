package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.equations.BallFixtures.assertSize;
import static org.boutroux.internal.proof.equations.BallFixtures.eta;
import static org.boutroux.internal.proof.equations.BallFixtures.number;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.junit.jupiter.api.Test;

/** The two bounds against their formulas, and the check for crossings against exact plane geometry. */
class PathDefectTest {
    /** σ = 7. */
    private static final List<Ball> PERIODS = List.of(number("2+100i").widen(Mag.ONE), number("-4-50i"));

    private static Mag defect(BallDifferential eta) {
        return PathDefect.of(eta, List.of(), PERIODS, 64);
    }

    @Test
    void withNoPoleItIsLinearInTheBranchPoints() {
        assertSize(defect(eta("1", "1:-1", "2:-1", "3:-1", "4:1")), 8 * 4 * 7);
        // T_0 = −2·lead.
        assertSize(defect(eta("5+3i", "2:1", "-2:1")), 8 * 2 * (7 + 2 * Math.PI * 6));
        assertThat(defect(eta("1", "1:2"))).isEqualTo(Mag.ZERO);
    }

    @Test
    void withAPoleOrABranchPointAtInfinityItIsQuadratic() {
        assertSize(defect(eta("1+i", "1:1", "2:1", "4:1")), 160 * 16 * 7);
        // η = (ζ − a)²dζ/(ζ²(ζ − 1)) has the residues (1 − a)² = −8 − 6i and 2a − a² = 9 + 6i, for a = 2 + 3i.
        assertSize(defect(eta("1", "2+3i:4", "0:-4", "1:-2")), 160 * (7 + 2 * Math.PI * 12));
        // η = 3i√(ζ² + 16) dζ/ζ has the residue 12i, and T_0 = 0.
        assertSize(defect(eta("3i", "4i:1", "-4i:1", "0:-2")), 160 * 9 * (7 + 2 * Math.PI * 12));
    }

    @Test
    void soItIsWithABentEdge() {
        BallDifferential eta = eta("1", "1:-1", "2:-1", "3:-1", "4:1");
        List<Edge> bent = List.of(new Edge(0, 1, Optional.of(new Corner(number("1.5+i"))), Ball.ONE));
        assertSize(PathDefect.of(eta, bent, PERIODS, 64), 160 * 25 * 7);
    }

    /** Two edges on a small grid, with or without corners and a common end. The grid makes many of them touch. */
    @Test
    void exactlyThePlaneTreesAreAccepted() {
        Random random = new Random(5);
        int[] verdicts = new int[2];
        while (verdicts[0] + verdicts[1] < 1200) {
            // Four branch points, and then two corners.
            List<Point2D> at = Stream.<Point2D>generate(() -> new Point2D.Double(random.nextInt(5), random.nextInt(3)))
                    .limit(6)
                    .toList();
            List<int[]> stretches = new ArrayList<>();
            List<Edge> edges = new ArrayList<>();
            int third = random.nextInt(4) % 3;
            for (int[] ends :
                    new int[][] {{0, 1}, random.nextBoolean() ? new int[] {third, 3} : new int[] {3, third}}) {
                int corner = random.nextInt(3) > 0 ? 4 + edges.size() : ends[1];
                stretches.add(new int[] {ends[0], corner});
                if (corner > 3) {
                    stretches.add(new int[] {corner, ends[1]});
                }
                Optional<Corner> bend =
                        Optional.of(new Corner(ball(at.get(corner)))).filter(v -> corner > 3);
                edges.add(new Edge(ends[0], ends[1], bend, Ball.ONE));
            }
            if (havePeriods(at, stretches)) {
                BallDifferential eta = new BallDifferential(
                        Ball.ONE, at.stream().limit(4).map(PathDefectTest::ball).toList(), List.of(1, -1, -1, -1));
                boolean plane = isPlane(at, stretches);
                assertThat(accepted(eta, edges))
                        .as("%s, %s", at, Arrays.deepToString(stretches.toArray()))
                        .isEqualTo(plane);
                verdicts[plane ? 1 : 0]++;
            }
        }
        assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(200);
    }

    @Test
    void aGapThatTheBallsCouldCloseIsNoGap() {
        List<Edge> edges =
                List.of(new Edge(0, 1, Optional.empty(), Ball.ONE), new Edge(2, 3, Optional.empty(), Ball.ONE));
        for (double radius : new double[] {0.001, 0.011}) {
            List<Ball> places =
                    List.of(number("-1"), number("1"), number("0.01i").widen(Mag.of(radius)), number("i"));
            assertThat(accepted(new BallDifferential(Ball.ONE, places, List.of(1, -1, -1, -1)), edges))
                    .isEqualTo(radius < 0.01);
        }
    }

    private static boolean accepted(BallDifferential eta, List<Edge> edges) {
        try {
            return !PathDefect.of(eta, edges, PERIODS, 64).isZero();
        } catch (IndeterminateException e) {
            return false;
        }
    }

    private static Ball ball(Point2D p) {
        return Ball.near(new RoughComplex(p.getX(), p.getY()));
    }

    /** Whether a stretch holds a point that is not one of its ends. */
    private static boolean holds(List<Point2D> at, int[] stretch, int k) {
        return k != stretch[0] && k != stretch[1] && meet(at, stretch, new int[] {k, k});
    }

    // On a grid this small, Line2D's test is exact. It needs one of the two segments to have a length.
    private static boolean meet(List<Point2D> at, int[] one, int[] other) {
        Line2D line = new Line2D.Double(at.get(one[0]), at.get(one[1]));
        return other[0] == other[1]
                ? line.relativeCCW(at.get(other[0])) == 0
                : line.intersectsLine(new Line2D.Double(at.get(other[0]), at.get(other[1])));
    }

    private static boolean havePeriods(List<Point2D> at, List<int[]> stretches) {
        return stretches.stream()
                .allMatch(s -> !at.get(s[0]).equals(at.get(s[1]))
                        && IntStream.range(0, 4).noneMatch(k -> holds(at, s, k)));
    }

    private static boolean isPlane(List<Point2D> at, List<int[]> stretches) {
        for (int[] one : stretches) {
            for (int[] other : stretches) {
                boolean joined = IntStream.of(one).anyMatch(k -> k == other[0] || k == other[1]);
                if (joined ? holds(at, one, other[0]) || holds(at, one, other[1]) : meet(at, one, other)) {
                    return false;
                }
            }
        }
        return true;
    }
}
