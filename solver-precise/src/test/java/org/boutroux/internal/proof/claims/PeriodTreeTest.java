package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.claims.KnownCertificates.CUSP;
import static org.boutroux.internal.proof.claims.KnownCertificates.disc;
import static org.boutroux.internal.proof.claims.KnownCertificates.widened;
import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.number;
import static org.boutroux.internal.proof.equations.BallFixtures.numbers;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.ResidueTheorem.ClosingEdge;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.BallFixtures;
import org.boutroux.internal.proof.equations.BoutrouxEquations;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.PoleExpansion;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.equations.TreeContinuation;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** The residue theorem holds for any roots, so these are not those of a solution. */
class PeriodTreeTest {
    private static final Problem POINTS = Problem.of("[1,5,9+3i,14]", "[3]", 0);

    private static PeriodTree tree(Problem problem, Shape shape, String... roots) {
        ProofSetting setting = setting(problem);
        List<Ball> zeros = numbers(setting, roots);
        BallDifferential eta = BallDifferential.of(setting, shape, zeros, 80);
        List<Edge> edges = CycleBasis.of(eta);
        List<Ball> periods = BoutrouxEquations.periods(eta, edges, false, 48).stream()
                .map(f -> f.value().shift(setting.amplitude()))
                .toList();
        List<Integer> delta = IntStream.range(0, roots.length)
                .filter(k -> shape.order(k) == 1)
                .boxed()
                .toList();
        return new PeriodTree(setting, shape, zeros, delta, edges, periods, 48);
    }

    /** The sum of the periods and the signed residues is T_0. */
    private static PeriodTree.Sum assertTheorem(PeriodTree tree, Optional<ClosingEdge> stated) {
        PeriodTree.Sum sum = tree.sum(stated, 8).orElseThrow();
        BallDifferential eta = BallDifferential.of(tree.setting(), tree.shape(), tree.zeros(), 80);
        Ball rest = eta.polar(80).get(eta.order());
        for (int j = 0; j < eta.poles().size(); j++) {
            List<Ball> polar = PoleExpansion.of(eta, eta.poles().get(j), 80)
                    .polar(tree.setting().userPolar(80).get(j).get(0), 80);
            rest = rest.minus(
                    polar.get(polar.size() - 1).times(Ball.of(sum.poleSigns().get(j)), 80), 80);
        }
        assertHolds(
                Decimals.ball(sum.value(), 80).minus(rest.shift(tree.setting().amplitude()), 80), "0");
        return sum;
    }

    @Test
    void roundATreeWithForksAndGaps() {
        assertTheorem(tree(POINTS, shape(List.of(), "d", "d"), "4+3i", "5-2i"), Optional.empty());
        assertTheorem(
                tree(Problem.of("[1,2i,-3,-1-i]", "[1+2i,1]", 1), shape(List.of(), "s", "d", "d"), "7", "0", "3+i"),
                Optional.empty());
    }

    @Test
    void withPolesAndCorners() {
        for (String far : List.of("3+i", "-2-3i", "4i")) {
            Problem problem = Problem.ofPotential("[-1]", "(1+i)*z + log(z) + (2-i)/(z-(" + far + "))", "0", 2);
            PeriodTree tree =
                    tree(problem, shape(List.of(), "d", "s", "d", "s", "d"), "1", "2i", "1.5+2i", "5", "-2+i");
            assertTheorem(tree, assertTheorem(tree, Optional.empty()).closingEdge());
        }
    }

    @Test
    void theClosingEdgeIsNamedByTheRootsOfDeltaAndThenThePoints() {
        PeriodTree tree = tree(Problem.of("[1,2,4,20]", "[3]", 0), shape(List.of(), "d", "d"), "i", "2i");
        assertThat(assertTheorem(tree, Optional.empty()).closingEdge())
                .contains(new ClosingEdge(4, 5, Optional.empty()));
        PeriodTree bent = tree(Problem.ofPotential("[-1,1]", "log(z)", "2", 1), shape(List.of(), "s"), "2+i");
        Optional<ClosingEdge> edge = assertTheorem(bent, Optional.empty()).closingEdge();
        assertThat(edge.orElseThrow().via().orElseThrow().rad()).isZero();
    }

    @Test
    void aStatedEdgeMustBeAnExactPathFromTheLastBranchPoint() {
        PeriodTree tree = tree(Problem.of("[1,2,4,20]", "[3]", 1), shape(List.of(), "s"), "i");
        Optional<Disc> via = Optional.of(widened(disc("10+5i"), 0));
        assertTheorem(tree, Optional.of(new ClosingEdge(3, 0, via)));
        for (ClosingEdge edge : List.of(
                new ClosingEdge(-1, 3, via),
                new ClosingEdge(3, 4, via),
                new ClosingEdge(3, 3, via),
                new ClosingEdge(0, 2, via),
                new ClosingEdge(3, 2, Optional.of(disc("10+5i"))))) {
            assertRefused(() -> tree.sum(Optional.of(edge), 8), "closing_edge");
        }
        assertThat(tree(CUSP, shape(List.of(), "sd"), "0").sum(Optional.empty(), 8))
                .isEmpty();
    }

    @Test
    void onlyAPlaneTreeHasOneBranchRoundIt() {
        BallDifferential eta = new BallDifferential(
                Ball.ONE,
                Stream.of("1", "i", "-1", "-i").map(BallFixtures::number).toList(),
                List.of(1, -1, -1, -1));
        assertRefused(() -> new TreeContinuation(eta, List.of(Edge.of(eta, 0, 1))), "do not join");
        assertRefused(
                () -> new TreeContinuation(eta, List.of(Edge.of(eta, 0, 1), Edge.of(eta, 1, 2), Edge.of(eta, 2, 0))),
                "cycle");
        assertRefused(
                () -> new TreeContinuation(eta, List.of(Edge.of(eta, 0, 2), Edge.of(eta, 2, 1), Edge.of(eta, 1, 3))),
                "cross");
        BallDifferential pole = new BallDifferential(Ball.ONE, List.of(Ball.ZERO), List.of(-2));
        assertRefused(() -> new TreeContinuation(pole, List.of()).signAtPole(0, number("i")), "sheet");
    }
}
