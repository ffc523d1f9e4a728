package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.internal.proof.claims.CertificateVerifier;
import org.boutroux.internal.proof.claims.ExistenceProof;
import org.boutroux.internal.refine.linear.ApfloatSettings;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed forms as proofs of existence, and the minimal polynomials of end points. */
class ExactFormsTest {
    private static final int DIGITS = 30;

    private static List<Outcome.Proved> all(Problem problem) {
        return Flow.solveAll(problem, 1, Progress.NONE).solutions().stream()
                .map(found -> (Outcome.Proved) Certifier.certify(problem, found, DIGITS, Progress.NONE))
                .toList();
    }

    /** The closed form, which must prove existence by itself, whatever a symmetry could add. */
    private static String closedForm(Problem problem, Outcome.Proved proved) {
        Certificate certificate = proved.certificate();
        assertThat(certificate.existenceProved()).isTrue();
        assertThat(Certifier.audit(problem, certificate, Optional.of(proved.symbolic()))
                        .failures())
                .isEmpty();
        assertThat(failuresOfClosedForm(problem, certificate)).isEmpty();
        return proved.symbolic().closedForm().orElseThrow();
    }

    private static List<String> failuresOfClosedForm(Problem problem, Certificate certificate) {
        return ApfloatSettings.during(() -> CertificateVerifier.ofExactSolution(
                        problem.chart(),
                        certificate.inChart(),
                        ClosedFormRoots.existence(problem, certificate)
                                .flatMap(ExistenceProof::roots)
                                .orElseThrow(),
                        Linearisation::hint)
                .failures());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0, 1, inf                         | []                 | Q = (z² − z + 1)/(z²(z − 1)²)
            0, 1, inf                         | 2*pi, 2*pi, 4*pi   | Q = (2z − 1)²/(z²(z − 1)²)
            -1, 0, 1                          | []                 | Q = 3(z² + 1/3)/(z²(z² − 1)²)
            1, i, -1, -i                      | []                 | Q = 16z²/(z⁴ − 1)²
            1, cis(2*pi/3), cis(4*pi/3)       | []                 | Q = 9z/(z³ − 1)²
            1, cis(2*pi/3), cis(4*pi/3), inf  | []                 | Q = z(z³ + 8)/(z³ − 1)²
            """)
    void findsThoseOfStrebelProblemsInZ(String poles, String perimeters, String expected) {
        Problem problem = Problem.strebel(poles, perimeters, "[]");
        assertThat(closedForm(problem, Cases.prove(problem, DIGITS))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z/2 - log(z)/4      | -1 | 0 | Q = (1/4)(z² − 5z + 1/4)/z²
            -z - 1/z + log(z)/2 | -1 | 1 | Q = (−z − 1)²(z² − z + 1)/z⁴
            z^(3/2) + z^(1/2)   | 0  | 0 | Q = (9/4)(z + 2/3)
            z^(5/2)             | 0  | 0 | Q = (25/4)z³
            (z^2/2 - z^4/48)/2  | -1 | 2 | Q = (−(1/24)z² + 1/3)²(z² − 8)
            (z^4/4 - z^2)/2     | -1 | 2 | Q = (1/4)z⁴(z² − 4)
            """)
    void findsThoseOfPotentials(String potential, String t0, int stagnation, String expected) {
        Problem problem = Problem.ofPotential("[]", potential, t0, stagnation);
        List<Outcome.Proved> found = all(problem);
        assertThat(found).allMatch(proved -> proved.certificate().existenceProved());
        assertThat(found.stream()
                        .filter(proved -> proved.symbolic().closedForm().isPresent())
                        .map(proved -> closedForm(problem, proved)))
                .contains(expected);
    }

    /** At these digits each certificate is also that of the problem without the 1e-300. */
    @Test
    void noneIsClaimedForAProblemThatIsOnlyNear() {
        for (Problem problem : List.of(
                Problem.strebel("[0, 1, inf]", "[2*pi, 2*pi, (4+1e-300)*pi]", "[]"),
                Problem.strebel("[1, i, -1, -i]", "[2*pi, 2*pi, 2*pi, (2+1e-300)*pi]", "[]"),
                Problem.strebel("[1, i, -1, -i+1e-300]", "[]", "[]"))) {
            Outcome.Proved proved = Cases.prove(problem, DIGITS);
            assertThat(proved.symbolic().closedForm()).as("%s", problem).isEmpty();
            assertThat(proved.certificate().existenceProved()).as("%s", problem).isFalse();
        }
    }

    // The support [−b, b] of V = x⁴/2 + x² has 3b⁴/8 + b²/2 = 1. With a wall at 0, that of V = x² is [0, √(8/3)].
    // For Φ = z^(5/2) + z^(1/2), the residue of (5z²/2 + 1/2)/√(z(z − a)) is 15a²/16 + 1/2.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []  | z^4/4 + z^2/2     | -1 | 2 | 3z⁴ + 4z² − 8
            [0] | z^2/2             | -1 | 1 | 3z² − 8
            []  | z^(5/2) + z^(1/2) | 0  | 1 | 15z² + 8
            []  | (z - i)^2/2       | -1 | 0 | z⁴ − 2z² + 9
            """)
    void findsMinimalPolynomials(String points, String potential, String t0, int stagnation, String expected) {
        Problem problem = Problem.ofPotential(points, potential, t0, stagnation);
        List<List<String>> found = all(problem).stream()
                .map(proved -> Certifier.minimalPolynomials(problem, proved.certificate()))
                .toList();
        assertThat(found)
                .noneMatch(List::isEmpty)
                .anyMatch(each -> each.stream().allMatch(expected::equals));
    }

    @Test
    void verifyProvesThemAgain() {
        Problem problem = Problem.of("[]", "[1, 0, -2]", 0);
        Outcome.Proved proved = Cases.prove(problem, DIGITS);
        Certificate certificate = proved.certificate();
        List<String> right = certificate.deltaRoots().stream()
                .map(root -> root.re().signum() > 0 ? "z − 2" : "z + 2")
                .toList();
        Function<List<String>, List<String>> failures = stated -> Certifier.audit(
                        problem, certificate, Optional.of(proved.symbolic().with(stated)))
                .failures();
        assertThat(failures.apply(right)).isEmpty();
        assertThat(failures.apply(List.of(right.get(1), right.get(0))))
                .singleElement()
                .asString()
                .startsWith("symbolic.minimal_polynomials");
    }
}
