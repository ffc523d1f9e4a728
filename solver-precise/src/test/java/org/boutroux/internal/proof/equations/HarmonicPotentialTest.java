package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.eta;
import static org.boutroux.internal.proof.equations.BallFixtures.number;
import static org.boutroux.internal.proof.equations.BallFixtures.numbers;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** Levels, Robin constants and mapping radii against closed forms, by each kind of path. */
class HarmonicPotentialTest {
    private static final List<Integer> NONE = List.of();
    private static final Problem TWO_INTERVALS = Problem.of("[-2,-1,1,2]", "[3]", 1);

    private static HarmonicPotential potential(Problem problem, Shape shape, String... zeros) {
        return new HarmonicPotential(setting(problem), shape, numbers(setting(problem), zeros), 48);
    }

    private static Ball level(HarmonicPotential u, String z) {
        return u.level(numbers(setting(TWO_INTERVALS), z).get(0));
    }

    /** u = (3/2) arcosh |(2z² − 5)/3| on the real line. */
    @Test
    void twoIntervals() {
        HarmonicPotential u = potential(TWO_INTERVALS, shape(NONE, "s"), "0");
        assertHolds(u.levelOfZero(0), "3/2*log(3)");
        assertHolds(u.robin(), "-3/2*log(3/4)");
        assertHolds(u.capacity(u.robin()), "sqrt(3/4)");
        assertHolds(u.discAtInfinity(u.robin()).radius(), "sqrt(4/3)");
        assertHolds(u.discAtInfinity(u.robin()).residue(), "3");
        assertHolds(level(u, "2"), "0");
    }

    /** With w = z − 1, u = −3(w√(w² − 4)/2 − 2 log((w + √(w² − 4))/2)). */
    @Test
    void aSemicircle() {
        HarmonicPotential u = potential(Problem.of("[]", "[-3,3,6]", 0), shape(NONE, "d", "d"), "3", "-1");
        assertHolds(u.robin(), "3/2");
        assertHolds(level(u, "5"), "3*(2*sqrt(12)-2*log(2+sqrt(3)))");
        assertHolds(level(u, "-3"), "3*(2*sqrt(12)-2*log(2+sqrt(3)))");
        assertThat(u.levelOfZero(0)).isEqualTo(Ball.ZERO);
    }

    @Test
    void onlyRealPartsAreKept() {
        assertHolds(
                potential(Problem.of("[]", "[-3,3+3i,6]", 0), shape(NONE, "d", "d"), "3+i", "-1+i")
                        .robin(),
                "3");
        assertHolds(
                potential(Problem.of("[2+i]", "[3,0]", 0), shape(List.of(0))).robin(), "-6");
        // The residue at 0 is the root of the zeros' product, 2 + i.
        HarmonicPotential u = potential(Problem.strebel("[0,1,inf]", "[]", "[]"), shape(NONE, "d", "d"), "-1", "-3-4i");
        assertHolds(u.disc(0).residue(), "2");
    }

    @Test
    void aDroppedPointOffTheSegment() {
        assertHolds(
                potential(Problem.of("[-1,3/4*i,1]", "[1]", 0), shape(List.of(1)))
                        .levelOfPoint(1),
                "log(2)");
    }

    /** u = Re (2/5)z^(5/2). */
    @Test
    void aTripleZeroAndABranchPointAtInfinity() {
        HarmonicPotential u = potential(Problem.ofPotential("[]", "2/5*z^(5/2)", "0", 0), shape(NONE, "sd"), "0");
        assertHolds(level(u, "(2+i)^2"), "2/5*38");
        assertThat(u.robin()).isEqualTo(Ball.ZERO);
    }

    /** u = Re(z³ − 3z) + 2, from the drop at 1 and not from the stagnation point before it; and u = 3 Re(z − 2). */
    @Test
    void polynomials() {
        HarmonicPotential u = potential(Problem.of("[]", "[3,0,-3,0]", 1), shape(NONE, "s", "dd"), "-1", "1");
        assertHolds(u.robin(), "2");
        assertHolds(level(u, "-3"), "16");
        assertHolds(potential(Problem.of("[2]", "[3,0]", 0), shape(List.of(0))).robin(), "-6");
    }

