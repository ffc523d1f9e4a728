package org.boutroux.internal.proof.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.BallPolynomials;
import org.boutroux.internal.proof.equations.BoutrouxEquations;
import org.boutroux.internal.proof.equations.Corner;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.NewtonHints;
import org.boutroux.internal.proof.equations.PathDefect;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.RaySeries;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Proves a certificate again from the problem and the printed discs, with no flow and no trust in its numbers. */
public final class CertificateVerifier {
    private static final int ROUNDS = 4;

    /** No certificate within the limit on digits needs more. */
    public static final int MOST_BITS = 3 * Decimals.bits(Limits.DIGITS);

    private final Certificate certificate;
    private final CertificateForm reading;
    private final ProofSetting setting;
    private final Reproof reproof;
    private int bits;
    private @Nullable Mag pathDefect = Mag.ZERO;
    private boolean everyRay = true;
    private @Nullable PeriodTree tree;

    /** Throws an {@link IndeterminateException} if the certificate's form does not fit the problem. */
    public CertificateVerifier(Problem problem, Certificate certificate, NewtonHints hints) {
        this(problem, certificate, Optional.empty(), hints);
    }

    /** Checks that every printed disc holds the value for the exact solution with these roots. */
    public static CertificateVerifier ofExactSolution(
            Problem problem, Certificate certificate, ExactRoots roots, NewtonHints hints) {
        return new CertificateVerifier(problem, certificate, Optional.of(roots), hints);
    }

    private CertificateVerifier(
            Problem problem, Certificate certificate, Optional<ExactRoots> exact, NewtonHints hints) {
        this.certificate = certificate;
        this.reading = CertificateForm.of(problem, certificate);
        this.setting = reading.setting();
        this.reproof = new Reproof(reading, certificate, exact, hints);
        int wanted = Math.max(
                reproof.printedBits(), Decimals.bits(certificate.digits() + CertificatePrinter.SPARE_IN_ROOTS));
        this.bits = Math.min(MOST_BITS, wanted + 64 + RaySeries.guardBits(problem.order(), wanted));
    }

    /** The indices of the points of E that the certificate drops. */
    public List<Integer> dropped() {
        return reading.shape().dropped();
    }

    /** The claims that could not be proved; empty if all hold. */
    public List<String> failures() {
        List<String> unmet = StatusConditions.unmet(certificate, reading, printedScales());
        if (!unmet.isEmpty()) {
            return unmet;
        }
        for (int round = 1; ; round++) {
            int raise = 64 << round;
            try {
                DiscComparison comparison = compare();
                if (comparison.isFinal() || round == ROUNDS) {
                    return comparison.failures();
                }
                raise = Math.max(raise, comparison.shortfall() + 32);
            } catch (IndeterminateException e) {
                if (round == ROUNDS) {
                    return List.of("status: " + certificate.status().label()
                            + " is not proved for this problem and these roots, because " + e.getMessage());
                }
            }
            bits = Math.min(MOST_BITS, bits + raise);
        }
    }

    private DigitScales printedScales() {
        return StatusConditions.scales(reading, StatusConditions.printedPeriods(certificate));
    }

    private DiscComparison compare() {
        DiscComparison comparison = new DiscComparison();
        List<Ball> zeros = reproof.zeros(bits);
        BallDifferential framed = BallDifferential.of(setting, reading.shape(), zeros, bits + 32);
        framed.requireDistinctBranchPoints();
        SolutionEnclosures balls = SolutionEnclosures.of(setting, reading.shape(), zeros, List.of(), List.of(), bits);
        int work = bits + setting.offsetBits() + 32;
        BallDifferential eta = balls.differential(balls.zeros());
        comparison.compare("s_roots", certificate.sRoots(), matching(certificate.sRoots(), balls));
        comparison.compare("delta_roots", certificate.deltaRoots(), matching(certificate.deltaRoots(), balls));
        comparison.compare(
                "s_coefficients",
                certificate.sCoefficients(),
                BallPolynomials.fromRoots(eta.lead(), balls.sRoots(balls.zeros()), work));
        comparison.compare(
                "delta_coefficients",
                certificate.deltaCoefficients(),
                BallPolynomials.fromRoots(Ball.ONE, balls.deltaRoots(balls.zeros()), work));
        comparison.compare("polar", certificate.polar(), eta.polar(work));
        comparison.compare("robin", certificate.robin(), balls.robin());
        if (certificate.capacity().isPresent() != balls.capacity().isPresent()) {
            comparison.refute("capacity: there is one exactly when R = 0 and there is no finite pole");
        } else if (balls.capacity().isPresent()) {
            comparison.compare(
                    "capacity",
                    certificate.capacity().orElseThrow(),
                    balls.capacity().get());
        }
        PoleBalls.compare(certificate.poles(), balls.poles(eta, work), comparison);
        compareDrops(comparison, balls);
        comparePeriods(comparison, balls, framed, eta, work);
        return comparison;
    }

    private List<Ball> matching(List<Disc> roots, SolutionEnclosures balls) {
        return roots.stream()
                .map(root -> balls.zeros().get(CertificateForm.indexOf(root, reading.zeros())))
                .toList();
    }

    private void compareDrops(DiscComparison comparison, SolutionEnclosures balls) {
        if (certificate.drops().size() != balls.drops().size()) {
            comparison.refute("drops: the roots give " + balls.drops().size() + " of them");
        }
        for (int k = 0; k < certificate.drops().size(); k++) {
            Drop drop = certificate.drops().get(k);
            DropKind kind = drop.kind();
            int index = reading.dropIndices().get(k);
            SolutionEnclosures.Dropped found = balls.drops().stream()
                    .filter(candidate -> candidate.kind() == kind && candidate.index() == index)
                    .findFirst()
                    .orElseThrow();
            comparison.compare("drops[" + k + "].at", drop.at(), balls.at(found));
            comparison.compare("drops[" + k + "].level", drop.level(), found.level());
        }
    }

