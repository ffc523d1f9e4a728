package org.boutroux.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.exact.SeparationBoundTest.tree;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutroux.internal.exact.EquilibriumValidation.Ends;
import org.boutroux.problem.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Each hypothesis on a problem's data is broken by itself, and the case just short of that is let through. */
class ValidationTest {
    private static List<ExpressionTree> trees(String list) {
        return list.isEmpty()
                ? List.of()
                : Stream.of(list.split(","))
                        .map(text -> tree(text.replace("h", ZeroDecisionTest.HIDDEN)))
                        .toList();
    }

    /** With no cause, the check must pass. */
    private static void assertVerdict(Runnable check, String cause) {
        if (cause.isEmpty()) {
            assertThatCode(check::run).doesNotThrowAnyException();
        } else {
            assertThatThrownBy(check::run)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(cause);
        }
    }

    private static void entries(String points, String times, String cause) {
        assertVerdict(
                () -> {
                    ProblemValidation.checkEntries(trees(points), trees(times), true, true);
                    ProblemValidation.checkDistinct(trees(points));
                },
                cause);
    }

    @Test
    void pointsAndTimes() {
        entries("1,2,1e1000", "i,0,pi", "");
        entries("1,2", "", "no times");
        entries("1,x", "1", "needs values");
        entries("1,2", "1,x,1", "needs values");
        entries("1,2e1000", "1", "too large");
        entries("1,2", "0,1", "is zero; the times");
        entries("1,2", "h,1", "cannot decide");
        entries("1,2", "1,i", "not real");
        entries("1,2", "1,1+i*h", "cannot decide");
        entries("1,2,1", "1", "repeated");
        entries("3,0,h", "1", "cannot decide");
        assertVerdict(() -> ProblemValidation.checkEntries(trees("x"), trees("x,x"), true, false), "");
        assertVerdict(() -> ProblemValidation.checkEntries(trees("1"), trees("0"), false, true), "");
        assertVerdict(() -> ProblemValidation.checkDistinct(trees("1,x,x+1")), "");
        assertVerdict(() -> ProblemValidation.checkDistinct(trees("x,x")), "repeated");
    }

    private static void poles(String places, String polar, String cause) {
        List<List<ExpressionTree>> parts = Collections.nCopies(trees(places).size(), trees(polar));
        assertVerdict(() -> PoleValidation.checkPoles(trees(places), parts, trees("7"), true), cause);
    }

    @Test
    void polarParts() {
        poles("0,1", "i,0,pi", "");
        poles("0,0", "1", "listed twice");
        poles("0,h", "1", "cannot be told from");
        poles("7", "1", "also a point of E");
        poles("x", "1", "needs values");
        poles("0", "1,x,1", "needs values");
        poles("0", "", "no polar part");
        poles("0", "0,1", "is zero");
        poles("0", "h,1", "cannot be told from zero");
        poles("0", "1,i", "is not real");
        poles("0", "1,1+i*h", "cannot be proved real");
        assertVerdict(() -> PoleValidation.checkPoles(trees("0"), List.of(trees("x")), List.of(), false), "");
        assertVerdict(() -> PoleValidation.checkHalfPowers(trees("1,0")), "");
        assertVerdict(() -> PoleValidation.checkHalfPowers(trees("1,1")), "no residue");
        assertVerdict(() -> PoleValidation.checkHalfPowers(trees("0")), "no residue");
        assertThat(PoleValidation.residueOf(tree("6*pi"))).isEqualTo(tree("3"));
        assertThat(PoleValidation.residueOf(tree("6"))).isEqualTo(tree("6/(2*pi)"));
    }

    /** Δ must have a degree of at least 0, and there must be two branch points. */
    @Test
    void theCountsOfRoots() {
        for (int trial = 0; trial < 4 * 4 * 6; trial++) {
            int points = trial % 4;
            int order = trial / 4 % 4;
            int stagnation = trial / 16 - 1;
            int delta = 2 * order + points - 2 - 2 * stagnation;
            String cause = stagnation >= 0 && delta >= 0 && delta + points >= 2 ? "" : " ";
            assertVerdict(() -> ProblemValidation.checkStagnation(points, order, stagnation), cause);
            assertVerdict(() -> PoleValidation.checkStagnation(2 * order + points - 2, points, stagnation), cause);
            assertVerdict(
                    () -> PoleValidation.checkStrebel(order, points, stagnation),
                    order + points >= 3 && stagnation == 0 ? "" : " ");
        }
    }

