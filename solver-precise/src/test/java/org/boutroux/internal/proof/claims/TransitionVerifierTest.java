package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.claims.KnownCertificates.disc;
import static org.boutroux.internal.proof.claims.KnownCertificates.interval;
import static org.boutroux.internal.proof.claims.KnownCertificates.moved;
import static org.boutroux.internal.proof.claims.KnownCertificates.widened;
import static org.boutroux.internal.proof.claims.KnownCertificates.with;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.number;
import static org.boutroux.internal.proof.equations.BallFixtures.numbers;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.certificate.TransitionBranch;
import org.boutroux.certificate.TransitionBranch.EnclosedZero;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallFixtures;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.problem.ProblemFamily;
import org.junit.jupiter.api.Test;

/** At x = 0 the stagnation point 9 − 2/(1 + ix) crosses the arc [5, 13], and so does the point 8 + ix. */
class TransitionVerifierTest {
    private static final ProblemFamily STAGNATION = family("[5,13]", "[1+i*x,2]", 1);
    private static final ProblemFamily POINT = family("[5,13,8+i*x]", "[3]", 0);

    private static ProblemFamily family(String points, String times, int stagnation) {
        return ProblemFamily.of(points, times, stagnation, List.of("x"));
    }

    private static Transition transition(
            DropKind kind, String at, List<EnclosedZero> zeros, List<Integer> dropped, int index) {
        return new Transition(
                widened(interval("0.9e-14"), 1e-14),
                kind,
                disc(at),
                Status.CERTIFIED,
                Optional.of(new TransitionBranch(zeros, dropped, index, 8)));
    }

    private static Transition ofStagnation() {
        return transition(DropKind.DELTA_DELTA, "7", List.of(new EnclosedZero(disc("7"), 1, 0)), List.of(), 0);
    }

    private static Transition ofPoint() {
        return transition(DropKind.DELTA_POINT, "8", List.of(), List.of(2), 2);
    }

    private static Transition branch(Transition t, String component, Object value) {
        return with(t, "branch", t.branch().map(branch -> with(branch, component, value)));
    }

    private static Transition zero(Disc at, int stagnation, int delta) {
        return branch(ofStagnation(), "zeros", List.of(new EnclosedZero(at, stagnation, delta)));
    }

    private static void assertProved(ProblemFamily family, Transition t) {
        assertThatCode(() -> TransitionVerifier.verify(family, t, Linearisation::hint))
                .doesNotThrowAnyException();
    }

    private static void assertForged(ProblemFamily family, Transition t, String cause) {
        assertRefused(() -> TransitionVerifier.verify(family, t, Linearisation::hint), cause);
    }

    @Test
    void trueTransitionsAreProved() {
        assertProved(STAGNATION, ofStagnation());
        assertProved(POINT, ofPoint());
        assertProved(family("[5,13]", "[1+i*x,2]", 0), zero(disc("7"), 0, 2));
    }

    @Test
    void theLevelMustChangeSignWithinTheInterval() {
        assertForged(POINT, with(ofPoint(), "parameter", widened(interval("1.000001e-14"), 1e-14)), "change sign");
        assertForged(POINT, with(ofPoint(), "parameter", widened(interval("0"), -1e-14)), "must be positive");
        assertForged(family("[5,13,8+i*x^2]", "[3]", 0), ofPoint(), "change sign");
        assertForged(family("[5,13,8+x]", "[3]", 0), ofPoint(), "change sign");
        // The sign changes by way of infinity, and by way of the end of the arc.
        assertForged(family("[5,13,8+1e-40*i/x]", "[3]", 0), ofPoint(), "no transition is proved");
        assertForged(family("[5,13,13+i*x]", "[3]", 0), with(ofPoint(), "at", disc("13")), "no transition is proved");
    }

    @Test
    void theDiscsMustHoldTheWholeBranch() {
        assertForged(POINT, with(ofPoint(), "at", widened(disc("8+0.9e-14*i"), 0.9e-14)), "at:");
        assertForged(STAGNATION, zero(widened(disc("7+1.8e-14*i"), 1.9e-14), 1, 0), "");
        assertForged(STAGNATION, zero(moved(disc("7")), 1, 0), "proof.zeros[0]");
        assertForged(STAGNATION, zero(disc("1e80"), 1, 0), "out of all proportion");
    }

