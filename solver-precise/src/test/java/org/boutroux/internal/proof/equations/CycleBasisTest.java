package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.eta;
import static org.boutroux.internal.proof.equations.BallFixtures.number;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.Shape.Multiplicity;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;
import org.junit.jupiter.api.Test;

/** Which edges span the homology, what their periods are, and how a form is counted. */
class CycleBasisTest {
    private static final BallDifferential SIX = eta("1", "9:2", "0:1", "1:1", "2i:-1", "3:-1", "4+i:-1", "-5:-1");

    /** "12" is the edge from place 1 to place 2. */
    private static boolean span(BallDifferential eta, String... edges) {
        return CycleBasis.span(
                eta,
                Stream.of(edges)
                        .map(e -> new Edge(e.charAt(0) - '0', e.charAt(1) - '0', Optional.empty(), Ball.ONE))
                        .toList());
    }

    @Test
    void onlyATreeThroughAllButOneBranchPointSpans() {
        assertThat(span(SIX, "12", "32", "45", "42")).isTrue();
        assertThat(span(SIX, "12", "23", "34")).as("too few").isFalse();
        assertThat(span(SIX, "12", "23", "34", "45", "56")).as("too many").isFalse();
        assertThat(span(SIX, "12", "23", "31", "45")).as("a cycle").isFalse();
        assertThat(span(SIX, "12", "32", "13", "45")).as("a cycle").isFalse();
        assertThat(span(SIX, "12", "23", "45", "56")).as("two trees").isFalse();
        assertThat(span(SIX, "12", "23", "34", "40")).as("a stagnation point").isFalse();
        assertThat(span(eta("1", "0:1", "1:1"))).isTrue();
        assertThat(span(eta("1", "0:1", "1:1", "2:1"), "01"))
                .as("infinity is the one left out")
                .isFalse();
    }

    @Test
    void theTreeChosenSpans() {
        Random random = new Random(3);
        for (int trial = 0; trial < 36; trial++) {
            int n = trial % 9;
            List<Ball> places = Stream.generate(
                            () -> Ball.near(new RoughComplex(random.nextDouble(), random.nextDouble())))
                    .limit(n)
                    .toList();
            BallDifferential eta = new BallDifferential(Ball.ONE, places, Collections.nCopies(n, 1));
            assertThat(CycleBasis.of(eta))
                    .hasSize(Math.max(0, n - 1) / 2 * 2)
                    .matches(edges -> CycleBasis.span(eta, List.copyOf(edges)));
        }
        assertRefused(() -> CycleBasis.of(eta("1", "1/3:1", "1/3:-1")), "told apart");
    }

    /** For η = 3ζdζ/√((ζ² − 1)(ζ² − 9)), the cycle round [1, 3] has the period ±3πi. */
    @Test
    void aPeriodIsTheSameRoundACornerAndChangesSignWithTheSheet() {
        BallDifferential eta = eta("3", "0:2", "1:-1", "3:-1", "-1:-1", "-3:-1");
        for (Optional<Corner> corner : List.of(Optional.<Corner>empty(), Optional.of(new Corner(number("2+i"))))) {
            Edge edge = Edge.of(eta, 1, 2, corner);
            Ball period = edge.period(eta, false, QuadratureAccuracy.of(40)).value();
            assertHolds(period, period.im().signOfRe() + "*3*pi*i");
            Edge other = new Edge(1, 2, corner, edge.sheet().negate());
            assertHolds(
                    other.period(eta, false, QuadratureAccuracy.of(40)).value().plus(period, 64), "0");
        }
    }

    @Test
    void aFormIsCounted() {
        Shape shape = shape(List.of(), "d", "s", "sd", "dd", "d");
        assertThat(shape.zeros()).extracting(Multiplicity::isDrop).containsExactly(false, false, true, true, false);
        assertThat(IntStream.range(0, 5).mapToObj(shape::name))
                .containsExactly("delta_roots[0]", "s_roots[0]", "delta_roots[1]", "s_roots[2]", "delta_roots[2]");
        assertThat(List.of(
                        shape.genus(3),
                        shape.genus(4),
                        shape(List.of(0, 1), "d").genus(5)))
                .containsExactly(2, 3, 1);
        assertThat(List.of(
                        shape.hasDrops(),
                        shape(List.of(0), "d").hasDrops(),
                        shape(List.of(), "s", "d").hasDrops()))
                .containsExactly(true, true, false);
        assertThat(List.of(
                        shape.isRegular(3),
                        shape(List.of(), "s").isRegular(0),
                        shape(List.of(), "s").isRegular(2)))
                .containsExactly(false, false, true);
        assertThat(shape(List.of(2, 0)).dropped()).containsExactly(0, 2);
    }
}
