package org.boutroux.statement.internal;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.ball.internal.Ball;
import org.boutroux.ball.internal.Decimals;
import org.boutroux.ball.internal.IndeterminateException;
import org.boutroux.ball.internal.Mag;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;
import org.boutroux.proof.internal.Cycles;
import org.boutroux.proof.internal.Differential;
import org.boutroux.proof.internal.Edge;
import org.boutroux.proof.internal.Equations;
import org.boutroux.proof.internal.Polynomials;
import org.boutroux.proof.internal.Potential;
import org.boutroux.proof.internal.Setting;

/** Proves a certificate again from the problem and the printed discs, with no flow and no trust in its numbers. */
public final class Verifier {
    private static final int ROUNDS = 4;

    /** No certificate within the limit on digits needs more. */
    private static final int MOST_BITS = 3 * Decimals.bits(Limits.DIGITS);

    private final Certificate certificate;
    private final Reading reading;
    private final Setting setting;
    private final Reproof reproof;
    private int bits;

    /** Throws an {@link IndeterminateException} if the certificate's form does not fit the problem. */
    public Verifier(Problem problem, Certificate certificate) {

        this.certificate = certificate;
        this.reading = Reading.of(problem, certificate);
        this.setting = reading.setting();
        this.reproof = new Reproof(reading, certificate);
        int wanted = Math.max(reproof.printedBits(), Decimals.bits(certificate.digits() + Printer.SPARE_IN_ROOTS));
        this.bits = Math.min(MOST_BITS, wanted + 64 + 20 * problem.order());
    }

    /** The indices of the points of E that the certificate drops. */
    public List<Integer> dropped() {
        return reading.shape().dropped();
    }

