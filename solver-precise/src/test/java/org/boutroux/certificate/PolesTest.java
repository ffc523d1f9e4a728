package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.certificate.Cases.assertHoldAll;
import static org.boutroux.certificate.Cases.assertHolds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finite poles, perimeters and half-integer powers, against the reference set and closed forms. */
class PolesTest {
    static final int DIGITS = 50;

    /** A certificate that verifies and shows the digits asked for. */
    static Certificate proved(Problem problem, int digits) {
        return checked(problem, Cases.prove(problem, digits).certificate());
    }

    private static Certificate checked(Problem problem, Certificate certificate) {
        assertThat(Certifier.verify(problem, certificate)).as("%s", problem).isEmpty();
        assertThat(Certifier.shownDigits(problem, certificate).least())
                .as("%s", problem)
                .isGreaterThanOrEqualTo(certificate.digits());
        return certificate;
    }

    private static Certificate strebel(String poles, String perimeters, String points) {
        return proved(Problem.strebel(poles, perimeters, points), DIGITS);
    }

    private static Interval radius(Certificate certificate, int pole) {
        return certificate.poles().get(pole).mappingRadius().orElseThrow();
    }

    private static String list(JsonNode texts) {
        return texts.valueStream().map(JsonNode::asText).toList().toString();
    }

