package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** A certificate is changed in its last digits or in its form, and the false claim must be named. */
class VerifyTest {
    private static final Problem FIVE = Problem.of(Cases.FIVE_POINTS, "[1]", 1);
    private static final Problem CROSS = Problem.of("[0.5,2,-2,i,-i]", "[1]", 0);
    private static final Problem PENTAGON = Problem.of("[" + Cases.polygon(5) + "]", "[1]", 0);
    private static final Certificate GENERIC = Cases.prove(FIVE, 40).certificate();
    private static final Certificate REDUCED = Cases.prove(CROSS, 40).certificate();
    private static final Certificate RESIDUAL = Cases.prove(PENTAGON, 40).certificate();

    private static Certificate with(Certificate certificate, String field, Object value) {
        try {
            RecordComponent[] parts = Certificate.class.getRecordComponents();
            Object[] values = new Object[parts.length];
            for (int k = 0; k < parts.length; k++) {
                values[k] = parts[k].getName().equals(field)
                        ? value
                        : parts[k].getAccessor().invoke(certificate);
            }
            Class<?>[] types =
                    Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return Certificate.class.getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static <T> List<T> last(List<T> list, UnaryOperator<T> change) {
        List<T> changed = new ArrayList<>(list);
        changed.set(list.size() - 1, change.apply(list.get(list.size() - 1)));
        return changed;
    }

    /** Just far enough that nothing in the old disc is in the new one. */
    private static Disc moved(Disc d) {
        return new Disc(d.re().add(d.rad().multiply(new BigDecimal("2.1"))), d.im(), d.rad());
    }

    private static Interval moved(Interval x) {
        return new Interval(moved(Cases.disc(x)).re(), x.rad());
    }

    private static void assertNames(Problem problem, Certificate certificate, String claim) {
        assertThat(Certifier.verify(problem, certificate))
                .anySatisfy(fault -> assertThat(fault).contains(claim));
    }

    @Test
    void theCertificatesThemselvesHold() {
        assertThat(Certifier.verify(FIVE, GENERIC)).isEmpty();
        assertThat(Certifier.verify(CROSS, REDUCED)).isEmpty();
        assertThat(Certifier.verify(PENTAGON, RESIDUAL)).isEmpty();
    }

    @Test
    void aNumberMovedOutOfItsDisc() {
        Certificate c = GENERIC;
        assertNames(FIVE, with(c, "sRoots", last(c.sRoots(), VerifyTest::moved)), "s_roots[0]");
        assertNames(FIVE, with(c, "deltaRoots", last(c.deltaRoots(), VerifyTest::moved)), "delta_roots[0]");
        assertNames(FIVE, with(c, "sCoefficients", last(c.sCoefficients(), VerifyTest::moved)), "s_coefficients[1]");
        assertNames(FIVE, with(c, "robin", moved(c.robin())), "robin");
        assertNames(FIVE, with(c, "capacity", c.capacity().map(VerifyTest::moved)), "capacity");
        List<Period> periods = last(c.periods(), p -> new Period(p.from(), p.to(), moved(p.value())));
        assertNames(FIVE, with(c, "periods", periods), "periods[3].value");
        periods = last(
                c.periods(),
                p -> new Period(
                        p.from(),
                        new Disc(p.to().re().add(new BigDecimal("1e-30")), p.to().im(), p.to().rad()),
                        p.value()));
        assertNames(FIVE, with(c, "periods", periods), "periods[3].to");
    }

    @Test
    void aRadiusTooSmallToBeTrueOrTooLargeForTheDigits() {
        UnaryOperator<Disc> shrunk = d -> new Disc(d.re(), d.im(), d.rad().movePointLeft(6));
        UnaryOperator<Disc> grown = d -> new Disc(d.re(), d.im(), d.rad().movePointRight(6));
        assertNames(FIVE, with(GENERIC, "deltaRoots", last(GENERIC.deltaRoots(), shrunk)), "delta_roots[0]");
        assertNames(FIVE, with(GENERIC, "deltaRoots", last(GENERIC.deltaRoots(), grown)), "delta_roots[0]");
        assertNames(FIVE, with(GENERIC, "digits", 60), "digits");
    }

    @Test
    void anotherProblem() {
        assertNames(Problem.of(Cases.FIVE_POINTS, "[1+1e-39]", 1), GENERIC, "polar[0]");
        assertNames(Problem.of(Cases.FIVE_POINTS.replace("0.4", "0.4+1e-38"), "[1]", 1), GENERIC, "roots[0]");
        assertNames(Problem.of(Cases.FIVE_POINTS, "[1]", 0), GENERIC, "stagnation");
        assertNames(Problem.of("[0.5+1e-30i,2,-2,i,-i]", "[1]", 0), REDUCED, "level");
        assertNames(Problem.of("[1+1e-30," + Cases.polygon(5).split(",", 2)[1] + "]", "[1]", 0), RESIDUAL, "periods");
    }

    /** The periods of a solution with L = 1 are imaginary too, so only its form tells it from one with L = 0. */
    @Test
    void certifyRefusesASolutionOfAnotherForm() {
        Approximation found = Flow.solve(FIVE, 1, Progress.NONE);
        Problem posed = Problem.of(Cases.FIVE_POINTS, "[1]", 0);
        Approximation mislabelled = (Approximation) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Approximation.class},
                (self, method, arguments) -> "problem".equals(method.getName()) ? posed : method.invoke(found));
        assertThat(Certifier.certify(mislabelled, 30, Progress.NONE))
                .isInstanceOfSatisfying(
                        Outcome.Failed.class,
                        failed -> assertThat(failed.reason()).contains("does not fit the problem's stagnation"));
    }