    /** Each interval is "from:to", where an empty end is infinite. */
    private static List<Ends> set(String... intervals) {
        return Stream.of(intervals)
                .map(text -> text.split(":", -1))
                .map(ends -> new Ends(
                        trees(ends[0]).stream().findFirst(),
                        trees(ends[1]).stream().findFirst()))
                .toList();
    }

    @Test
    void aSetAndAMass() {
        assertThat(EquilibriumValidation.ascending(set("pi:", ":-1", "0:3"))).isEqualTo(set(":-1", "0:3", "pi:"));
        Map.of(
                        "i:1",
                        "not real",
                        "0:1+i",
                        "not real",
                        "2:1",
                        "reversed",
                        "1:1",
                        "one point",
                        "0:h",
                        "cannot decide",
                        "0:2 1:3",
                        "overlap;",
                        "1:2 0:1",
                        "in a point",
                        ":1 :2",
                        "overlap;")
                .forEach((text, cause) ->
                        assertVerdict(() -> EquilibriumValidation.ascending(set(text.split(" "))), cause));
        Map.of("pi", "", "0", "not positive", "-1", "not positive", "1+i", "not positive")
                .forEach((mass, cause) -> assertVerdict(() -> EquilibriumValidation.checkMass(tree(mass)), cause));
        assertThat(trees("0,h,1"))
                .extracting(x -> EquilibriumValidation.areEqual(x, ExpressionTree.ZERO))
                .containsExactly(true, false, false);
    }

    @Test
    void aPotentialMustBeRealOnItsSet() {
        assertVerdict(() -> EquilibriumValidation.checkCoefficients(tree("x^2+pi*x")), "");
        assertVerdict(() -> EquilibriumValidation.checkCoefficients(tree("x^2+i*x")), "not real");
        Map.of(
                        "5:6",
                        "",
                        "5:",
                        "",
                        ":2",
                        "",
                        "1:2",
                        "",
                        "2:5",
                        "not real",
                        "4:6",
                        "not real",
                        "1:9",
                        "not real",
                        ":",
                        "not real")
                .forEach((text, cause) -> assertVerdict(
                        () -> EquilibriumValidation.checkRealOn(
                                set(text), tree("log((x-2)*(x-5))"), "x", trees("5,i,2")),
                        cause));
    }

    @Test
    void aPotentialMustGrowAtEachOpenEndAndEachPole() {
        for (int sign : new int[] {1, -1}) {
            for (String rest : List.of("", ",0", ",0,0")) {
                List<ExpressionTree> terms = trees(sign + rest);
                int onLeft = terms.size() % 2 == 1 ? sign : -sign;
                assertVerdict(
                        () -> EquilibriumValidation.checkConfining(set("-2:-1", "0:"), terms), sign > 0 ? "" : "+inf;");
                assertVerdict(
                        () -> EquilibriumValidation.checkConfining(set(":0", "1:2"), terms), onLeft > 0 ? "" : "-inf;");
                assertVerdict(
                        () -> EquilibriumValidation.checkRepelling(set("3:4"), tree("3"), terms),
                        sign < 0 ? "" : "right");
                assertVerdict(
                        () -> EquilibriumValidation.checkRepelling(set(":3"), tree("3"), terms),
                        onLeft < 0 ? "" : "left");
                assertVerdict(() -> EquilibriumValidation.checkRepelling(set(":2", "4:"), tree("3"), terms), "");
                assertVerdict(() -> EquilibriumValidation.checkRepelling(set(":"), tree("3+i"), terms), "");
            }
        }
        assertVerdict(
                () -> EquilibriumValidation.checkRepelling(
                        set(":"), trees("1+i*h").get(0), trees("1")),
                "cannot decide");
    }
}
