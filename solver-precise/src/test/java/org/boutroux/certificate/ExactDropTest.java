package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drops that symmetry forces are proved exact, and those that it does not force are not. */
class ExactDropTest {
    private static final int DIGITS = 8;
    private static final int SEEDS = 100;

    private static Problem chebotarev(List<String> points) {
        return Problem.of("[" + String.join(",", points) + "]", "[1]", 0);
    }

    private static Certificate assertExact(Problem problem, int digits) {
        return assertExact(problem, Flow.solve(problem.chart(), 1, Progress.NONE), digits);
    }

    private static Certificate assertExact(Problem problem, Approximation from, int digits) {
        Certificate certificate =
                ((Outcome.Proved) Certifier.certify(problem, from, digits, Progress.NONE)).certificate();
        assertThat(certificate.existenceProved()).as("%s", problem).isTrue();
        assertThat(certificate.drops()).allMatch(Drop::exact);
        assertThat(Certifier.verify(problem, certificate)).as("%s", problem).isEmpty();
        return certificate;
    }

    private static List<String> reasons(Certificate certificate) {
        return certificate.drops().stream()
                .map(drop -> drop.because().orElseThrow().words())
                .distinct()
                .toList();
    }

    /** The near problem's own result claims nothing, and the exact problem's certificate is rejected for it. */
    private static void assertRefused(Problem exact, Problem near, int digits) {
        Certificate forged = assertExact(exact, digits);
        Certificate own = Cases.prove(near, digits).certificate();
        assertThat(own.drops()).noneMatch(Drop::exact);
        assertThat(own.existenceProved()).as("%s", near).isEqualTo(own.status() == Status.CERTIFIED);
        if (forged.status() != Status.CERTIFIED) {
            assertThat(Certifier.verify(near, forged)).as("%s", near).isNotEmpty();
        }
        if (own.status() != Status.CERTIFIED) {
            ExactReason reason = forged.drops().get(0).because().orElseThrow();
            assertThat(Certifier.verify(
                            near,
                            own.withExistence(Collections.nCopies(own.drops().size(), reason))))
                    .singleElement()
                    .asString()
                    .startsWith("existence_proved");
        }
    }

    /** The first point is moved in a direction that lies along no mirror here. */
    private static void assertExactUnlessMoved(List<String> points, int digits) {
        List<String> moved = new ArrayList<>(points);
        moved.set(0, points.get(0) + "+(2+3i)*1e-300");
        assertRefused(chebotarev(points), chebotarev(moved), digits);
    }

    private static List<String> polygon(int n, String vertex) {
        return IntStream.range(0, n)
                .mapToObj(k -> vertex.replace("#", "2*pi*" + k + "/" + n))
                .toList();
    }

    private static void assertPolygon(int n, String vertex) {
        assertExactUnlessMoved(polygon(n, vertex), DIGITS);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void polygonsMovedAndTurned(int n) {
        assertPolygon(n, "0.3+pi*i+1.7*exp(i*(0.7+#))");
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 8, 9, 10, 11, 12})
    void everyPolygon(int n) {
        assertPolygon(n, "exp(i*#)");
        assertPolygon(n, "1e6-sqrt(2)*i+(3-4i)/7*(cos(#+1)+i*sin(#+1))");
    }

