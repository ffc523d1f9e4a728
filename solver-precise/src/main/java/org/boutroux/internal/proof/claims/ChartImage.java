package org.boutroux.internal.proof.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.ExactReason;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Period;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.equations.BallPolynomials;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;

/**
 * A solution in z, from its certificate in w = 1/(z − p), where p is the first pole. Everything here is enclosed over the
 * chart's printed discs, so it holds for whichever differential they hold.
 *
 * <p>A place x ≠ 0 of the chart is z_x = p + 1/x, and w − x = −x (z − z_x)/(z − p). So Q in z has the same orders, and the
 * square of its leading coefficient is t_R² Π (−x)^order. A root whose disc is too near 0 to be inverted is left out of the
 * lists and of that product: its factor of Q is (1 − x(z − p))^order, which is 1 if the root is at infinity.
 */
public final class ChartImage {
    private final Problem problem;
    private final Certificate chart;
    private final int bits;
    private final Ball pole;
    private final CertificateForm form;
    private final List<Ball> places;

    /** The chart's certificate must be true for anything here to be. */
    public ChartImage(Problem problem, Certificate chart) {
        this.problem = problem;
        this.chart = chart;
        int longest = Stream.concat(chart.sRoots().stream(), chart.deltaRoots().stream())
                .mapToInt(root -> Math.max(root.re().precision(), root.im().precision()))
                .max()
                .orElse(0);
        this.bits = 128 + 2 * Decimals.bits(Math.max(chart.digits(), longest));
        this.pole = BallReader.read(problem.poles().get(0).at(), bits);
        this.form = CertificateForm.of(problem.chart(), chart);
        this.places = Stream.concat(
                        form.zeros().stream().map(zero -> Decimals.ball(zero, bits)),
                        problem.chart().points().stream().map(e -> BallReader.read(e, bits)))
                .toList();
    }

    /** Whether a disc of the chart is clear of w = 0 by its own radius, decided exactly. */
    public static boolean isFinite(Disc w) {
        return !new Disc(BigDecimal.ZERO, BigDecimal.ZERO, w.rad()).meets(w);
    }

    private Ball image(Disc w) {
        return Decimals.ball(w, bits).inverse(bits).plus(pole, bits);
    }

    private List<Ball> images(List<Disc> roots) {
        return roots.stream().filter(ChartImage::isFinite).map(this::image).toList();
    }

    private List<Drop> drops() {
        return IntStream.range(0, chart.drops().size())
                .filter(k -> isFinite(placeOfDrop(k)))
                .mapToObj(chart.drops()::get)
                .toList();
    }

    // The radius of a drop's disc, or of a period's end, has no bound. So the root or the point that it names decides
    // whether it is finite: an index into the chart's zeros and then its points, of which only an added last one is w =
    // 0.
    private boolean isFinite(int place) {
        int zeros = form.zeros().size();
        return place < zeros
                ? isFinite(form.zeros().get(place))
                : place - zeros < problem.points().size();
    }

    private Ball image(int place) {
        int zeros = form.zeros().size();
        return place < zeros
                ? image(form.zeros().get(place))
                : BallReader.read(problem.points().get(place - zeros), bits);
    }

    private int placeOfDrop(int k) {
        return form.dropIndices().get(k)
                + (chart.drops().get(k).kind() == DropKind.DELTA_POINT
                        ? form.zeros().size()
                        : 0);
    }

    private Ball image(Drop drop) {
        return image(placeOfDrop(chart.drops().indexOf(drop)));
    }

    /** The branch point that the chart's verification takes this end of a period for. */
    private int placeOfEnd(Disc end) {
        int zeros = form.zeros().size();
        List<Integer> branch = IntStream.range(0, places.size())
                .filter(k -> k < zeros
                        ? form.shape().order(k) % 2 == 1
                        : !form.shape().dropped().contains(k - zeros))
                .boxed()
                .toList();
        return branch.get(CertificateForm.nearest(
                CertificateForm.midpoint(end, bits),
                branch.stream().map(places::get).toList()));
    }

    /** The chart's reason, which speaks of places in w. */
    private Optional<ExactReason> because(Drop inChart) {
        return inChart.because().map(reason -> new ExactReason(reason.kind(), "in the chart, " + reason.words()));
    }

