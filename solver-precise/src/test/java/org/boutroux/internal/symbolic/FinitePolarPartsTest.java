package org.boutroux.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The roots and polar parts are those of closed forms, so no proof is run. */
class FinitePolarPartsTest {
    private static Optional<String> disagreement(Problem problem, Claims claims) {
        return PolarCheck.check(problem, List.of(), claims.certificate()).disagreement();
    }

    // Marchenko–Pastur; Gross–Witten–Wadia, also moved to π; and the square of (z − 1)(z − 2)(z − 3)/z⁴.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z/2 - log(z)/4                        | -1 | 0 | []         | 5/2-sqrt(6), 5/2+sqrt(6)
            -z - 1/z + log(z)/2                   | -1 | 1 | -1         | cis(pi/3), cis(-pi/3)
            -z - 1/(z-pi) + log(z-pi)/2           | -1 | 1 | pi-1       | pi+cis(pi/3), pi+cis(-pi/3)
            log(z) + 6/z - 11/(2*z^2) + 2/z^3     | 0  | 2 | 1, 2, 3    | []
            """)
    void acceptsTheTruthAndCatchesEachDiscWrongInItsLastDigit(
            String potential, String t0, int stagnation, String s, String delta) {
        for (int digits : new int[] {6, 60, 600}) {
            Problem problem = Problem.ofPotential("[]", potential, t0, stagnation);
            Claims claims = new Claims(problem, Expression.parseList(s), Expression.parseList(delta), digits);
            assertThat(disagreement(problem, claims)).isEmpty();
            List<Disc> discs = claims.poles.get(0);
            for (int n = 0; n < discs.size(); n++) {
                Disc right = discs.get(n);
                claims.nudge(discs, n);
                assertThat(disagreement(problem, claims)).get().asString().contains("c_" + (discs.size() - n) + " at");
                discs.set(n, right);
            }
        }
    }

    // The sum of the roots, and so all at infinity, stays. Their product, which is the square of 2c_1, does not.
    @Test
    void catchesRootsThatFitInfinityButNotThePole() {
        Problem problem = Problem.ofPotential("[]", "z/2 - log(z)/4", "-1", 0);
        Claims claims =
                new Claims(problem, List.of(), Expression.parseList("[5/2-sqrt(6)-1e-50, 5/2+sqrt(6)+1e-50]"), 50);
        assertThat(disagreement(problem, claims))
                .get()
                .asString()
                .startsWith("c_1 at the pole 0, of the printed roots,");
    }

    @Test
    void catchesADiscThatFitsTheRootsButNotTheProblem() {
        Problem problem = Problem.ofPotential("[]", "z/2 - log(z)/4", "-1", 0);
        Claims claims = new Claims(problem, List.of(), Expression.parseList("[5/2-sqrt(6), 5/2+sqrt(6)]"), 50);
        Problem other = Problem.ofPotential("[]", "z/2 - (1/4+1e-50)*log(z)", "-1+1e-50", 0);
        assertThat(disagreement(other, claims)).get().asString().startsWith("the given c_1 at the pole 0 is");
        claims.poles.get(0).clear();
        assertThat(disagreement(problem, claims)).contains("each finite pole should have as many discs as its order");
    }

    @Test
    void refusesARootOnThePole() {
        Problem problem = Problem.ofPotential("[]", "z/2 - log(z)/4", "-1", 0);
        assertThat(disagreement(problem, new Claims(problem, List.of(), Expression.parseList("[0, 5]"), 20)))
                .contains("the printed roots give nothing like the c_1 at the pole 0");
    }
}