    @Test
    void aPolygonsDiscsHoldItsExactValues() {
        Problem problem = chebotarev(polygon(5, "2+exp(i*#)"));
        Certificate certificate = assertExact(problem, 30);
        assertThat(certificate.status()).isEqualTo(Status.RESIDUALS_CERTIFIED);
        assertThat(reasons(certificate))
                .containsExactly("the rotation by 2π/5 about 2 holds a branch point here, where the level is 0");
        Cases.assertHoldAll(certificate.deltaRoots(), "2");
        Cases.assertHolds(certificate.capacity().orElseThrow(), "4^(-1/5)", 30);
        // Green's function of the star is arcosh(2w − 1)/5, for w = (z − 2)^5 > 1.
        Cases.assertHolds(
                Certifier.levels(problem, certificate, List.of(Expression.parse("4")))
                        .get(0),
                "log(63+sqrt(63^2-1))/5",
                28);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0, -1, 1                                 | the rotation by π about 0 forces the level to vanish
            0.3, -1, 1, 0.7                          | the reflection in the real axis forces the level to vanish
            2+i, 2, 2+5i                             | the reflection in the line of real part 2 forces the level to vanish
            exp(i)/2, -pi*exp(i), pi*exp(i)          | the reflection in a slanted line through 0 forces the level to vanish
            1, -1, 2i, -2i                           | the reflection in the imaginary axis forces the level to vanish
            0.4, 1, exp(2i*pi/3), -1/2-sqrt(3)/2*i   | the reflection in the real axis forces the level to vanish
            0, 1, exp(2i*pi/3), exp(4i*pi/3)         | the rotation by 2π/3 about 0 holds a branch point here, where the level is 0
            0, 1, i, -1, -i                          | the rotation by π/2 about 0 forces the level to vanish
            """)
    void linesRhombiAndStars(String points, String reason) {
        List<String> list = List.of(points.split(", ", -1));
        assertThat(reasons(assertExact(chebotarev(list), DIGITS))).containsExactly(reason);
        assertExactUnlessMoved(list, DIGITS);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void aMovedPointIsNeverExact(int digits) {
        assertExactUnlessMoved(List.of("1", "i", "-1", "-i"), digits);
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(ints = {15, 20, 23, 26, 30, 40})
    void norWhereTheDigitsBeginToShowIt(int digits) {
        assertRefused(chebotarev(List.of("0.3", "-1", "1")), chebotarev(List.of("0.3+1e-30i", "-1", "1")), digits);
    }

    @Test
    void oneOpenDropLeavesEveryDropUnproved() {
        assertRefused(
                chebotarev(List.of("-1", "0", "0.5", "1")), chebotarev(List.of("-1", "0", "0.5+1e-300i", "1")), DIGITS);
    }

    @Test
    void aSymmetryThatKeepsDuForcesNothing() {
        // The reflection in the imaginary axis fixes the middle point, but the arc crosses that mirror.
        assertRefused(chebotarev(List.of("-1", "1", "0")), chebotarev(List.of("-1", "1", "1e-300i")), DIGITS);
        // A rotation by π is all that is left of this square, and it keeps du at a double zero.
        assertRefused(
                chebotarev(List.of("1", "-1", "i", "-i")),
                chebotarev(List.of("1", "-1", "i+1e-300", "-i-1e-300")),
                DIGITS);
        // A rotation by 2π/3 does not hold the four roots of a hexagon's cluster on one level.
        List<String> twisted = new ArrayList<>(polygon(3, "exp(i*#)"));
        twisted.addAll(polygon(3, "-(1+1e-300i)*exp(i*#)"));
        assertRefused(chebotarev(polygon(6, "exp(i*#)")), chebotarev(twisted), DIGITS);
    }

    @Test
    void aSymmetryMustKeepThePolarParts() {
        assertRefused(Problem.of("[]", "[1,0,-3,0,-2]", 0), Problem.of("[]", "[1,0,-3,1e-300*(1+i),-2]", 0), DIGITS);
        String poles = "[1, i, -1, -i, inf]";
        assertRefused(
                Problem.strebel(poles, "[1,1,1,1,1]", "[]"),
                Problem.strebel(poles, "[1+1e-300,1+2e-300,1,1,1]", "[]"),
                DIGITS);
        assertRefused(
                Problem.ofPotential("[]", "z^(5/2)", "0", 0),
                Problem.ofPotential("[]", "z^(5/2)+1e-300*z^(1/2)", "0", 0),
                DIGITS);
    }

    @Test
    void aSquareNeedsItsResiduesToBalanceExactly() {
        assertRefused(
                Problem.strebel("[0,1,inf]", "[1,1,2]", "[]"),
                Problem.strebel("[0,1,inf]", "[1,1,2+1e-300]", "[]"),
                DIGITS);
        assertRefused(Problem.of("[]", "[1,0,0]", 0), Problem.of("[]", "[1,0,1e-300]", 0), DIGITS);
    }

    @Test
    void theDropsOfASquareMustShareOneLevel() {
        assertRefused(
                Problem.strebel("[0,1,3,7]", "[]", "[]"), Problem.strebel("[0,1,3,7+1e-300i]", "[]", "[]"), DIGITS);
        // u = Re(z³/3 + (1 + εi)z) is odd, so the rotation by π swaps two levels that differ.
        assertRefused(Problem.of("[]", "[1,0,1,0]", 0), Problem.of("[]", "[1,0,1+1e-300i,0]", 0), DIGITS);
    }

    @Test
    void polesAtTheRootsOfUnity() {
        Certificate certificate = assertExact(Problem.strebel("[" + Cases.polygon(5) + ",inf]", "[]", "[]"), DIGITS);
        assertThat(certificate.drops()).singleElement().matches(drop -> drop.kind() == DropKind.CLUSTER);
    }

    @Test
    void aMultipleRootOfSNeedsNoSymmetry() {
        // (w − a)²/√(w² − 1) = w − 2a + (a² + 1/2)/w + …, for a = 1/3 and w = z − i.
        Problem problem = Problem.of("[-1+i, 1+i]", "[1, -2/3-i, 1/9+1/2]", 2);
        Certificate certificate = assertExact(problem, 20);
        assertThat(certificate.status()).isEqualTo(Status.RESIDUALS_CERTIFIED);
        assertThat(certificate.drops()).isEmpty();
        Cases.assertHoldAll(certificate.sRoots(), "1/3+i", "1/3+i");
    }

    @Test
    void theCriticalQuartic() {
        Problem problem = Problem.ofPotential("[]", "(z^4/4-z^2)/2", "-1", 2);
        List<Certificate> all = Flow.solveAll(problem, 1, Progress.NONE).solutions().stream()
                .map(from -> assertExact(problem, from, DIGITS))
                .toList();
        assertThat(all)
                .filteredOn(c -> c.status() == Status.RESIDUALS_CERTIFIED)
                .singleElement()
                .satisfies(c -> Cases.assertHoldAll(c.sRoots(), "0", "0"));
    }

    @Tag("sweep")
    @Test
    void everySolutionAtTheOtherCriticalPotentials() {
        for (Problem problem :
                List.of(Problem.ofPotential("[]", "(z^2/2-z^4/48)/2", "-1", 2), Problem.of("[]", "[1,0,-3,0,-2]", 0))) {
            assertThat(Flow.solveAll(problem, 1, Progress.NONE).solutions())
                    .isNotEmpty()
                    .allSatisfy(from -> assertExact(problem, from, DIGITS));
        }
    }

    @Test
    void verifyAcceptsOnlyTheTrueReason() {
        Problem problem = chebotarev(List.of("1", "i", "-1", "-i"));
        ExactReason wrong =
                new ExactReason(ExactReason.Kind.SYMMETRY, "the rotation by π about 0 forces the level to vanish");
        assertThat(Certifier.verify(problem, assertExact(problem, DIGITS).withExistence(List.of(wrong))))
                .singleElement()
                .asString()
                .startsWith("drops");
    }

    private static String hundredths(SplittableRandom random) {
        return "(" + random.nextInt(5, 300) + "/100)";
    }

    /** Distinct real numbers, in no order. */
    private static List<String> reals(SplittableRandom random, int count) {
        return random.ints(-30, 30)
                .distinct()
                .limit(count)
                .mapToObj(k -> "(" + k + "/10)")
                .toList();
    }

    private static List<String> conjugateSymmetric(SplittableRandom random) {
        List<String> points = new ArrayList<>();
        for (String x : reals(random, random.nextInt(1, 4))) {
            String y = hundredths(random);
            points.addAll(List.of(x + "+i*" + y, x + "-i*" + y));
        }
        points.addAll(reals(random, random.nextInt(points.size() == 2 ? 1 : 0, 4)));
        return points;
    }

    private static List<String> collinear(SplittableRandom random) {
        String line = hundredths(random) + "-i*" + hundredths(random) + "+exp(i*" + hundredths(random) + ")*";
        return reals(random, random.nextInt(3, 8)).stream().map(t -> line + t).toList();
    }

    private static List<String> rotating(SplittableRandom random) {
        int n = random.nextInt(2, 7);
        String centre = hundredths(random) + "+i*" + hundredths(random);
        List<String> points = new ArrayList<>();
        for (int orbit = random.nextInt(n == 2 ? 2 : 1, n <= 3 ? 4 : 3); orbit > 0; orbit--) {
            points.addAll(polygon(n, centre + "+(" + hundredths(random) + "+i*" + hundredths(random) + ")*exp(i*#)"));
        }
        if (random.nextInt(4) == 0) {
            points.add(centre);
        }
        return points;
    }

    private static List<String> seeded(String family, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return switch (family) {
            case "conjugate" -> conjugateSymmetric(random);
            case "collinear" -> collinear(random);
            default -> rotating(random);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"conjugate", "collinear", "rotating"})
    void aFewSeededSets(String family) {
        IntStream.range(0, 3).forEach(seed -> assertExact(chebotarev(seeded(family, seed)), DIGITS));
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(strings = {"conjugate", "collinear", "rotating"})
    void aHundredSeededSets(String family) {
        IntStream.range(0, SEEDS).forEach(seed -> assertExactUnlessMoved(seeded(family, seed), 5));
    }
}