    @Test
    void aWrongResidue() {
        Certificate semicircle = Cases.certify("[]", "[1,0,-2]", 0, 40);
        assertNames(Problem.of("[]", "[1,0,-2+1e-39]", 0), semicircle, "delta_roots[");
    }

    @Test
    void aStatusAboveWhatIsProved() {
        assertNames(CROSS, with(REDUCED, "status", Status.CERTIFIED), "status");
        assertNames(CROSS, with(with(REDUCED, "status", Status.CERTIFIED), "drops", List.of()), "s_roots");
        assertNames(PENTAGON, with(RESIDUAL, "status", Status.CERTIFIED_REDUCED), "status");
        assertNames(PENTAGON, with(RESIDUAL, "status", Status.CERTIFIED), "status");
        assertNames(FIVE, with(GENERIC, "status", Status.APPROXIMATE), "status");
    }

    @Test
    void aStagnationPointPassedOffAsADrop() {
        Drop drop = new Drop(
                DropKind.DELTA_DELTA, GENERIC.sRoots().get(0), new Interval(BigDecimal.ZERO, new BigDecimal("1e-44")));
        Certificate forged = with(with(GENERIC, "status", Status.CERTIFIED_REDUCED), "drops", List.of(drop));
        assertNames(Problem.of(Cases.FIVE_POINTS, "[1]", 0), forged, "drops[0].level");
    }

    @Test
    void aFormThatDoesNotFit() {
        Certificate c = GENERIC;
        assertNames(FIVE, with(c, "genus", 3), "genus");
        assertNames(FIVE, with(c, "deltaRoots", List.of()), "delta_roots");
        assertNames(FIVE, with(c, "polar", List.of()), "polar");
        assertNames(FIVE, with(c, "capacity", Optional.empty()), "capacity");
        assertNames(FIVE, with(c, "periods", c.periods().subList(0, 3)), "periods");
        assertNames(FIVE, with(c, "periods", last(c.periods(), p -> c.periods().get(0))), "tree");
        assertNames(
                CROSS,
                with(
                        REDUCED,
                        "drops",
                        last(REDUCED.drops(), d -> REDUCED.drops().get(0))),
                "drops[1]");
    }