    /** The reference values have 60 places. */
    private static Disc reference(JsonNode re, String im) {
        return new Disc(new BigDecimal(re.asText()), new BigDecimal(im), new BigDecimal("1e-59"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void meetsTheReferenceSet(int index) throws IOException {
        JsonNode known = new ObjectMapper()
                .readTree(getClass().getResource("/reference/poles.json").openStream())
                .get(index);
        Problem problem = known.has("potential")
                ? Problem.ofPotential("[]", known.get("potential").asText(), "0", 0)
                : Problem.strebel(list(known.get("poles")), list(known.get("perimeters")), list(known.get("points")));
        Certificate certificate = proved(problem, DIGITS);
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertThat(certificate.deltaRoots()).hasSize(known.get("delta_roots").size());
        for (JsonNode root : known.get("delta_roots")) {
            assertThat(certificate.deltaRoots())
                    .anyMatch(reference(root.get(0), root.get(1).asText())::meets);
        }
        for (int j = 0; j < known.path("finite_mapping_radii").size(); j++) {
            assertThat(Cases.disc(radius(certificate, j)))
                    .matches(reference(known.get("finite_mapping_radii").get(j), "0")::meets);
            assertThat(Certifier.verify(problem, moved(certificate, j, true)))
                    .singleElement()
                    .asString()
                    .startsWith("poles[" + j + "].mapping_radius");
            assertThat(Certifier.verify(problem, moved(certificate, j, false)))
                    .singleElement()
                    .asString()
                    .startsWith("poles[" + j + "].polar");
        }
    }

    /** With one pole's mapping radius, or its residue, moved in the last digit claimed. */
    private static Certificate moved(Certificate c, int j, boolean radius) {
        BigDecimal step = BigDecimal.valueOf(1, c.digits());
        PoleValues pole = c.poles().get(j);
        List<Disc> polar = new ArrayList<>(pole.polar());
        Disc residue = polar.get(polar.size() - 1);
        polar.set(polar.size() - 1, radius ? residue : new Disc(residue.re().add(step), residue.im(), residue.rad()));
        List<PoleValues> poles = new ArrayList<>(c.poles());
        poles.set(
                j,
                new PoleValues(
                        pole.at(),
                        polar,
                        pole.mappingRadius()
                                .map(r -> radius ? new Interval(r.mid().add(step), r.rad()) : r)));
        return new Certificate(
                c.status(),
                c.digits(),
                c.genus(),
                c.sRoots(),
                c.deltaRoots(),
                c.sCoefficients(),
                c.deltaCoefficients(),
                c.periods(),
                c.polar(),
                c.robin(),
                c.capacity(),
                c.drops(),
                poles,
                c.chart());
    }

    // Q = (c²z² − (c² + a² − b²)z + a²)/(z²(z − 1)²). In the last three the roots are real, with a pole on the way to
    // them.
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 3, 4", "5, 1, 2", "1, 7, 2", "1, 2, 9"})
    void solvesThreePoles(int a, int b, int c) {
        Certificate certificate = strebel("[0, 1, inf]", "[2*pi*" + a + ", 2*pi*" + b + ", 2*pi*" + c + "]", "[]");
        int middle = c * c + a * a - b * b;
        String root = "sqrt(" + (middle * middle - 4 * a * a * c * c) + "))/" + 2 * c * c;
        assertHoldAll(certificate.deltaRoots(), "(" + middle + "+" + root, "(" + middle + "-" + root);
        // Integrating √Q from a root gives ρ = 4a² Π |s|^(−s/2a), over s = a ± b ± c.
        StringBuilder radius = new StringBuilder(String.valueOf(4 * a * a));
        for (int s : new int[] {a + b + c, a + b - c, a - b + c, a - b - c}) {
            radius.append("*")
                    .append(Math.abs(s))
                    .append("^(")
                    .append(-s)
                    .append("/")
                    .append(2 * a)
                    .append(")");
        }
        assertHolds(radius(certificate, 0), radius.toString(), DIGITS);
    }

    @Test
    void solvesAPerfectSquare() {
        // Q = ((2z − 1)/(z(z − 1)))², and |u| = |log|4z(z − 1)||.
        Problem problem = Problem.strebel("[0, 1, inf]", "[2*pi, 2*pi, 4*pi]", "[]");
        Certificate certificate = proved(problem, DIGITS);
        assertThat(certificate.genus()).isEqualTo(-1);
        assertHolds(radius(certificate, 0), "1/4", DIGITS);
        assertHolds(radius(certificate, 2), "2", DIGITS);
        assertHolds(
                Certifier.levels(problem, certificate, Expression.parseList("[3]"))
                        .get(0),
                "log(24)",
                DIGITS);
    }

    @Test
    void solvesTheCubeRootsOfUnity() {
        Certificate certificate = strebel("[" + Cases.polygon(3) + ", inf]", "[]", "[]");
        assertHoldAll(certificate.deltaRoots(), "0", "-2", "1+sqrt(3)*i", "1-sqrt(3)*i");
        assertHolds(radius(certificate, 0), "3/2^(4/3)", DIGITS);
    }

    // Q = n²z^(n−2)/(zⁿ − 1)², so |u| = |log|(z^(n/2) − 1)/(z^(n/2) + 1)|| and ρ = 4/n.
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void leavesARootAtInfinityToTheChart(int n) {
        Problem problem = Problem.strebel("[" + Cases.polygon(n) + "]", "[]", "[]");
        Certificate certificate = proved(problem, DIGITS);
        assertThat(2 * certificate.sRoots().size() + certificate.deltaRoots().size())
                .isEqualTo(n - 2);
        assertThat(certificate.inChart().drops()).hasSize(n == 3 ? 0 : 2);
        assertHolds(certificate.sCoefficients().get(0), String.valueOf(n));
        assertHolds(radius(certificate, 1), "4/" + n, DIGITS);
        List<PointValue> values = Certifier.values(problem, certificate, Expression.parseList("[4, 1]"));
        assertHolds(values.get(0).level().orElseThrow(), "log((2^" + n + "+1)/(2^" + n + "-1))", DIGITS);
        assertThat(values.get(1).reason().orElseThrow()).contains("pole");
        assertThat(Certifier.verify(problem, moved(certificate, 1, true))).isNotEmpty();
        assertThat(Certifier.verify(problem, moved(certificate, 1, false))).isNotEmpty();
    }

    @Test
    void movesWithAMobiusMap() {
        // f(z) = 1/(z − 2i), with |f′| = 1/|z − 2i|²; at infinity 1/z is f to first order.
        Certificate before = proved(Problem.strebel("[0, 1, 0.3+0.7i, inf]", "[1, 2, 1.5, 1]", "[-1]"), DIGITS + 20);
        Certificate after = strebel("[1/(-2i), 1/(1-2i), 1/(0.3-1.3i), 0]", "[1, 2, 1.5, 1]", "[1/(-1-2i)]");
        assertHoldAll(
                after.deltaRoots(),
                before.deltaRoots().stream()
                        .map(z -> "1/((" + z.re() + ")+(" + z.im() + ")*i-2i)")
                        .toArray(String[]::new));
        String[] slopes = {"/4", "/5", "/1.78", ""};
        for (int j = 0; j < 4; j++) {
            assertHolds(radius(after, j), radius(before, j).mid() + slopes[j], DIGITS);
        }
    }

    @Test
    void givesChebotarevsAnswerForOnePole() {
        Certificate certificate = strebel("[inf]", "[7]", "[" + Cases.polygon(3) + "]");
        assertHoldAll(certificate.deltaRoots(), "0");
        assertHolds(certificate.capacity().orElseThrow(), "4^(-1/3)", DIGITS);
        assertHolds(radius(certificate, 0), "4^(1/3)", DIGITS);
        // Koebe's slit domain.
        assertHolds(radius(strebel("[0]", "[]", "[-1/4, inf]"), 0), "1", DIGITS);
    }

    @Test
    void solvesMarchenkoPastur() {
        Problem problem = Problem.ofPotential("[]", "z/2 - log(z)/4", "-1", 0);
        Certificate certificate = proved(problem, DIGITS);
        assertHoldAll(certificate.deltaRoots(), "5/2-sqrt(6)", "5/2+sqrt(6)");
        assertHolds(certificate.poles().get(0).polar().get(0), "-1/4");
        assertThat(certificate.capacity()).isEmpty();
        assertThat(Certifier.verify(problem, moved(certificate, 0, false))).isNotEmpty();
        // With s = √(z² − 5z + 1/4), 2u = s − (5/2) log|(z − 5/2 + s)/√6| − (1/2) log|(1/2 − 5z + s)/(2√6 z)|; behind
        // the pole
        // s < 0 gives the same up to sign.
        assertHolds(
                Certifier.levels(problem, certificate, Expression.parseList("[-1]"))
                        .get(0),
                "(5/2 - 5/2*log(1/sqrt(6)) - 1/2*log(8/(2*sqrt(6))))/2",
                DIGITS);
    }

    @Test
    void findsGrossWittenWadiaWithAGap() {
        Problem problem = Problem.ofPotential("[]", "-z - 1/z + log(z)/2", "-1", 1);
        List<Certificate> gapped = Flow.solveAll(problem, 1, Progress.NONE).solutions().stream()
                .map(found -> ((Outcome.Proved) Certifier.certify(found, DIGITS, Progress.NONE)).certificate())
                .filter(c ->
                        c.sRoots().get(0).contains(Cases.exact("-1", c.sRoots().get(0))))
                .toList();
        assertThat(gapped).hasSize(1);
        assertHoldAll(checked(problem, gapped.get(0)).deltaRoots(), "exp(i*pi/3)", "exp(-i*pi/3)");
        assertHoldAll(gapped.get(0).poles().get(0).polar(), "1", "1/2");
    }

    @Test
    void solvesTheCurveOfPainleveI() {
        // Q = 4z³ − 2az − 28b, so Δ ends in −7b. Both constants have 20 digits.
        Certificate certificate =
                proved(Problem.ofPotential("[]", "4/5*z^(5/2) + 2.3475919931566713647*z^(1/2)", "0", 0), DIGITS);
        assertThat(certificate.deltaCoefficients().get(3))
                .matches(new Disc(
                        new BigDecimal("0.06399774265973304351").multiply(BigDecimal.valueOf(7)),
                        BigDecimal.ZERO,
                        new BigDecimal("1e-18"))::contains);
    }

    @Test
    void enclosesLevelsRoundABranchPointAtInfinity() {
        // Q = 9(z + 2/3)/4, so u = Re (z + 2/3)^(3/2).
        Problem problem = Problem.ofPotential("[]", "z^(3/2) + z^(1/2)", "0", 0);
        List<Interval> levels =
                Certifier.levels(problem, proved(problem, DIGITS), Expression.parseList("[10/3, 1e40 - 2/3]"));
        assertHolds(levels.get(0), "8", DIGITS);
        assertHolds(levels.get(1), "1e60", DIGITS);
        assertThat(proved(Problem.ofPotential("[]", "z^(5/2)", "0", 0), DIGITS).status())
                .isEqualTo(Status.RESIDUALS_CERTIFIED);
    }

    @Test
    void takesPolesOfHigherOrderToTheChartAndBack() {
        Problem problem =
                Problem.ofPotential("[2i]", "1/z + (1+i)/(z-1)^3 + 2/(z-1)^2 - 3/(z-1) + log(z/(z-1))", "0", 0);
        Certificate certificate = proved(problem, 30);
        assertThat(certificate.chart()).isPresent();
        assertHoldAll(certificate.poles().get(0).polar(), "-1", "1");
        assertHoldAll(certificate.poles().get(1).polar(), "-3-3i", "-4", "3", "-1");
        // The roots in z must give the same polar part: at 0, Q z⁴ = S²Δ/((z − 2i)(z − 1)⁸) = 1.
        Disc lead = certificate.sCoefficients().get(0);
        Disc constant =
                certificate.deltaCoefficients().get(certificate.deltaRoots().size());
        DecimalComplex value = Expression.of(lead.re(), lead.im())
                .power(2)
                .times(Expression.of(constant.re(), constant.im()))
                .dividedBy(Expression.parse("-2i"))
                .value(40);
        assertThat(new Disc(value.re(), value.im(), new BigDecimal("1e-28")))
                .matches(disc -> disc.contains(Cases.exact("1", lead)));
    }

    @Test
    void aWideDiscDoesNotSendADropToInfinity() {
        Problem problem = Problem.strebel("[0, 1, -1]", "[]", "[3i]");
        Certificate c = proved(problem, 15);
        Drop drop = c.inChart().drops().get(0);
        assertHolds(c.drops().get(0).at(), "3i");
        Drop wide = new Drop(drop.kind(), new Disc(drop.at().re(), drop.at().im(), BigDecimal.ONE), drop.level());
        Certificate chart = withDrops(c.inChart(), List.of(wide), Optional.empty());
        assertThat(Certifier.verify(problem.chart(), chart)).isEmpty();
        assertThat(Certifier.verify(problem, withDrops(c, List.of(), Optional.of(chart))))
                .singleElement()
                .asString()
                .startsWith("drops, periods");
    }

    private static Certificate withDrops(Certificate c, List<Drop> drops, Optional<Certificate> chart) {
        return new Certificate(
                c.status(),
                c.digits(),
                c.genus(),
                c.sRoots(),
                c.deltaRoots(),
                c.sCoefficients(),
                c.deltaCoefficients(),
                c.periods(),
                c.polar(),
                c.robin(),
                c.capacity(),
                drops,
                c.poles(),
                chart);
    }
}