    private List<Period> periods() {
        return chart.periods().stream()
                .filter(period -> isFinite(placeOfEnd(period.from())) && isFinite(placeOfEnd(period.to())))
                .toList();
    }

    /** The leading coefficient of S, up to sign. For a point or a pole e, −x = 1/(p − e). */
    private Ball lead() {
        Ball time = BallReader.read(problem.chart().times().get(0), bits);
        Ball square = time.times(time, bits);
        for (Disc root : Stream.of(chart.sRoots(), chart.sRoots(), chart.deltaRoots())
                .flatMap(List::stream)
                .filter(ChartImage::isFinite)
                .toList()) {
            square = square.times(Decimals.ball(root, bits).negate(), bits);
        }
        List<Integer> dropped = form.shape().dropped();
        for (int k = 0; k < problem.points().size(); k++) {
            square = dropped.contains(k)
                    ? square
                    : square.times(fromPole(problem.points().get(k)).negate(), bits);
        }
        for (Pole other : problem.poles().subList(1, problem.poles().size())) {
            square = square.times(fromPole(other.at()).power(2 * other.order(), bits), bits);
        }
        Ball lead = SquareRoot.upToSign(square, bits);
        return (lead.signOfRe() != 0 ? lead.signOfRe() : lead.im().signOfRe()) < 0 ? lead.negate() : lead;
    }

    /** e − p. */
    private Ball fromPole(Expression e) {
        return BallReader.read(e.minus(problem.poles().get(0).at()), bits);
    }

    // At the first pole 1/w = z − p, so its polar part is the chart's at infinity and its mapping radius stays. At
    // another, e, |dz/dw| = |e − p|², and the polar part returns by the formula that took it to the chart, with e − p
    // for q.
    private List<PoleBalls> poles() {
        List<PoleBalls> poles = new ArrayList<>();
        int shift = problem.strebel() ? 0 : 1;
        for (int j = 0; j < problem.poles().size(); j++) {
            Expression at = problem.poles().get(j).at();
            List<Ball> polar = (j == 0
                            ? chart.polar()
                            : chart.poles().get(j - shift).polar())
                    .stream().map(c -> Decimals.ball(c, bits)).toList();
            Ball q = j == 0 ? Ball.ONE : fromPole(at);
            Optional<Interval> radius = problem.strebel() ? chart.poles().get(j).mappingRadius() : Optional.empty();
            poles.add(new PoleBalls(
                    at.text(),
                    j == 0 ? polar : inverted(polar, q),
                    radius.map(r ->
                            ball(r).times(q.times(q.conjugate(), bits), bits).re())));
        }
        return poles;
    }

    /** c_m = Σ_(n≥m) (−1)^(n+1) C(n − 2, n − m) q^(n+m−2) c′_n for m ≥ 2, and the same residue. */
    private List<Ball> inverted(List<Ball> polar, Ball q) {
        int order = polar.size();
        List<Ball> image = new ArrayList<>();
        for (int m = order; m >= 2; m--) {
            Ball sum = Ball.ZERO;
            long binomial = 1;
            for (int n = m; n <= order; n++) {
                Ball factor = Ball.of(n % 2 == 0 ? -binomial : binomial).times(q.power(n + m - 2, bits), bits);
                sum = sum.plus(factor.times(polar.get(order - n), bits), bits);
                binomial = binomial * (n - 1) / (n + 1 - m);
            }
            image.add(sum);
        }
        image.add(polar.get(order - 1));
        return image;
    }

    private Ball ball(Interval x) {
        return Decimals.ball(new Disc(x.mid(), BigDecimal.ZERO, x.rad()), bits);
    }

