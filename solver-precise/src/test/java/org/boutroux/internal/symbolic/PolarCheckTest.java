package org.boutroux.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.ApfloatContext;
import org.boutroux.ReferenceCase;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Outcome;
import org.boutroux.certificate.SymbolicCheck;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.internal.refine.linear.ApfloatSettings;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

class PolarCheckTest {
    private static SymbolicCheck check(Claims claims) {
        return PolarCheck.check(claims.problem, List.of(), claims.certificate());
    }

    private static List<Expression> numbers(JsonNode array) {
        List<Expression> numbers = new ArrayList<>();
        for (JsonNode x : array) {
            numbers.add(Expression.parse(x.get(0).asText() + "+" + x.get(1).asText() + "i"));
        }
        return numbers;
    }

    private static List<Claims> reference() {
        List<Claims> all = new ArrayList<>();
        for (ReferenceCase known : ReferenceCase.all()) {
            JsonNode solution = known.solutions().get(0);
            all.add(new Claims(
                    known.problem(), numbers(solution.get("s_roots")), numbers(solution.get("delta_roots")), 100));
        }
        return all;
    }

    /** Q = (z − c)² − 4, moved to c = π/3: √Q = z − c − 2/z + …. */
    private static Claims irrational(int digits) {
        return Claims.of("[]", "[sqrt(2), -sqrt(2)*pi/3, -2*sqrt(2)]", 0, "[]", "[pi/3-2, pi/3+2]", digits);
    }

    @Test
    void agreesWithEveryReferenceSolution() {
        for (Claims claims : reference()) {
            SymbolicCheck check = check(claims);
            assertThat(check.disagreement()).as("%s", claims.problem).isEmpty();
            assertThat(check.defects()).hasSize(claims.problem.order() + 1);
            assertThat(Collections.max(check.defects())).isLessThan(new BigDecimal("1e-102"));
        }
    }

    @Test
    void catchesEachRootAndCoefficientWrongInItsLastCertifiedDigit() {
        for (Claims claims : reference()) {
            for (List<Disc> discs :
                    List.of(claims.s, claims.delta, claims.sCoefficients, claims.deltaCoefficients, claims.polar)) {
                for (int k = 0; k < Math.min(discs.size(), 4); k++) {
                    Disc right = discs.get(k);
                    claims.nudge(discs, k);
                    assertThat(check(claims).disagreement())
                            .as("%s", claims.problem)
                            .isPresent();
                    discs.set(k, right);
                }
            }
        }
    }

    @Test
    void readsOffTheDefectOfTheResidue() {
        // Q = z² − a² has T_0 = −a²/2, which for a = 2 + 1e-50 is off by 2e-50 + 5e-101.
        SymbolicCheck check = check(Claims.of("[]", "[1, 0, -2]", 0, "[]", "[2+1e-50, -2-1e-50]", 50));
        assertThat(check.disagreement()).get().asString().startsWith("T_0 of the printed roots is 2.1E-50 from");
        assertThat(check.defects()).containsExactly(BigDecimal.ZERO, BigDecimal.ZERO, new BigDecimal("2.1e-50"));
        assertThat(check.closedForm()).isEmpty();
    }

    @Test
    void refusesAPolarDiscThatFitsTheRootsButNotTheProblem() {
        Claims claims = Claims.of("[]", "[1, 0, -2]", 0, "[]", "[2, -2]", 50);
        Problem other = Problem.of("[]", "[1, 0, -2+1e-50]", 0);
        assertThat(PolarCheck.check(other, List.of(), claims.certificate()).disagreement())
                .get()
                .asString()
                .startsWith("the time t_0 is");
    }

    @Test
    void allowsForIrrationalTimesAndStaysSharp() {
        for (int digits : new int[] {5, 50, 1000}) {
            Claims claims = irrational(digits);
            assertThat(check(claims).disagreement()).isEmpty();
            claims.nudge(claims.polar, 2);
            assertThat(check(claims).disagreement()).isPresent();
        }
    }

