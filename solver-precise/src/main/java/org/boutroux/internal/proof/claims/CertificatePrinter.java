package org.boutroux.internal.proof.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.Status;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.BallPolynomials;
import org.boutroux.internal.proof.equations.Corner;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.Decimals;

/** Prints enclosures as decimal discs that contain them. */
public final class CertificatePrinter {
    /** Digits printed beyond D: more for the roots, from which the coefficients and T_ℓ are worked out. */
    private static final int SPARE = 2;

    public static final int SPARE_IN_ROOTS = 4;

    private final SolutionEnclosures balls;
    private final Frame frame;
    private final int digits;
    private final DigitScales scales;

    public CertificatePrinter(ProofSetting setting, SolutionEnclosures balls, int digits) {
        this.balls = balls;
        this.frame = setting.frame();
        this.digits = digits;
        this.scales = DigitScales.of(
                ProblemExtent.of(setting.given(), setting.parameters()), balls.places(), balls.periods());
    }

    /** The last place of the roots: what the digits ask for, or {@code finest} if that is smaller. */
    public Mag rootUnit(Mag finest) {
        return DigitScales.tolerance(scales.length(), digits + SPARE_IN_ROOTS).min(finest);
    }

    /** The certificate, with the roots printed to a unit of at most {@code rootUnit}. */
    public Certificate print(Status status, Mag rootUnit) {
        int places = Decimals.places(rootUnit);
        int bits = Math.max(0, scales.length().over(rootUnit).bits()) + 64;
        List<Disc> zeros =
                balls.zeros().stream().map(z -> Decimals.disc(z, places)).toList();
        List<Ball> printed =
                zeros.stream().map(disc -> Decimals.ball(disc, bits)).toList();
        // Over the printed discs, so that these hold the values at the midpoints too.
        BallDifferential eta = balls.differential(printed);
        List<Ball> ends = balls.differential(balls.zeros()).places();
        List<Period> periods = new ArrayList<>();
        for (int j = 0; j < balls.edges().size(); j++) {
            Ball period = balls.periods().get(j);
            periods.add(new Period(
                    Decimals.disc(ends.get(balls.edges().get(j).from()), places),
                    Decimals.disc(ends.get(balls.edges().get(j).to()), places),
                    disc(period.mantissa().im().signum() < 0 ? period.negate() : period, scales.period(), SPARE),
                    balls.edges().get(j).corner().map(corner -> exactly(corner, frame))));
        }
        List<Drop> drops = balls.drops().stream()
                .map(drop ->
                        new Drop(drop.kind(), Decimals.disc(balls.at(drop), places), level(confirmable(drop.level()))))
                .toList();
        return new Certificate(
                status,
                digits,
                balls.shape().genus(balls.given().points().size()),
                balls.sRoots(zeros),
                balls.deltaRoots(zeros),
                discs(BallPolynomials.fromRoots(eta.lead(), balls.sRoots(printed), bits)),
                discs(BallPolynomials.fromRoots(Ball.ONE, balls.deltaRoots(printed), bits)),
                periods,
                discs(eta.polar(bits)),
                interval(confirmable(balls.robin()), scales.period().min(scales.potential()), SPARE),
                balls.capacity()
                        .map(capacity -> interval(capacity, scales.length().min(capacity.above()), SPARE)),
                drops,
                balls.poles(eta, bits).stream()
                        .map(pole -> pole.print(digits + SPARE))
                        .toList(),
                Optional.empty());
    }

    /** A corner in the user's coordinate. It is dyadic in the frame, so a decimal holds it exactly. */
    static Disc exactly(Corner corner, Frame frame) {
        Ball offset = corner.at().shift(frame.exponent());
        int places = Math.max(0, -offset.exponent());
        return new Disc(
                frame.centreRe()
                        .add(Decimals.nearest(offset.mantissa().re(), offset.exponent(), places))
                        .stripTrailingZeros(),
                frame.centreIm()
                        .add(Decimals.nearest(offset.mantissa().im(), offset.exponent(), places))
                        .stripTrailingZeros(),
                BigDecimal.ZERO);
    }

    /**
     * Proves that the printed discs lie within {@code box} of the centres, where the solution is unique. Each disc
     * holds the solution, which is {@code offCentre} from them at most, and lies within its own diameter of it.
     */
    public static void requireWithin(Certificate certificate, Mag offCentre, Mag box) {
        List<Disc> roots = new ArrayList<>(certificate.sRoots());
        roots.addAll(certificate.deltaRoots());
        for (Disc root : roots) {
            if (!DigitScales.above(root.rad()).shift(1).plus(offCentre).atMost(box)) {
                throw new IndeterminateException(
                        "the printed discs reach beyond those in which the solution is unique");
            }
        }
    }

    /**
     * With no branch point a value of u is a short sum, which may be exact in this frame and round in the verifier's.
     * A radius of 0 could then not be confirmed.
     */
    private Ball confirmable(Ball u) {
        if (!u.radius().isZero() || balls.shape().genus(balls.given().points().size()) >= 0) {
            return u;
        }
        Mag unit = DigitScales.tolerance(scales.potential().min(scales.length()), digits + SPARE_IN_ROOTS);
        return u.widen(unit.shift(-8));
    }

    // A level that is not 0 keeps some significant digits however small it is.
    private Interval level(Ball level) {
        Mag unit = DigitScales.tolerance(scales.period().min(scales.length()), digits + SPARE_IN_ROOTS);
        return Decimals.interval(
                level,
                places(level, level.excludesZero() ? unit.min(level.below().shift(-20)) : unit));
    }

    private List<Disc> discs(List<Ball> values) {
        return values.stream().map(z -> ofItself(z, digits + SPARE_IN_ROOTS)).toList();
    }

    static Disc ofItself(Ball z, int digits) {
        return Decimals.disc(z, places(z, DigitScales.tolerance(z.above(), digits)));
    }

    private Disc disc(Ball z, Mag scale, int spare) {
        return Decimals.disc(z, places(z, DigitScales.tolerance(scale, digits + spare)));
    }

    private Interval interval(Ball x, Mag scale, int spare) {
        return Decimals.interval(x, places(x, DigitScales.tolerance(scale, digits + spare)));
    }

    /** The places that give this unit, but none beyond the first that the radius spoils. */
    static int places(Ball z, Mag unit) {
        return Decimals.places(unit.max(z.radius()));
    }
}