    @Test
    void movingAProblemFarAwayDoesNotLoosenItsScale() {
        Problem far = Problem.of("[1e20-1,1e20+1+i]", "[1,-1e20,0]", 0);
        Certificate honest = Cases.prove(far, 30).certificate();
        assertThat(Certifier.verify(far, honest)).isEmpty();
        Disc vague = new Disc(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.valueOf(1000));
        List<Period> periods = honest.periods().stream()
                .map(p -> new Period(p.from(), p.to(), vague))
                .toList();
        assertNames(far, with(honest, "periods", periods), "periods[0]");
        // The semicircle law about 1e20, whose level 2 beyond its end is 2√12 − 2 log(2 + √3).
        Problem semicircle = Problem.of("[]", "[1,-1e20,-2]", 0);
        Certificate certificate = Cases.prove(semicircle, 30).certificate();
        Interval level = Certifier.levels(semicircle, certificate, List.of(Expression.parse("1e20+4")))
                .get(0);
        Cases.assertHolds(level, "2*sqrt(12)-2*log(2+sqrt(3))", 30);
    }

    @Test
    void discsThatAllHoldZeroDoNotSetTheScale() {
        Problem tiny = Problem.of("[]", "[1,0,-1e-200]", 0);
        Certificate honest = Cases.prove(tiny, 30).certificate();
        List<Disc> vague = honest.deltaRoots().stream()
                .map(d -> new Disc(d.re(), d.im(), new BigDecimal("1e-35")))
                .toList();
        assertNames(
                tiny, with(with(honest, "deltaRoots", vague), "status", Status.RESIDUALS_CERTIFIED), "delta_roots[0]");
    }

    /** Q = (z − 1)⁴ solves a problem that has no length, and not one whose length is merely tiny. */
    @Test
    void aLengthTooSmallToResolveIsNotTakenForNone() {
        Problem lengthless = Problem.of("[]", "[1,-2,1,0]", 0);
        Certificate power = Cases.prove(lengthless, 30).certificate();
        assertThat(Certifier.verify(lengthless, power)).isEmpty();
        for (String tiny : List.of("1e-2600", "1e-18000")) {
            assertThat(Certifier.verify(Problem.of("[]", "[1,-2,1-" + tiny + ",0]", 0), power))
                    .isNotEmpty();
        }
        Problem irrational = Problem.of("[pi/3]", "[3,-pi,0]", 0);
        assertThat(Certifier.verify(irrational, Cases.prove(irrational, 30).certificate()))
                .isEmpty();
    }

    @Test
    void absurdNumbersAreRejectedWithoutWorkAtTheirPrecision() {
        UnaryOperator<Disc> sharp = d -> new Disc(d.re(), d.im(), new BigDecimal("1e-20000"));
        UnaryOperator<Disc> far = d -> new Disc(new BigDecimal("1e20000"), d.im(), d.rad());
        Certificate c = with(GENERIC, "sRoots", last(GENERIC.sRoots(), sharp));
        assertNames(FIVE, with(c, "deltaRoots", last(c.deltaRoots(), sharp)), "roots[0]");
        assertNames(FIVE, with(c, "deltaRoots", last(c.deltaRoots(), far)), "out of all proportion");
    }

    @Test
    void levelsAreRefusedForAFalseCertificate() {
        Certificate forged = with(GENERIC, "deltaRoots", last(GENERIC.deltaRoots(), VerifyTest::moved));
        assertThatThrownBy(() -> Certifier.levels(FIVE, forged, List.of(Expression.parse("3"))))
                .isInstanceOf(UnprovedException.class);
    }

    @Test
    void oneSolutionIsNotDistinctFromItself() {
        assertThat(Certifier.distinct(GENERIC, Cases.prove(FIVE, 10).certificate()))
                .isFalse();
        assertThat(Certifier.distinct(REDUCED, REDUCED)).isFalse();
        assertThat(Certifier.distinct(GENERIC, Cases.chebotarev(Cases.FIVE_POINTS, 10)))
                .isTrue();
    }
}
