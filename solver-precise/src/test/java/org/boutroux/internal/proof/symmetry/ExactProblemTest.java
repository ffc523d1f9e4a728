package org.boutroux.internal.proof.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutroux.internal.exact.ExpandedNumber;
import org.boutroux.internal.proof.equations.BallFixtures;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.problem.Expression;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.problem.Singularities;
import org.junit.jupiter.api.Test;

/** Each condition on a symmetry is broken by itself, by far less than the balls can see. */
class ExactProblemTest {
    private static final String HAIR = "1e-60";
    private static final ExpandedNumber CENTRE = ExpandedNumber.ratio(3, 1);
    private static final Isometry HALF_TURN = Isometry.rotation(CENTRE, 2);
    private static final Isometry CONJUGATION = Isometry.reflection(CENTRE, ExpandedNumber.ONE, ExpandedNumber.ONE);

    /** In the potential, w is z − 3. */
    private static ProofSetting posed(String points, String potential, String t0) {
        Singularities given = Singularities.ofPotential(
                ProblemFamily.parsePoints(points, List.of()), potential.replace("w", "(z-3)"), t0, List.of());
        return ProofSetting.of(given, Map.of(), BallFixtures.ASKEW);
    }

    private static boolean keeps(Isometry g, ProofSetting setting, Integer... dropped) {
        return new ExactProblem(setting, List.of(dropped), 64).isKeptBy(g, g.in(setting, 64));
    }

    /** It is a symmetry for h = 0, and none for a tiny h. */
    private static void assertOnlyExactly(Isometry g, String points, String potential, String t0) {
        for (String h : List.of("0", HAIR)) {
            assertThat(keeps(g, posed(points.replace("h", h), potential.replace("h", h), t0)))
                    .as("%s and %s for h = %s", points, potential, h)
                    .isEqualTo(h.length() == 1);
        }
    }

    @Test
    void thePointsThatRemainMustBePermuted() {
        assertOnlyExactly(HALF_TURN, "[2+i,4-i+h]", "w^2", "1");
        assertOnlyExactly(CONJUGATION, "[2+i,2-i,5+h*i]", "w^2", "1");
        assertThat(keeps(HALF_TURN, posed("[2,7,4]", "w^2", "1"), 1)).isTrue();
        assertThat(keeps(HALF_TURN, posed("[2,7,4]", "w^2", "1"), 1, 2)).isFalse();
    }

    @Test
    void thePolarPartAtInfinityMustBeKeptUpToOneSign() {
        assertOnlyExactly(HALF_TURN, "[]", "w^4 + i*w^2 + h*w", "1");
        assertOnlyExactly(HALF_TURN, "[]", "w^3 + h*w^2 + w", "0");
        assertOnlyExactly(CONJUGATION, "[]", "(i+h)*(w^3 + w)", "0");
        assertOnlyExactly(Isometry.rotation(CENTRE, 3), "[]", "w^3 + h*w", "1");
        assertThat(keeps(HALF_TURN, posed("[]", "w^3", HAIR))).isFalse();
        assertThat(keeps(Isometry.rotation(CENTRE, 3), posed("[]", "w^2", "0"))).isFalse();
        // (z − 3)^(5/2), as far as its polar part.
        assertOnlyExactly(Isometry.rotation(CENTRE, 5), "[]", "z^(5/2) - 15/2*z^(3/2) + (135/8+h)*z^(1/2)", "0");
    }

    @Test
    void soMustThePolesAndTheirPolarParts() {
        assertOnlyExactly(HALF_TURN, "[]", "w^2 + log(w-1) + log(w+1+h)", "1");
        assertOnlyExactly(HALF_TURN, "[]", "w^2 + log(w-1) - (1+h)*log(w+1)", "1");
        assertOnlyExactly(HALF_TURN, "[]", "w^2 + log(w-1) + log(w+1) + 1/(w-1) - 1/(w+1) + h/(w+1)^2", "1");
        assertOnlyExactly(
                Isometry.rotation(CENTRE, 4),
                "[]",
                "w^4 + 1/((w^2-1)*(w^2+1)) + log(w^2-1) + log(w^2+1) + h*log(w-1)",
                "1");
    }

    @Test
    void aReflectionMustKeepLengths() {
        Isometry stretched =
                Isometry.reflection(CENTRE, ExpandedNumber.of(Expression.parse("1+" + HAIR)), ExpandedNumber.ONE);
        assertThat(keeps(stretched, posed("[3]", "0", "1"))).isFalse();
        assertThat(keeps(CONJUGATION, posed("[3]", "0", "1"))).isTrue();
    }

    @Test
    void residuesAndPlacesAreComparedExactly() {
        ExactProblem problem = new ExactProblem(posed("[3,5]", "2*log(z) + log(z-1)", "-2"), List.of(1), 64);
        assertThat(List.of(problem.residuesBalance(List.of(1, -1)), problem.residuesBalance(List.of(1, 1))))
                .containsExactly(true, false);
        assertThat(Stream.of("3", "3+" + HAIR, "5")
                        .map(z -> problem.hasPointAt(ExpandedNumber.of(Expression.parse(z)))))
                .containsExactly(true, false, false);
    }
}