    @Test
    void otherDropsLowerTheStatusAndMustBeSmall() {
        Transition t = branch(ofPoint(), "droppedPoints", List.of(2, 3));
        ProblemFamily twoPoints = family("[5,13,8+i*x,10]", "[3]", 0);
        assertForged(twoPoints, t, "what is proved is certified-reduced");
        Transition reduced = with(t, "status", Status.CERTIFIED_REDUCED);
        assertProved(twoPoints, reduced);
        assertForged(family("[5,13,8+i*x,10+1e-12*i]", "[3]", 0), reduced, "only apparent");
        assertForged(family("[5,13,8+i*x,10+1e7*i*x]", "[3]", 0), reduced, "only apparent");
        assertForged(
                family("[8,5,13]", "[1+i*x,2]", 1),
                branch(ofStagnation(), "droppedPoints", List.of(0)),
                "what is proved is");
    }

    /** The other drop's level reaches 10^−12, and the periods are 10^−5. */
    @Test
    void theScaleOfOtherDropsIsInTheUsersUnits() {
        Transition t =
                transition(DropKind.DELTA_POINT, "3", List.of(new EnclosedZero(disc("9"), 1, 0)), List.of(4, 5), 4);
        assertForged(
                family("[1,5,13,17,3+i*x,15+1e8*i*x]", "[3e-6]", 1),
                with(t, "status", Status.CERTIFIED_REDUCED),
                "only apparent");
    }

    @Test
    void theBranchMustHaveTheFamilysForm() {
        assertForged(POINT, with(ofPoint(), "branch", Optional.empty()), "not saved");
        for (int[] roots : new int[][] {{0, 0}, {0, 3}, {-1, 2}, {2, -1}}) {
            assertForged(STAGNATION, zero(disc("7"), roots[0], roots[1]), "one root or two");
        }
        for (List<Integer> dropped : List.of(List.of(2, 2), List.of(-1), List.of(3))) {
            assertForged(POINT, branch(ofPoint(), "droppedPoints", dropped), "different points of E");
        }
        assertForged(POINT, branch(ofPoint(), "droppedPoints", List.of()), "do not fit the problem");
        assertForged(STAGNATION, zero(disc("7"), 0, 2), "do not fit the problem");
        assertForged(
                family("[5,13,8+i*x]", "[3,0]", 0), branch(ofPoint(), "droppedPoints", List.of(0, 1, 2)), "no square");
    }

    @Test
    void thePointFollowedMustBeOfTheKindNamed() {
        assertForged(POINT, branch(ofPoint(), "index", 1), "kind:");
        assertForged(STAGNATION, with(ofStagnation(), "kind", DropKind.CLUSTER), "kind:");
        assertForged(STAGNATION, branch(ofStagnation(), "index", -1), "kind:");
        assertForged(STAGNATION, branch(ofStagnation(), "index", 1), "kind:");
        assertForged(family("[5,13,8+i*x]", "[3]", 0), zero(disc("7"), 0, 1), "kind:");
    }

    private static SignChange signChange(Shape shape, DropKind kind) {
        ProofSetting setting = ProofSetting.of(STAGNATION.singularities(), Map.of("x", Ball.ZERO), BallFixtures.ASKEW);
        return new SignChange(setting, "x", shape, numbers(setting, "7"), kind, 0, Linearisation::hint);
    }

    @Test
    void whatIsLocatedCanBeProvedAgain() {
        Shape shape = shape(List.of(), "s");
        Transition found = signChange(shape, DropKind.DELTA_DELTA)
                .locate(Ball.ZERO, Mag.twoTo(-50), List.of(number("(6.7+0.2i)/4")), Mag.twoTo(-30), 96, 8);
        assertProved(STAGNATION, found);
        assertThatThrownBy(() -> signChange(shape, DropKind.DELTA_POINT)).hasMessageContaining("neither");
        assertThatThrownBy(() -> signChange(shape(List.of(), "d"), DropKind.DELTA_DELTA))
                .hasMessageContaining("neither");
    }
}