    /** The claims that could not be proved; empty if all hold. */
    public List<String> failures() {
        List<String> unmet = Conditions.unmet(certificate, reading, printedScales());
        if (!unmet.isEmpty()) {
            return unmet;
        }
        for (int round = 1; ; round++) {
            int raise = 64 << round;
            try {
                Comparison comparison = compare();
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

    private Scales printedScales() {
        return Conditions.scales(reading, Conditions.printedPeriods(certificate));
    }

    private Comparison compare() {
        Comparison comparison = new Comparison();
        List<Ball> zeros = reproof.zeros(bits);
        Differential framed = Differential.of(setting, reading.shape(), zeros, bits + 32);
        framed.requireDistinctBranchPoints();
        Enclosures balls = Enclosures.of(setting, reading.shape(), zeros, List.of(), List.of(), bits);
        int work = bits + setting.offsetBits() + 32;
        Differential eta = Differential.of(balls.times().get(0), reading.shape(), balls.zeros(), balls.points());
        comparison.compare("s_roots", certificate.sRoots(), matching(certificate.sRoots(), balls));
        comparison.compare("delta_roots", certificate.deltaRoots(), matching(certificate.deltaRoots(), balls));
        comparison.compare(
                "s_coefficients",
                certificate.sCoefficients(),
                Polynomials.fromRoots(eta.lead(), balls.sRoots(balls.zeros()), work));
        comparison.compare(
                "delta_coefficients",
                certificate.deltaCoefficients(),
                Polynomials.fromRoots(Ball.ONE, balls.deltaRoots(balls.zeros()), work));
        comparison.compare("polar", certificate.polar(), eta.polar(work));
        comparison.compare("robin", certificate.robin(), balls.robin());
        if (certificate.capacity().isPresent() != balls.capacity().isPresent()) {
            comparison.refute("capacity: there is one exactly when R = 0");
        } else if (balls.capacity().isPresent()) {
            comparison.compare(
                    "capacity",
                    certificate.capacity().orElseThrow(),
                    balls.capacity().get());
        }
        compareDrops(comparison, balls);
        comparePeriods(comparison, framed, eta, work);
        return comparison;
    }

    private List<Ball> matching(List<Disc> roots, Enclosures balls) {
        return roots.stream()
                .map(root -> balls.zeros().get(Reading.indexOf(root, reading.zeros())))
                .toList();
    }

    private void compareDrops(Comparison comparison, Enclosures balls) {
        if (certificate.drops().size() != balls.drops().size()) {
            comparison.refute("drops: the roots give " + balls.drops().size() + " of them");
        }
        for (int k = 0; k < certificate.drops().size(); k++) {
            Drop drop = certificate.drops().get(k);
            DropKind kind = drop.kind();
            int index = reading.dropIndices().get(k);
            Enclosures.Dropped found = balls.drops().stream()
                    .filter(candidate -> candidate.kind() == kind && candidate.index() == index)
                    .findFirst()
                    .orElseThrow();
            comparison.compare("drops[" + k + "].at", drop.at(), balls.at(found));
            comparison.compare("drops[" + k + "].level", drop.level(), found.level());
        }
    }

    private void comparePeriods(Comparison comparison, Differential framed, Differential eta, int work) {
        List<Integer> branch = eta.branchPoints();
        List<Ball> ends = branch.stream().map(eta::place).toList();
        if (certificate.periods().size() != Math.max(0, branch.size() - 2)) {
            comparison.refute("periods: there should be twice as many as the genus");
            return;
        }
        List<Edge> edges = new ArrayList<>();
        for (Period period : certificate.periods()) {
            int from = branch.get(Reading.nearest(Reading.midpoint(period.from(), work), ends));
            int to = branch.get(Reading.nearest(Reading.midpoint(period.to(), work), ends));
            comparison.compare("periods[" + edges.size() + "].from", period.from(), eta.place(from));
            comparison.compare("periods[" + edges.size() + "].to", period.to(), eta.place(to));
            edges.add(Edge.of(framed, from, to));
        }
        if (!Cycles.span(framed, edges)) {
            comparison.refute("periods: their segments are not a tree through all but one of the branch points");
            return;
        }
        List<Ball> values = new ArrayList<>();
        for (int j = 0; j < edges.size(); j++) {
            Ball known = reproof.period(edges.get(j).from(), edges.get(j).to());
            Ball value = (known != null
                            ? known
                            : Equations.periods(framed, List.of(edges.get(j)), false, bits)
                                    .get(0)
                                    .value())
                    .shift(setting.amplitude());
            values.add(value);
            Disc printed = certificate.periods().get(j).value();
            List<Ball> sheets = List.of(value, value.negate());
            comparison.compare(
                    "periods[" + j + "].value",
                    printed,
                    sheets.get(Reading.nearest(Reading.midpoint(printed, work), sheets)));
        }
        // Discs so wide that all hold 0 must not pass for periods that vanish, whose scale is another.
        if (certificate.status() != Status.RESIDUALS_CERTIFIED) {
            Conditions.unmet(certificate, reading, Conditions.scales(reading, values))
                    .forEach(comparison::refute);
        }
    }

    /** |u| at the points, to the certificate's digits. Call this only once {@link #failures} has found none. */
    public List<Interval> levels(List<Expression> points) {
        Scales scales = printedScales();
        Mag unit = Scales.tolerance(scales.period().min(scales.potential()), certificate.digits() + 2);
        Potential potential = new Potential(setting, reading.shape(), reproof.zeros(bits), bits);
        List<Interval> levels = new ArrayList<>();
        for (Expression point : points) {
            // The path to a far point is graded over its whole length, and near a pole u varies as a square root.
            int far = Math.max(
                            0,
                            setting.toFrame(setting.read(point, 0), 64).above().bits())
                    * (setting.order() + 1);
            Ball level = far > 16 ? null : potential.level(setting.toFrame(setting.read(point, bits), bits));
            for (int round = 1;
                    level == null || (round < ROUNDS && !level.radius().atMost(unit));
                    round++) {
                int finer = Math.min(MOST_BITS, round * bits + far);
                level = new Potential(setting, reading.shape(), reproof.zeros(finer), finer)
                        .level(setting.toFrame(setting.read(point, finer), finer));
            }
            levels.add(Decimals.interval(level, Printer.places(level, unit)));
        }
        return levels;
    }
}