    @Test
    void allowsForIrrationalPointsAndStaysSharp() {
        // With E = z² − a², S = z − s has T_0 = −s: the points matter only through their sum, here π + 1/3.
        Claims claims = Claims.of("[pi, 1/3]", "[1, 2]", 1, "[(pi+1/3)/2-2]", "[]", 80);
        assertThat(check(claims).disagreement()).isEmpty();
        Problem moved = Problem.of("[pi+1e-80, 1/3]", "[1, 2]", 1);
        assertThat(PolarCheck.check(moved, List.of(), claims.certificate()).disagreement())
                .isPresent();
    }

    @Test
    void refusesListsOfTheWrongLength() {
        Claims claims = irrational(20);
        claims.polar.remove(0);
        assertThat(check(claims).disagreement()).contains("the polar part should have 3 terms");
        claims.delta.remove(0);
        assertThat(check(claims).disagreement()).contains("the roots give Q the degree 1, not 2R - 2 = 2");
    }

    @Test
    void refusesRootsTooLongToExpand() {
        Claims claims = irrational(20);
        Disc root = claims.delta.get(0);
        claims.delta.set(0, new Disc(root.re(), new BigDecimal("1e-99999"), root.rad()));
        assertThat(check(claims).disagreement()).get().asString().contains("too many to expand");
    }

    @Test
    void derivesTheResidue() {
        Symja.load();
        assertThat(ResidueFormula.of(0)).startsWith("T₀ = S₀,");
        assertThat(ResidueFormula.of(1)).startsWith("T₀ = S₁ + S₀(Δ₁ − E₁)/2;");
        // √Δ = 1 + Δ₁w/2 + (Δ₂/2 − Δ₁²/8)w² and 1/√E = 1 − E₁w/2 + (3E₁²/8 − E₂/2)w².
        assertThat(ResidueFormula.of(2)).startsWith("T₀ = S₂ + S₁(Δ₁ − E₁)/2 + S₀(−2Δ₁E₁ − Δ₁² + 4Δ₂ + 3E₁² − 4E₂)/8;");
        assertThat(ResidueFormula.of(4)).contains(" − 5Δ₁⁴ ", " + 35E₁⁴ ", " − 64E₄)/128");
        assertThat(ResidueFormula.of(64))
                .startsWith("T₀ = S₆₄ + S₆₃c₁ + … + S₀c₆₄, where")
                .hasSizeLessThan(300);
    }

    @Test
    void givesTheSameFromManyThreads() {
        PolarCheck.warmUp();
        List<SymbolicCheck> checks = IntStream.range(0, 16)
                .parallel()
                .mapToObj(k -> check(irrational(60)))
                .toList();
        assertThat(checks).containsOnly(check(irrational(60)));
    }

    @Test
    void leavesApfloatAbleToHoldLongNumbersInMemory() {
        Symja.load();
        assertThat(ApfloatContext.getThreadContext()).isNull();
        ApfloatContext ours = ApfloatSettings.during(ApfloatContext::getContext);
        assertThat(ours.getMemoryThreshold()).isGreaterThan(10_000_000);
        assertThat(ours.getMaxMemoryBlockSize()).isGreaterThan(10_000_000);
    }

    /** t_1 is just above 10^−600, which is beyond the digits asked for. */
    @Test
    void aTimeHiddenByCancellationCountsInItsDefect() {
        Problem problem = Problem.of("[]", "[1, 1e1300*(exp(1e-1900)-1), -1]", 0);
        Outcome outcome = Certifier.certify(Flow.solve(problem, 1, Progress.NONE), 594, Progress.NONE);
        assertThat(outcome).isInstanceOfSatisfying(Outcome.Proved.class, proved -> {
            List<Disc> roots = proved.certificate().deltaRoots();
            // T_1 = −(d_1 + d_2)/2.
            BigDecimal found = roots.get(0).re().add(roots.get(1).re()).multiply(new BigDecimal("-0.5"));
            assertThat(proved.symbolic().defects().get(1))
                    .isGreaterThanOrEqualTo(
                            found.subtract(new BigDecimal("1e-600")).abs());
        });
    }
}