    /** With s = √(z² − 5z + 1/4), 2u = s − (5/2) log|(z − 5/2 + s)/√6| − (1/2) log|(1/2 − 5z + s)/(2√6 z)|. */
    @Test
    void marchenkoPasturBehindItsPole() {
        Problem problem = Problem.ofPotential("[]", "z/2 - log(z)/4", "-1", 0);
        HarmonicPotential u = potential(problem, shape(NONE, "d", "d"), "5/2-sqrt(6)", "5/2+sqrt(6)");
        assertHolds(u.robin(), "(-5/2-3*log(2/sqrt(6)))/2");
        assertHolds(level(u, "-1"), "(5/2-5/2*log(1/sqrt(6))-1/2*log(4/sqrt(6)))/2");
        assertRefused(() -> level(u, "0"), "could not be told from a pole");
    }

    /** u = log|4z(z − 1)|. */
    @Test
    void polesWithNoBranchPoint() {
        HarmonicPotential u =
                potential(Problem.strebel("[0,1,inf]", "[2*pi,2*pi,4*pi]", "[]"), shape(NONE, "dd"), "1/2");
        assertHolds(u.robin(), "log(4)");
        assertHolds(level(u, "3"), "log(24)");
        assertHolds(level(u, "0.1"), "-log(0.36)");
        assertHolds(level(u, "0.9"), "-log(0.36)");
        assertHolds(level(u, "0.5+i"), "log(5)");
        assertHolds(u.disc(1).radius(), "1/4");
    }

    /** With the residues a, b and c at 0, 1 and ∞, the radius at 0 is 4a² Π |s|^(−s/2a), over s = a ± b ± c. */
    @Test
    void threePoles() {
        Problem problem = Problem.strebel("[0,1,inf]", "[4*pi,6*pi,8*pi]", "[]");
        HarmonicPotential u = potential(problem, shape(NONE, "d", "d"), "(11+sqrt(-135))/32", "(11-sqrt(-135))/32");
        assertHolds(u.disc(0).radius(), "16*9^(-9/4)*3^(-3/4)*5^(5/4)");
        assertHolds(u.disc(0).residue(), "2");
        assertHolds(u.disc(1).radius(), "36*9^(-9/6)*5^(-5/6)*3^(3/6)");
    }

    /** For η = c dζ/(ζ√(1 − ζ/2)), by way of v, X = log 8 − i arg v. A zero and a pole that cancel bend the path. */
    @Test
    void aResidueThatIsNotRealTurnsTheMappingRadius() {
        BallDifferential eta = eta("1", "1:4", "2:-1", "0:-2", "1:-4");
        Ball turn = ElementaryFunctions.log(
                        Detours.between(eta, Ball.ZERO, Ball.of(2)).at(), 64)
                .im();
        assertThat(turn.excludesZero()).isTrue();
        Ball logarithm = MappingRadius.logarithm(eta, 2, number("2+6i"), 1, 40);
        assertHolds(logarithm.minus(turn.times(Ball.of(3), 64), 64), "log(8)");
    }

    /** η = 3dζ/√(ζ² − 1) across its cut, and the same with a pole and a zero that cancel but bend the path. */
    @Test
    void aSignedLevelChangesSignAcrossTheCut() {
        for (BallDifferential eta :
                List.of(eta("3", "1:-1", "-1:-1"), eta("3", "-0.5:2", "1:-1", "-1:-1", "-0.5:-2"))) {
            LevelIntegral.Path path = LevelIntegral.Path.of(eta, number("-0.1"));
            assertThat(path.corner().isPresent()).isEqualTo(!eta.poles().isEmpty());
            Ball above = LevelIntegral.signed(eta, path, number("0.1i"), 40);
            assertHolds(above.absRe(), "3*log(0.1+sqrt(1.01))");
            assertHolds(above.plus(LevelIntegral.signed(eta, path, number("-0.1i"), 40), 64), "0");
        }
    }

    @Test
    void aLevelStartsAtTheNearestBranchPoint() {
        BallDifferential eta = eta("1", "5:2", "10:-1", "10+3i:-1", "12+i:-1", "8+2i:1");
        String[] targets = {"10-i", "10+4i", "1e30", "5"};
        for (int k = 0; k < 4; k++) {
            assertThat(LevelIntegral.nearestBranchPoint(eta, number(targets[k])))
                    .isEqualTo(k + 1);
        }
    }

    @Test
    void branchPointsThatMayCoincideAreRefused() {
        assertRefused(() -> potential(Problem.of("[-1,1,1/3]", "[1]", 0), shape(NONE, "d"), "1/3"), "told apart");
    }
}
