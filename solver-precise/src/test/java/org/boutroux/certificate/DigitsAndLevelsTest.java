package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.BoutrouxEquations;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.LevelIntegral;
import org.boutroux.internal.proof.equations.PathDefect;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every quantity has the digits asked for, and levels have theirs at any distance. */
class DigitsAndLevelsTest {
    private static Interval level(Problem problem, Certificate certificate, String point) {
        return Certifier.levels(problem, certificate, List.of(Expression.parse(point)))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[-1e8,1e8]; [1,0,0,0,0,0,0,0,0]; 8; 0; 1e-30",
                "[-1,1]; [1,0,1e-80]; 2; 1e-80; 1e-110",
                "[1e20-1,1e20+1+i]; [1,-1e20,3]; 0; 3; 3e-30",
                "[]; [1,0,0,-1e40,0,0,0]; 2; 0; 1e-30"
            })
    void t0IsGivenToTheDigitsAskedFor(String points, String times, int stagnation, String t0, BigDecimal radius) {
        Problem problem = Problem.of(points, times, stagnation);
        Certificate certificate = Cases.prove(problem, 30).certificate();
        Disc residue = certificate.polar().get(problem.order());
        Cases.assertHolds(residue, t0);
        assertThat(residue.rad()).isLessThan(radius);
        assertThat(Certifier.shownDigits(problem, certificate).least()).isGreaterThanOrEqualTo(30);
        assertThat(Certifier.verify(problem, certificate)).isEmpty();
    }

    /** For the semicircle law about c, ℓ = c²/2 − 1. */
    @Test
    void theRobinConstantKeepsItsDigitsFarFromTheOrigin() {
        Cases.assertHolds(Cases.certify("[]", "[1,-1e40,-2]", 0, 30).robin(), "1e80/2-1", 30);
    }

    @Test
    void greensFunctionOfAnIntervalAtEveryDistance() {
        Problem problem = Problem.of("[-1,1]", "[1]", 0);
        Certificate certificate = Cases.prove(problem, 30).certificate();
        for (String z : List.of("3", "100", "1e4", "1e16", "1e300")) {
            String outward = "log(" + z + "+sqrt((" + z + ")^2-1))";
            Cases.assertHolds(level(problem, certificate, z), outward, 30);
            Cases.assertHolds(level(problem, certificate, "-" + z), outward, 30);
            Cases.assertHolds(level(problem, certificate, z + "*i"), "log(" + z + "+sqrt((" + z + ")^2+1))", 30);
        }
        // |u| = Re √(2h) (1 + O(h)) at 1 + h.
        Cases.assertHolds(level(problem, certificate, "1+1e-300"), "sqrt(2)*1e-150", 179);
        Cases.assertHolds(level(problem, certificate, "-1+1e-300*i"), "1e-150", 179);
        Cases.assertHolds(level(problem, certificate, "1-1e-300"), "0", 30);
        Cases.assertHolds(level(problem, certificate, "1"), "0", 30);
    }

    /** Seen from 1e17 the two ends are equally far in doubles, and a path from −1 would run through 1. */
    @Test
    void aFarPathStartsAtTheNearestBranchPoint() {
        BallDifferential eta = new BallDifferential(Ball.ONE, List.of(Ball.of(-1), Ball.ONE), List.of(-1, -1));
        Ball level = LevelIntegral.at(eta, Ball.of(100_000_000_000_000_000L), 128);
        Cases.assertHolds(Decimals.interval(level, 20), "log(1e17+sqrt(1e34-1))", 19);
    }

    /** For the semicircle law u = Re(z√(z² − 4)/2 − 2 log((z + √(z² − 4))/2)). */
    @Test
    void levelsInAFieldAtEveryDistance() {
        Problem problem = Problem.of("[]", "[1,0,-2]", 0);
        Certificate certificate = Cases.prove(problem, 30).certificate();
        Cases.assertHolds(level(problem, certificate, "1000"), "500*sqrt(999996)-2*log(500+sqrt(249999))", 30);
        Cases.assertHolds(level(problem, certificate, "1e300"), "1e600/2-1-600*log(10)", 30);
        // Re z² is 0 here.
        Cases.assertHolds(level(problem, certificate, "1e300*(1+i)"), "1+600*log(10)+log(2)", 30);
        Cases.assertHolds(level(problem, certificate, "2+1e-300"), "4e-450/3", 479);
        Cases.assertHolds(level(problem, certificate, "2"), "0", 30);
    }

    /** Green's function of the star is log|w + √(w² − 1)|/5 with w = 2z⁵ − 1. */
    @Test
    void levelsOfAStarWhosePeriodsAreOnlyNearlyImaginary() {
        Problem problem = Problem.of("[" + Cases.polygon(5) + "]", "[1]", 0);
        Certificate certificate = Cases.prove(problem, 30).certificate();
        assertThat(Certifier.audit(problem, certificate)).isEqualTo(new Audit(List.of(), true));
        Cases.assertHolds(level(problem, certificate, "2"), "log(63+sqrt(63^2-1))/5", 30);
        Cases.assertHolds(level(problem, certificate, "1e300"), "300*log(10)+log(4)/5", 30);
    }

    @Test
    void onePointTooFarDoesNotLoseTheOthers() {
        Problem problem = Problem.of("[-1,1]", "[1,0,0,0]", 3);
        List<PointValue> values =
                Certifier.values(problem, Cases.prove(problem, 20).certificate(), Expression.parseList("[1e20000, 1]"));
        assertThat(values.get(0).reason())
                .hasValueSatisfying(reason -> assertThat(reason).contains("so far away"));
        Cases.assertHolds(values.get(1).level().orElseThrow(), "0", 20);
    }

    /** With Δ's root well off its place, paths from the three points to the same target really differ. */
    @Test
    void thePathDefectCoversEveryStart() {
        List<Ball> places = List.of(
                Ball.ONE.timesI().shift(-1), Ball.of(-1), Ball.ONE, Ball.of(2).timesI());
        BallDifferential eta = new BallDifferential(Ball.ONE, places, List.of(1, -1, -1, -1));
        List<Edge> edges = CycleBasis.of(eta);
        List<Ball> periods = BoutrouxEquations.periods(eta, edges, false, 64).stream()
                .map(Equation::value)
                .toList();
        Mag defect = PathDefect.of(eta, edges, periods, 64);
        Ball target = Ball.of(5).plus(Ball.of(4).timesI(), 64);
        Mag largest = Mag.ZERO;
        for (int from = 0; from < places.size(); from++) {
            Ball square = target.minus(places.get(from), 64);
            for (int k = 0; k < places.size(); k++) {
                square = k == from ? square : square.over(places.get(from).minus(places.get(k), 64), 64);
            }
            LevelIntegral.Path path = new LevelIntegral.Path(
                    from,
                    Optional.empty(),
                    SquareRoot.inverseOnSomeBranch(square, 64).midpoint());
            largest = largest.max(LevelIntegral.signed(eta, path, target, 64)
                    .absRe()
                    .distanceBelow(LevelIntegral.at(eta, target, 64)));
        }
        assertThat(largest).isGreaterThan(Mag.of(0.01)).isLessThan(defect);
    }
}
