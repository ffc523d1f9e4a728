package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.boutroux.certificate.ResidueTheorem.ClosingEdge;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.claims.PeriodTree;
import org.boutroux.internal.refine.drops.DropResolver;
import org.boutroux.internal.refine.linear.ApfloatSettings;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The periods round the tree against the residues, and each kind of error that this is there to catch. */
class ResidueTheoremTest {
    private static final int DIGITS = 20;

    private static ResidueTheorem proved(Problem problem) {
        Outcome.Proved proved = Cases.prove(problem, DIGITS);
        assertThat(proved.symbolic().residueTheorem()).as("%s", problem).isPresent();
        ResidueTheorem theorem = proved.symbolic().residueTheorem().orElseThrow();
        Cases.assertHolds(theorem.periodSum(), theorem.residueSum());
        assertThat(failures(problem, proved, theorem)).as("%s", problem).isEmpty();
        return theorem;
    }

    private static List<String> failures(Problem problem, Outcome.Proved proved, ResidueTheorem stated) {
        SymbolicCheck check =
                new SymbolicCheck(Optional.empty(), List.of(), "", Optional.empty(), Optional.of(stated), List.of());
        return Certifier.audit(problem, proved.certificate(), Optional.of(check))
                .failures();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1+1i, -1-1i, 0.4+0.2i, 2-1i, 1+1i | 1           | 0 | 1
            -3, -1, 0, 1, 2, 5                 | pi          | 2 | pi
            -1, 0, 0.3, 1                      | 1           | 0 | 1
            1, i, -1, -i                       | -2/3        | 0 | -2/3
            -1i, 1i                            | 1, 0, -1i, 0 | 1 | 0
            []                                 | 1,0,-2,0,-2 | 2 | -2
            []                                 | 1, 0, 0     | 0 | 0
            """)
    void withNoFinitePoleThePeriodsGiveT0(String points, String times, int stagnation, String t0) {
        ResidueTheorem theorem = proved(Problem.of(points, times, stagnation));
        assertThat(theorem.residueSum()).isEqualTo(Expression.parse(t0).text());
        assertThat(theorem.periodSum().rad()).isLessThan(BigDecimal.valueOf(1, DIGITS));
    }

    // Marchenko–Pastur has mass 1. For three poles the roots are real, and √Q > 0 beyond them. With perimeters
    // 2π(1, 2, 9) they are 0.015 and 0.95, so that √Q has the residues 1 at 0 and 2 at 1. For (1, 1, 2), √Q = 1/z +
    // 1/(z − 1).
    @Test
    void eachResidueHasTheSignOfItsSheet() {
        assertThat(proved(Problem.ofPotential("[]", "z/2 - log(z)/4", "-1", 0)).residueSum())
                .isEqualTo("-1");
        assertThat(proved(Problem.ofPotential("[]", "z/2 + log(z)/4", "-3/2", 0))
                        .residueSum())
                .isEqualTo("-1");
        assertThat(proved(Problem.strebel("[0, 1, inf]", "[2*pi, 4*pi, 18*pi]", "[]"))
                        .residueSum())
                .isEqualTo("6");
        ResidueTheorem square = proved(Problem.strebel("[0, 1, inf]", "[2*pi, 2*pi, 4*pi]", "[]"));
        assertThat(square.residueSum()).isEqualTo("0");
        assertThat(square.closingEdge()).isEmpty();
    }

    @Test
    void holdsRoundBentEdgesAndInAChart() {
        assertThat(proved(Problem.strebel("[0, inf]", "[1, 2]", "[-1, 1]")).closingEdge())
                .isPresent();
        assertThat(proved(Problem.ofPotential("[-1, 1]", "log(z)", "2", 1))
                        .closingEdge()
                        .orElseThrow()
                        .via())
                .isPresent();
        proved(Problem.strebel("[0, 1, 2, 4]", "[1, 2, 1, 5]", "[3]"));
        proved(Problem.strebel("[1, i, -1, -i]", "[]", "[]"));
        proved(Problem.ofPotential("[]", "-z - 1/z + log(z)/2", "-1", 1));
    }

    @Test
    void thereIsNoneWhenInfinityIsABranchPoint() {
        Problem problem = Problem.ofPotential("[]", "z^(3/2) + z^(1/2)", "0", 0);
        Outcome.Proved proved = Cases.prove(problem, DIGITS);
        assertThat(proved.symbolic().residueTheorem()).isEmpty();
        Disc zero = new Disc(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
        assertThat(failures(problem, proved, new ResidueTheorem(zero, "0", Optional.empty())))
                .isNotEmpty();
    }

    /** The outcome of a true proof whose periods, or whose times in the balls, are then falsified. */
    private static Outcome falsified(Problem problem, Problem inBalls, UnaryOperator<Ball> ofPeriod) {
        Approximation found = Flow.solve(problem, 1, Progress.NONE);
        Approximation other = Flow.solve(inBalls, 1, Progress.NONE);
        return ApfloatSettings.during(() -> {
            DropResolver.Resolution right = resolved(found);
            PeriodTree tree = resolved(other).tree();
            List<Ball> periods = new ArrayList<>(tree.periods());
            periods.set(0, ofPeriod.apply(periods.get(0)));
            DropResolver.Resolution wrong = new DropResolver.Resolution(
                    right.certificate(),
                    right.dropped(),
                    new PeriodTree(
                            tree.setting(),
                            tree.shape(),
                            tree.zeros(),
                            tree.deltaRoots(),
                            tree.edges(),
                            periods,
                            tree.bits()),
                    right.refinement(),
                    right.apparentDrop());
            return Certifier.concluded(problem, wrong, right.certificate(), Progress.NONE);
        });
    }

    private static DropResolver.Resolution resolved(Approximation found) {
        return new DropResolver(found.problem(), found.frame(), Iterate.of(found.form()), DIGITS, Progress.NONE)
                .resolve();
    }

    // The tree of three points is a star, each of whose edges is a cut.
    @Test
    void aWrongPeriodAWrongSheetAndAWrongT0EachFailTheResult() {
        Problem problem = Problem.of("[-1, 1, 2i]", "[1]", 0);
        assertThat(falsified(problem, problem, period -> period)).isInstanceOf(Outcome.Proved.class);
        for (Outcome outcome : List.of(
                falsified(
                        problem,
                        problem,
                        period -> period.plus(Ball.ONE.shift(-64).timesI(), 400)),
                falsified(problem, problem, Ball::negate),
                falsified(problem, Problem.of("[-1, 1, 2i]", "[1+1e-20]", 0), period -> period))) {
            assertThat(outcome)
                    .isInstanceOfSatisfying(
                            Outcome.Failed.class,
                            failed -> assertThat(failed.reason()).contains("the residue theorem fails"));
        }
    }

    @Test
    void verifyRejectsAFalseStatement() {
        Problem problem = Problem.of("[-1, 1, 2i]", "[1]", 0);
        Outcome.Proved proved = Cases.prove(problem, DIGITS);
        ResidueTheorem right = proved.symbolic().residueTheorem().orElseThrow();
        Disc sum = right.periodSum();
        Disc moved = new Disc(sum.re().add(BigDecimal.valueOf(1, DIGITS)), sum.im(), sum.rad());
        Optional<ClosingEdge> loop = Optional.of(new ClosingEdge(0, 0, Optional.empty()));
        assertThat(failures(problem, proved, new ResidueTheorem(sum, "1", Optional.empty())))
                .isEmpty();
        assertThat(failures(problem, proved, new ResidueTheorem(moved, "1", right.closingEdge())))
                .singleElement()
                .asString()
                .contains("period_sum");
        assertThat(failures(problem, proved, new ResidueTheorem(sum, "-1", right.closingEdge())))
                .singleElement()
                .asString()
                .contains("residue_sum");
        assertThat(failures(problem, proved, new ResidueTheorem(sum, "1", loop)))
                .singleElement()
                .asString()
                .contains("closing_edge");
    }

    /** Small lattices are full of accidents: collinear points, ties in the tree, poles on its edges. */
    @Test
    @Tag("sweep")
    void noAccidentOfALatticeLosesIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            int rows = trial % 3 + 1;
            List<String> places = random.ints(0, 7 * rows)
                    .distinct()
                    .limit(4 + trial % 4)
                    .mapToObj(k -> k % 7 + "+" + k / 7 + "i")
                    .toList();
            int count = 2 + trial % 3;
            List<String> poles = new ArrayList<>(places.subList(0, count));
            if (random.nextBoolean()) {
                poles.add("inf");
            }
            String perimeters = Arrays.toString(random.ints(poles.size(), 1, 5).toArray());
            proved(Problem.strebel(
                    poles.toString(),
                    perimeters,
                    places.subList(count, places.size()).toString()));
        }
    }
}