    private void comparePeriods(
            DiscComparison comparison,
            SolutionEnclosures balls,
            BallDifferential framed,
            BallDifferential eta,
            int work) {
        List<Integer> branch = eta.branchPoints();
        List<Ball> ends = branch.stream().map(eta::place).toList();
        if (certificate.periods().size() != CycleBasis.size(eta)) {
            comparison.refute("periods: there should be twice as many as the genus");
            return;
        }
        List<Edge> edges = new ArrayList<>();
        for (Period period : certificate.periods()) {
            int from = branch.get(CertificateForm.nearest(CertificateForm.midpoint(period.from(), work), ends));
            int to = branch.get(CertificateForm.nearest(CertificateForm.midpoint(period.to(), work), ends));
            comparison.compare("periods[" + edges.size() + "].from", period.from(), eta.place(from));
            comparison.compare("periods[" + edges.size() + "].to", period.to(), eta.place(to));
            if (period.via().filter(via -> via.rad().signum() != 0).isPresent()) {
                comparison.refute("periods[" + edges.size() + "].via: it must be an exact point, of radius 0");
            }
            // The ball of a corner holds the printed point, and the period is enclosed for every corner in it.
            edges.add(Edge.of(
                    framed,
                    from,
                    to,
                    period.via()
                            .map(via ->
                                    new Corner(setting.toFrame(CertificateForm.midpoint(via, 2 * work), 2 * bits)))));
        }
        if (!CycleBasis.span(framed, edges)) {
            comparison.refute("periods: their segments are not a tree through all but one of the branch points");
            return;
        }
        List<Ball> values = new ArrayList<>();
        for (int j = 0; j < edges.size(); j++) {
            Ball known = edges.get(j).corner().isPresent()
                    ? null
                    : reproof.period(edges.get(j).from(), edges.get(j).to());
            Ball value = (known != null
                            ? known
                            : BoutrouxEquations.periods(framed, List.of(edges.get(j)), false, bits)
                                    .get(0)
                                    .value())
                    .shift(setting.amplitude());
            values.add(value);
            Disc printed = certificate.periods().get(j).value();
            List<Ball> sheets = List.of(value, value.negate());
            comparison.compare(
                    "periods[" + j + "].value",
                    printed,
                    sheets.get(CertificateForm.nearest(CertificateForm.midpoint(printed, work), sheets)));
        }
        List<Integer> deltaRoots = certificate.deltaRoots().stream()
                .map(root -> CertificateForm.indexOf(root, reading.zeros()))
                .toList();
        tree = new PeriodTree(
                setting,
                reading.shape(),
                framed.places().subList(0, framed.zeroCount()),
                deltaRoots,
                edges,
                values,
                bits);
        if (reproof.atMidpoints()) {
            compareEveryRay(balls, framed, edges, values);
            if (!everyRay && !setting.given().timesSuffice()) {
                comparison.doubt("robin, poles: the intervals could not be proved to have room for every path");
            }
        } else if (certificate.status() != Status.RESIDUALS_CERTIFIED) {
            // Discs so wide that all hold 0 must not pass for periods that vanish, whose scale is another.
            StatusConditions.unmet(certificate, reading, StatusConditions.scales(reading, values))
                    .forEach(comparison::refute);
        }
    }

    /**
     * With real parts left in the periods, u depends on the path. The intervals were compared along one ray; this finds
     * whether they have room for all, which a valid certificate need not.
     */
    private void compareEveryRay(
            SolutionEnclosures balls, BallDifferential framed, List<Edge> edges, List<Ball> periods) {
        try {
            // The periods are in the user's units, and η is not.
            List<Ball> inFrame =
                    periods.stream().map(p -> p.shift(-setting.amplitude())).toList();
            Mag defect = PathDefect.of(framed, edges, inFrame, bits).shift(setting.amplitude());
            SolutionEnclosures wide = balls.widened(defect, bits);
            pathDefect = defect;
            everyRay = Decimals.encloses(certificate.robin(), wide.robin())
                    && wide.capacity()
                            .flatMap(value -> certificate.capacity().map(printed -> Decimals.encloses(printed, value)))
                            .orElse(true);
            for (int j = 0;
                    j < Math.min(wide.discs().size(), certificate.poles().size());
                    j++) {
                Ball radius = wide.discs().get(j).radius();
                everyRay &= certificate
                        .poles()
                        .get(j)
                        .mappingRadius()
                        .filter(printed -> Decimals.encloses(printed, radius))
                        .isPresent();
            }
        } catch (IndeterminateException noBound) {
            pathDefect = null;
            everyRay = false;
        }
    }

    /** The periods as they were enclosed again. Call this only once {@link #failures} has found none. */
    public PeriodTree tree() {
        return Objects.requireNonNull(tree);
    }

    /** See {@link Audit#everyRay}. Call this only once {@link #failures} has found none. */
    public boolean everyRay() {
        return everyRay;
    }

    /** |u|, along every segment from a branch point. Call this only once {@link #failures} has found none. */
    public PointLevels levels() {
        if (pathDefect == null) {
            throw new IndeterminateException("the levels depend on the path, by an amount that could not be bounded");
        }
        return new PointLevels(reading, reproof, certificate, pathDefect, bits);
    }
}
