package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.PoleValues;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;

/** Certificates written out from closed forms, so that no prover has a hand in them, and the means to forge them. */
final class KnownCertificates {
    /** √Q = 3(z − 9)/√E, which is 3 dW/2√((W − 16)(W − 64)) in W = (z − 9)². */
    static final Problem INTERVALS = Problem.of("[1,5,13,17]", "[3]", 1);

    /** √Q = 3√((z − 9)² − 64). */
    static final Problem SEMICIRCLE = Problem.of("[]", "[3,-27,-96]", 0);

    /** √Q = 3(z − 9)/√((z − 9)⁴ − 256), with the last point on an arm of the cross. */
    static final Problem CROSS = Problem.of("[13,9+4i,5,9-4i,11]", "[3]", 0);

    /** Q = z³. */
    static final Problem CUSP = Problem.ofPotential("[]", "2/5*z^(5/2)", "0", 0);

    /** Q = (16z² − 88z + 256)/(z²(z − 8)²). */
    static final Problem THREE_POLES = Problem.strebel("[0,inf,8]", "[4*pi,8*pi,6*pi]", "[]");

    private KnownCertificates() {}

    static Certificate intervals() {
        return numbered(
                form(Status.CERTIFIED, 1, "9", ""),
                "3,-27",
                "1",
                "3",
                "-3*log(sqrt(12))",
                "sqrt(12)",
                period("13", "17", "3*pi*i"),
                period("5", "13", "0"));
    }

    static Certificate semicircle() {
        return numbered(form(Status.CERTIFIED, 0, "", "1,17"), "3", "1,-18,17", "3,-27,-96", "147/2+96*log(4)", "");
    }

    static Certificate cross() {
        Certificate form = form(
                Status.CERTIFIED_REDUCED,
                1,
                "9",
                "",
                drop(DropKind.DELTA_DELTA, "9"),
                drop(DropKind.DELTA_POINT, "11"));
        return numbered(
                form,
                "3,-27",
                "1",
                "3",
                "-3*log(sqrt(8))",
                "sqrt(8)",
                period("13", "9+4i", "3*pi*i"),
                period("9+4i", "5", "3*pi*i"));
    }

    static Certificate cusp() {
        return numbered(
                form(Status.RESIDUALS_CERTIFIED, 0, "0", "0", drop(DropKind.CLUSTER, "0")),
                "1,0",
                "1,0",
                "1,0,0,0",
                "0",
                "");
    }

    /** With the residues a, b and c, and the poles at 0, 1 and ∞, the radius at 0 is 4a² Π |s|^(−s/2a), over s = a ± b ± c. */
    static Certificate threePoles() {
        String atInfinity = "8*9^(-9/8)*3^(-3/8)*5^(-5/8)";
        Certificate form = form(Status.CERTIFIED, 0, "", "(11+sqrt(-135))/4,(11-sqrt(-135))/4");
        return with(
                numbered(form, "4", "1,-11/2,16", "4", "4*log(" + atInfinity + ")", ""),
                "poles",
                List.of(
                        pole("0", "2", "128*9^(-9/4)*3^(-3/4)*5^(5/4)"),
                        pole("inf", "4", atInfinity),
                        pole("8", "3", "288*9^(-9/6)*5^(-5/6)*3^(3/6)")));
    }

    /** The first root is turned about 0 by a small angle, which gives the finite residues the imaginary parts ε and ε/4. */
    static Certificate threePolesTurned(String epsilon) {
        List<Disc> roots = discs("(11+sqrt(-135))/4*(1+i*" + epsilon + "),(11-sqrt(-135))/4");
        return with(nearly(threePoles()), "deltaRoots", roots);
    }

    /** Only what gives the form, with 10 digits claimed. */
    static Certificate form(Status status, int genus, String sRoots, String deltaRoots, Drop... drops) {
        return new Certificate(
                status,
                10,
                genus,
                discs(sRoots),
                discs(deltaRoots),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                interval("0"),
                Optional.empty(),
                List.of(drops));
    }

    static Certificate numbered(
            Certificate form, String s, String delta, String polar, String robin, String capacity, Period... periods) {
        return new Certificate(
                form.status(),
                form.digits(),
                form.genus(),
                form.sRoots(),
                form.deltaRoots(),
                discs(s),
                discs(delta),
                List.of(periods),
                discs(polar),
                interval(robin),
                capacity.isEmpty() ? Optional.empty() : Optional.of(interval(capacity)),
                form.drops());
    }

    static Certificate nearly(Certificate certificate) {
        return with(certificate, "status", Status.RESIDUALS_CERTIFIED);
    }

    /** The value to 24 places, with the radius 10^−11. */
    static Disc disc(String value) {
        DecimalComplex z = Expression.parse(value).toPlaces(24);
        return new Disc(z.re(), z.im(), new BigDecimal("1e-11"));
    }

    static List<Disc> discs(String values) {
        return values.isEmpty()
                ? List.of()
                : Stream.of(values.split(",")).map(KnownCertificates::disc).toList();
    }

    static Interval interval(String value) {
        return new Interval(disc(value).re(), disc(value).rad());
    }

    static Period period(String from, String to, String value) {
        return new Period(disc(from), disc(to), disc(value));
    }

    static Drop drop(DropKind kind, String at) {
        return new Drop(kind, disc(at), interval("0"));
    }

    static PoleValues pole(String at, String polar, String radius) {
        return new PoleValues(at, discs(polar), radius.isEmpty() ? Optional.empty() : Optional.of(interval(radius)));
    }

    /** Just far enough that the old midpoint is outside. */
    static Disc moved(Disc d) {
        return new Disc(d.re().add(d.rad().multiply(new BigDecimal("1.01"))), d.im(), d.rad());
    }

    static Interval moved(Interval x) {
        return new Interval(x.mid().add(x.rad().multiply(new BigDecimal("1.01"))), x.rad());
    }

    static Disc widened(Disc d, double radius) {
        return new Disc(d.re(), d.im(), BigDecimal.valueOf(radius));
    }

    static Interval widened(Interval x, double radius) {
        return new Interval(x.mid(), BigDecimal.valueOf(radius));
    }

    /** The record with one component replaced. */
    @SuppressWarnings("unchecked")
    static <R extends Record> R with(R record, String name, Object value) {
        try {
            RecordComponent[] parts = record.getClass().getRecordComponents();
            Object[] values = new Object[parts.length];
            for (int k = 0; k < parts.length; k++) {
                values[k] = parts[k].getAccessor().invoke(record);
            }
            values[Stream.of(parts).map(RecordComponent::getName).toList().indexOf(name)] = value;
            Class<?>[] types = Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return (R) record.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** The list with its last entry changed. */
    static <T> List<T> last(List<T> list, UnaryOperator<T> change) {
        List<T> changed = new ArrayList<>(list);
        changed.set(list.size() - 1, change.apply(list.get(list.size() - 1)));
        return changed;
    }

    static CertificateVerifier verifier(Problem problem, Certificate certificate) {
        return new CertificateVerifier(problem, certificate, Linearisation::hint);
    }

    static List<String> failures(Problem problem, Certificate certificate) {
        return verifier(problem, certificate).failures();
    }

    /** The failures are exactly those of these fields, in any order. */
    static void assertRejects(List<String> failures, String... fields) {
        assertThat(failures).extracting(failure -> failure.split(":", 2)[0]).containsExactlyInAnyOrder(fields);
    }
}
