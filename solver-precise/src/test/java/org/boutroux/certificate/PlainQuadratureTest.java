package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.boutroux.ReferenceCase;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The periods again, by the tanh-sinh rule in plain Apfloat: other nodes, other arithmetic, no code in common. */
class PlainQuadratureTest {
    private static final int DIGITS = 45;
    private static final Apfloat HALF = new Apfloat("0.5", DIGITS);
    private static final List<Node> NODES =
            IntStream.rangeClosed(-164, 164).mapToObj(PlainQuadratureTest::node).toList();

    private record Node(Apfloat sigma, Apfloat weight) {}

    static Stream<ReferenceCase> problems() {
        List<String> names = List.of("paper-five-L0", "paper-cubic-L1", "no-points-quartic", "near-square-1e-6");
        return ReferenceCase.all().stream().filter(reference -> names.contains(reference.name()));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void agreesWithTheBalls(ReferenceCase reference) {
        Certificate certificate = Cases.prove(reference.problem(), 40).certificate();
        assertThat(certificate.periods()).isNotEmpty().allSatisfy(period -> {
            Apcomplex plain = period(reference.problem(), certificate, period);
            Apcomplex ball = period.value().midpoint();
            Apfloat apart =
                    ApfloatMath.min(ApcomplexMath.abs(plain.subtract(ball)), ApcomplexMath.abs(plain.add(ball)));
            assertThat(apart).isLessThan(new Apfloat("1e-30"));
        });
    }

    private static Apcomplex number(DecimalComplex z) {
        return new Apcomplex(new Apfloat(z.re(), DIGITS), new Apfloat(z.im(), DIGITS));
    }

    private static Apcomplex period(Problem problem, Certificate certificate, Period period) {
        Apcomplex a = period.from().midpoint().precision(DIGITS);
        Apcomplex length = period.to().midpoint().precision(DIGITS).subtract(a);
        List<Apcomplex> above = new ArrayList<>();
        List<Apcomplex> below = new ArrayList<>();
        certificate.sRoots().forEach(s -> above.add(s.midpoint().precision(DIGITS)));
        certificate.deltaRoots().forEach(d -> above.add(d.midpoint().precision(DIGITS)));
        certificate.deltaRoots().forEach(d -> below.add(d.midpoint().precision(DIGITS)));
        problem.points().forEach(e -> below.add(number(e.value(DIGITS))));
        Apfloat same = new Apfloat("1e-35");
        below.removeIf(b -> ApcomplexMath.abs(b.subtract(a)).compareTo(same) < 0
                || ApcomplexMath.abs(b.subtract(a).subtract(length)).compareTo(same) < 0);
        Apcomplex root = null;
        Apcomplex sum = Apcomplex.ZERO;
        for (Node node : NODES) {
            Apcomplex z = a.add(length.multiply(node.sigma()));
            Apcomplex next = ApcomplexMath.sqrt(product(z, below));
            // The nodes are close enough for the nearer of the two roots to be the continuous one.
            root = root != null && next.multiply(root.conj()).real().signum() < 0 ? next.negate() : next;
            sum = sum.add(product(z, above).multiply(node.weight()).divide(root))
                    .precision(DIGITS);
        }
        return sum.multiply(new Apcomplex(Apfloat.ZERO, new Apfloat(2)))
                .multiply(number(problem.times().get(0).value(DIGITS)));
    }

    private static Apcomplex product(Apcomplex z, List<Apcomplex> roots) {
        Apcomplex product = new Apfloat(1, DIGITS);
        for (Apcomplex root : roots) {
            product = product.multiply(z.subtract(root).precision(DIGITS));
        }
        return product;
    }

    // σ = 1/(1 + exp(−2w)) with w = sinh t gives dσ/√(σ(1 − σ)) = cosh t dt / cosh w.
    private static Node node(int k) {
        Apfloat step = new Apfloat("0.03125", DIGITS);
        Apfloat growth = ApfloatMath.exp(step.multiply(new Apfloat(k))).precision(DIGITS);
        Apfloat decay = Apfloat.ONE.divide(growth);
        Apfloat up = ApfloatMath.exp(growth.subtract(decay).multiply(HALF)).precision(DIGITS);
        Apfloat twiceCosh = up.add(Apfloat.ONE.divide(up));
        return new Node(
                up.divide(twiceCosh), growth.add(decay).divide(twiceCosh).multiply(step));
    }
}
