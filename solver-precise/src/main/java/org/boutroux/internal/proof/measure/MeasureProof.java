package org.boutroux.internal.proof.measure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * All that is proved of the measure of one certificate. It starts from the printed discs, so a first proof and {@code verify}
 * are the same work. The certificate must hold.
 */
public final class MeasureProof {
    /** The highest moment that is printed, and the highest that is read. */
    private static final int MOMENTS = 8;

    private static final int MOST_MOMENTS = 200;

    /** Digits printed beyond those asked for, and bits by which a printed unit exceeds the radius. */
    private static final int SPARE = 4;

    private final EquilibriumProblem problem;
    private final RealCurve curve;
    private final Certificate certificate;
    private final int digits;
    private final List<MeasureFlaw> flaws;
    private @Nullable MeasureIntegrals integrals;

    /** A number of the measure, the name of its field, and the scale of its digits. */
    private record Enclosed(String field, Ball value, Mag scale) {}

    /**
     * Tests the variational conditions.
     *
     * @param exact what is known of a closed form, which decides the contacts that balls cannot
     *
     * @throws IndeterminateException unless the solution is proved to exist, with real branch points
     */
    public MeasureProof(Problem problem, Certificate certificate, Optional<ExactFactors> exact) {
        this.problem = problem.equilibrium()
                .orElseThrow(() -> new IndeterminateException("the problem states no potential, set and mass"));
        this.curve = RealCurve.of(problem, certificate, exact);
        this.certificate = certificate;
        this.digits = certificate.digits();
        this.flaws = VariationalConditions.flaws(this.problem, curve);
    }

    /** The conditions that are not proved, those that are refuted first. If there are none, this is the equilibrium measure. */
    public List<MeasureFlaw> flaws() {
        return flaws;
    }

    /** How many more digits the roots need for every number of the measure to have those asked for. */
    public int missingDigits() {
        return numbers(MOMENTS).stream()
                .mapToInt(number -> Decimals.places(tolerance(number.scale, digits + 1)
                        .over(number.value.radius().shift(SPARE).max(tolerance(number.scale, digits + 2)))))
                .reduce(0, Math::max);
    }

    /** The measure, with numbers that hold the enclosures. */
    public Measure print() {
        List<Interval> printed = numbers(MOMENTS).stream()
                .map(number -> print(number.value, number.scale, digits))
                .toList();
        int cuts = curve.cutCount();
        List<Measure.Cut> support = IntStream.range(0, cuts)
                .mapToObj(k -> new Measure.Cut(printed.get(3 * k), printed.get(3 * k + 1), printed.get(3 * k + 2)))
                .toList();
        return new Measure(
                flaws.stream().findFirst().map(MeasureFlaw::clause),
                Optional.of(new Measure.Values(
                        support,
                        printed.get(3 * cuts),
                        printed.get(3 * cuts + 1),
                        printed.subList(3 * cuts + 2, printed.size()))));
    }

    private static Interval print(Ball x, Mag scale, int digits) {
        return Decimals.interval(x, places(x, scale, digits));
    }

    /** The places to which a number is printed. The last is well above its radius, so another enclosure fits too. */
    static int places(Ball z, Mag scale, int digits) {
        return Decimals.places(tolerance(scale, digits + SPARE).max(z.radius().shift(SPARE + 3)));
    }

    /** A lower bound of 10^−digits of the scale. */
    static Mag tolerance(Mag scale, int digits) {
        return scale.toBall()
                .times(Decimals.ball(BigDecimal.ONE.movePointLeft(digits), 60), 60)
                .below();
    }

    /** The claims of a measure with numbers that are not proved, each led by its field's name. */
    public List<String> failures(Measure measure) {
        Measure.Values claimed = measure.values().orElseThrow();
        if (measure.proved() && !flaws.isEmpty()) {
            return List.of("measure.proved: this is not " + (flaws.get(0).refuted() ? "" : "proved to be ")
                    + "the equilibrium measure, because " + flaws.get(0).clause());
        }
        if (claimed.support().size() != curve.cutCount()) {
            return List.of("measure.support: there should be " + curve.cutCount() + " cuts, not "
                    + claimed.support().size());
        }
        if (claimed.moments().size() > MOST_MOMENTS + 1) {
            return List.of("measure.moments: none beyond the order " + MOST_MOMENTS + " is checked");
        }
        List<Interval> printed = new ArrayList<>();
        claimed.support().forEach(cut -> printed.addAll(List.of(cut.from(), cut.to(), cut.mass())));
        printed.addAll(List.of(claimed.energy(), claimed.constant()));
        printed.addAll(claimed.moments());
        List<Enclosed> numbers = numbers(Math.max(0, claimed.moments().size() - 1));
        List<String> failures = new ArrayList<>();
        for (int k = 0; k < printed.size(); k++) {
            Enclosed number = numbers.get(k);
            if (!Decimals.encloses(printed.get(k), number.value)) {
                failures.add(
                        "measure." + number.field + ": the true value is not proved to lie in the printed interval");
            } else if (!Decimals.ball(printed.get(k).rad(), 60).above().atMost(tolerance(number.scale, digits))) {
                failures.add("measure." + number.field + ": its radius is not below 1e-" + digits
                        + " of scale, as digits claims");
            }
        }
        return failures;
    }

    /** The measure at given points. There must be no flaw. */
    public MeasureAtPoints atPoints() {
        if (!flaws.isEmpty()) {
            throw new IndeterminateException(flaws.get(0).clause());
        }
        return new MeasureAtPoints(curve, integrals(), digits);
    }

    private MeasureIntegrals integrals() {
        for (MeasureFlaw flaw : flaws) {
            if (flaw.condition() == MeasureFlaw.Condition.POLE_ON_THE_SHEET) {
                throw new IndeterminateException(flaw.clause());
            }
        }
        if (integrals == null) {
            integrals = new MeasureIntegrals(problem, curve, certificate, flaws.isEmpty());
        }
        return integrals;
    }

    /** The ends and mass of each cut, the energy, the constant, and the moments up to this order. */
    private List<Enclosed> numbers(int order) {
        MeasureIntegrals measure = integrals();
        List<Enclosed> numbers = new ArrayList<>();
        for (int cut = 0; cut < curve.cutCount(); cut++) {
            Mag length = curve.edge(2 * cut).distanceAbove(curve.edge(2 * cut + 1));
            Ball mass = measure.masses().get(cut);
            numbers.add(new Enclosed("support[" + cut + "].from", curve.edge(2 * cut), length));
            numbers.add(new Enclosed("support[" + cut + "].to", curve.edge(2 * cut + 1), length));
            numbers.add(new Enclosed("support[" + cut + "].mass", mass, mass.above()));
        }
        Mag total = measure.total().above();
        Ball energy = measure.energy();
        numbers.add(new Enclosed("energy", energy, total.times(total).max(energy.below())));
        numbers.add(new Enclosed(
                "constant", measure.constant(), total.max(measure.constant().below())));
        List<Ball> moments = measure.moments(order);
        for (int k = 0; k <= order; k++) {
            numbers.add(new Enclosed(
                    "moments[" + k + "]",
                    moments.get(k),
                    total.times(curve.reachFrom(Ball.ZERO).power(k))));
        }
        return numbers;
    }
}
