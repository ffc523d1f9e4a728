package org.boutroux.certificate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.claims.AlgebraicRoot;
import org.boutroux.internal.proof.claims.CertificateForm;
import org.boutroux.internal.proof.claims.ChartImage;
import org.boutroux.internal.proof.claims.ExactRoots;
import org.boutroux.internal.proof.claims.ExistenceProof;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.symbolic.ClosedForm;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;

/**
 * Proves that a closed form is the differential that a certificate prints. The discs are disjoint, and each holds a root of
 * S, of Δ or of both, at least as often as it is listed. The degrees leave no root over, so these are all, and each disc holds
 * just one. Where a drop is listed, that root is one at which the closed form's level is proved to be 0.
 *
 * <p>The closed form is in z. If there is a chart, its roots are isolated in the discs in z and then taken to w, and a root
 * that the chart cannot tell from w = 0 is at infinity.
 */
final class ClosedFormRoots implements ExactRoots {
    private static final ExactReason REASON =
            new ExactReason(ExactReason.Kind.CLOSED_FORM, "Q has a closed form, whose level vanishes there");

    /** A distinct zero: its disc in z, and a polynomial that has it as a simple root. */
    private record Root(Disc inZ, List<Expression> polynomial) {}

    private final Problem problem;
    private final Map<Disc, Root> finite = new LinkedHashMap<>();

    private ClosedFormRoots(Problem problem) {
        this.problem = problem;
    }

    /**
     * The proof, if there is a closed form. The certificate's other claims must hold.
     *
     * @throws IndeterminateException if the closed form's roots do not fit the discs
     */
    static Optional<ExistenceProof> existence(Problem problem, Certificate certificate) {
        Certificate chart = certificate.inChart();
        CertificateForm reading = CertificateForm.of(problem.chart(), chart);
        return ClosedForm.find(problem, reading.shape().dropped(), certificate).map(form -> {
            ClosedFormRoots roots = new ClosedFormRoots(problem);
            roots.match(form, reading, certificate);
            return new ExistenceProof(Collections.nCopies(chart.drops().size(), REASON), Optional.of(roots));
        });
    }

    private void match(ClosedForm form, CertificateForm reading, Certificate certificate) {
        Certificate chart = certificate.inChart();
        List<Disc> listed = Stream.concat(chart.sRoots().stream(), chart.deltaRoots().stream())
                .filter(this::isFinite)
                .toList();
        List<Disc> inZ = Stream.concat(certificate.sRoots().stream(), certificate.deltaRoots().stream())
                .toList();
        int atInfinity = 0;
        for (int k = 0; k < reading.zeros().size(); k++) {
            Disc disc = reading.zeros().get(k);
            int order = reading.shape().order(k);
            boolean drop = reading.shape().zeros().get(k).isDrop();
            if (!isFinite(disc)) {
                require(++atInfinity == 1 && (!drop || form.levelVanishesAtInfinity()));
                continue;
            }
            Disc image = inZ.get(listed.indexOf(disc));
            require(finite.values().stream().noneMatch(other -> other.inZ.meets(image)));
            finite.put(disc, new Root(image, form.zeros(order / 2, order % 2 == 1, drop)));
        }
        int orders = IntStream.range(0, reading.zeros().size())
                .filter(k -> isFinite(reading.zeros().get(k)))
                .map(reading.shape()::order)
                .sum();
        require(orders
                == 2 * certificate.sRoots().size() + certificate.deltaRoots().size());
    }

    private boolean isFinite(Disc disc) {
        return problem.singularities().poleAtInfinity() || ChartImage.isFinite(disc);
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IndeterminateException("the closed form's roots do not fit the printed discs");
        }
    }

    @Override
    public Ball enclose(Disc printed, int bits) {
        Root root = finite.get(printed);
        if (root == null) {
            return Ball.ZERO;
        }
        Ball z = AlgebraicRoot.in(root.inZ, root.polynomial, bits);
        int work = 2 * bits + 256;
        return problem.singularities().poleAtInfinity()
                ? z
                : z.minus(BallReader.read(problem.poles().get(0).at(), work), work)
                        .inverse(work);
    }
}