    /** The certificate in z. It claims {@code digits}, which must be no more than the chart's. */
    public Certificate print(int digits) {
        int fine = chart.digits() + CertificatePrinter.SPARE_IN_ROOTS;
        Mag unit = DigitScales.tolerance(
                ProblemExtent.of(problem.singularities(), Map.of()).length(), fine);
        Function<Ball, Disc> place = z -> Decimals.disc(
                z, CertificatePrinter.places(z, unit.min(z.radius().isZero() ? unit : z.radius())));
        Function<List<Ball>, List<Disc>> values = balls ->
                balls.stream().map(c -> CertificatePrinter.ofItself(c, fine)).toList();
        List<Ball> s = images(chart.sRoots());
        List<Ball> delta = images(chart.deltaRoots());
        return new Certificate(
                chart.status(),
                digits,
                chart.genus(),
                s.stream().map(place).toList(),
                delta.stream().map(place).toList(),
                values.apply(BallPolynomials.fromRoots(lead(), s, bits)),
                values.apply(BallPolynomials.fromRoots(Ball.ONE, delta, bits)),
                periods().stream()
                        .map(p -> new Period(
                                place.apply(image(placeOfEnd(p.from()))),
                                place.apply(image(placeOfEnd(p.to()))),
                                p.value()))
                        .toList(),
                values.apply(List.of(Ball.ZERO)),
                chart.robin(),
                Optional.empty(),
                drops().stream()
                        .map(drop -> new Drop(drop.kind(), place.apply(image(drop)), drop.level(), because(drop)))
                        .toList(),
                poles().stream().map(p -> p.print(fine)).toList(),
                Optional.of(chart),
                chart.existenceProved());
    }

    /** The claims of a certificate in z that do not follow from the chart's. */
    public List<String> failures(Certificate printed) {
        DiscComparison comparison = new DiscComparison();
        List<Drop> drops = drops();
        List<Period> periods = periods();
        if (printed.status() != chart.status()
                || printed.genus() != chart.genus()
                || printed.digits() > chart.digits()) {
            return List.of("status, genus, digits: they claim more than the chart's, or something else");
        }
        if (printed.existenceProved() && !chart.existenceProved()) {
            return List.of("existence_proved: the chart does not claim it");
        }
        if (printed.capacity().isPresent()
                || printed.sCoefficients().isEmpty()
                || !same(printed.robin(), chart.robin())) {
            return List.of(
                    "robin, capacity, s_coefficients: there is no capacity, the Robin constant is the chart's, and S has a leading coefficient");
        }
        if (printed.drops().size() != drops.size() || printed.periods().size() != periods.size()) {
            return List.of("drops, periods: they should be those of the chart that are clear of infinity");
        }
        List<Ball> s = images(chart.sRoots());
        List<Ball> delta = images(chart.deltaRoots());
        List<Ball> leads = List.of(lead(), lead().negate());
        Ball lead = leads.get(CertificateForm.nearest(
                CertificateForm.midpoint(printed.sCoefficients().get(0), bits), leads));
        comparison.compare("s_roots", printed.sRoots(), s);
        comparison.compare("delta_roots", printed.deltaRoots(), delta);
        comparison.compare("s_coefficients", printed.sCoefficients(), BallPolynomials.fromRoots(lead, s, bits));
        comparison.compare(
                "delta_coefficients", printed.deltaCoefficients(), BallPolynomials.fromRoots(Ball.ONE, delta, bits));
        comparison.compare("polar", printed.polar(), List.of(Ball.ZERO));
        PoleBalls.compare(printed.poles(), poles(), comparison);
        for (int k = 0; k < drops.size(); k++) {
            Drop drop = printed.drops().get(k);
            comparison.compare("drops[" + k + "].at", drop.at(), image(drops.get(k)));
            if (drop.kind() != drops.get(k).kind()
                    || (drop.exact() && !drop.because().equals(because(drops.get(k))))
                    || !same(drop.level(), drops.get(k).level())) {
                comparison.refute("drops[" + k + "]: its kind, level and reason should be the chart's");
            }
        }
        for (int k = 0; k < periods.size(); k++) {
            Period period = printed.periods().get(k);
            comparison.compare(
                    "periods[" + k + "].from",
                    period.from(),
                    image(placeOfEnd(periods.get(k).from())));
            comparison.compare(
                    "periods[" + k + "].to",
                    period.to(),
                    image(placeOfEnd(periods.get(k).to())));
            Disc value = periods.get(k).value();
            if (period.via().isPresent() || !period.value().contains(value) || !value.contains(period.value())) {
                comparison.refute("periods[" + k + "].value: it should be the chart's, along the image of its path");
            }
        }
        return comparison.failures();
    }

    private static boolean same(Interval a, Interval b) {
        return a.mid().compareTo(b.mid()) == 0 && a.rad().compareTo(b.rad()) == 0;
    }
}
