package org.boutroux.internal.proof.claims;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.FarField;
import org.boutroux.internal.proof.equations.HarmonicPotential;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Expression;

/**
 * Encloses |u| at given points for a verified certificate. Each level aims at D digits of the periods' scale and,
 * beside a branch point, at D digits of itself. Only the aim depends on the precisions chosen here.
 */
public final class PointLevels {
    private static final int ROUNDS = 4;

    /** The most bits spent on a small distance from a point of E, and from a zero, which must be proved again. */
    private static final int NEAR_POINT = 1 << 13;

    private static final int NEAR_ZERO = 1100;

    /** Bits that the working precision has to spare. */
    private static final int SPARE = 32;

    private final CertificateForm reading;
    private final ProofSetting setting;
    private final Reproof reproof;
    private final Certificate certificate;
    private final Mag unit;
    private final Mag pathDefect;
    private final int bits;
    private final HarmonicPotential potential;
    private final FarField farField;
    private List<Ball> zeros;
    private int zeroBits;

    /** The path defect is in the user's units. */
    PointLevels(CertificateForm reading, Reproof reproof, Certificate certificate, Mag pathDefect, int bits) {
        DigitScales scales = StatusConditions.scales(reading, StatusConditions.printedPeriods(certificate));
        this.reading = reading;
        this.setting = reading.setting();
        this.reproof = reproof;
        this.certificate = certificate;
        this.unit = DigitScales.tolerance(scales.period().min(scales.potential()), certificate.digits() + 2);
        this.pathDefect = pathDefect;
        this.bits = bits;
        this.zeros = reproof.zeros(bits);
        this.zeroBits = bits;
        this.potential = new HarmonicPotential(setting, reading.shape(), zeros, bits);
        this.farField = new FarField(potential.differential(), bits);
    }

    /**
     * The level at one point. Not for use by several threads.
     *
     * @throws IndeterminateException if it could not be enclosed; other points may still be asked for
     */
    public Interval at(Expression point) {
        Ball zeta = inFrame(point, bits);
        int growth = Math.max(0, zeta.above().bits()) * (setting.order() + 1);
        if (growth > CertificateVerifier.MOST_BITS) {
            throw new IndeterminateException("the point is so far away that its level has too many digits");
        }
        boolean far = !potential.differential().branchPoints().isEmpty() && farField.covers(zeta);
        return print(far ? bySeries(point, bits + growth + SPARE) : byPath(point, zeta, growth));
    }

    /** The same level, if it needs no more precision than the proof had. Safe for several threads, though not beside {@link #at}. */
    public Optional<Interval> plainlyAt(Expression point) {
        Ball zeta = inFrame(point, bits);
        if (Math.max(0, zeta.above().bits()) * (setting.order() + 1L) > SPARE
                || lost(zeta, potential.differential().places()) > 0
                || (!potential.differential().branchPoints().isEmpty() && farField.covers(zeta))) {
            return Optional.empty();
        }
        return Optional.of(potential.level(zeta))
                .filter(level -> level.radius().atMost(unit))
                .map(this::print);
    }

    private Interval print(Ball alongOnePath) {
        Ball level = alongOnePath.widen(pathDefect);
        Mag own = level.excludesZero() ? DigitScales.tolerance(level.below(), certificate.digits() + 2) : unit;
        return Decimals.interval(level, CertificatePrinter.places(level, unit.min(own)));
    }

    /** The first interval, widened if need be to hold the second. */
    public static Interval covering(Interval first, Interval second) {
        BigDecimal reach = first.mid().subtract(second.mid()).abs().add(second.rad());
        return reach.compareTo(first.rad()) <= 0
                ? first
                : new Interval(first.mid(), reach.round(new MathContext(2, RoundingMode.UP)));
    }

    private Ball inFrame(Expression point, int precision) {
        Ball z = setting.read(point, precision);
        return setting.toFrame(
                z, precision + Math.max(0, z.above().bits() - setting.frame().exponent()));
    }

    // A solution's polar part is the problem's. That of the Q at the midpoints follows from them without a proof.
    private Ball bySeries(Expression point, int fine) {
        List<Ball> polar = reproof.atMidpoints()
                ? BallDifferential.of(setting, reading.shape(), reading.midpoints(fine), fine)
                        .polar(fine)
                : setting.framedTimes(fine);
        return farField.signed(inFrame(point, fine), polar, fine).absRe().shift(setting.amplitude());
    }

    private Ball byPath(Expression point, Ball zeta, int growth) {
        int extra = lostBesideZero(point, zeta);
        int pointExtra = Math.max(extra, lostBesidePoint(point, zeta));
        // The path to a point beside a pole is graded down to that distance. One at the pole is refused at once.
        BallDifferential eta = potential.differential();
        int besidePole = pointExtra < NEAR_POINT
                        && lost(zeta, eta.poles().stream().map(eta::place).toList()) > 0
                ? pointExtra
                : 0;
        for (int round = 1; ; round++) {
            int work =
                    Math.min(CertificateVerifier.MOST_BITS, round * bits + (growth > SPARE ? growth : 0) + besidePole);
            try {
                Ball level = work + pointExtra == bits
                        ? potential.level(zeta)
                        : new HarmonicPotential(setting, reading.shape(), zeros(work + extra), work, work + pointExtra)
                                .level(inFrame(point, work + pointExtra));
                if (round == ROUNDS || level.radius().atMost(unit)) {
                    return level;
                }
            } catch (IndeterminateException e) {
                if (round == ROUNDS) {
                    throw e;
                }
            }
        }
    }

    private int lostBesidePoint(Expression point, Ball zeta) {
        int lost = lost(
                zeta,
                potential
                        .differential()
                        .places()
                        .subList(zeros.size(), potential.differential().places().size()));
        int tried = bits;
        while (lost > NEAR_POINT && tried < NEAR_POINT) {
            tried *= 4;
            lost = lost(inFrame(point, tried), setting.framedPlaces(tried));
        }
        return Math.min(NEAR_POINT, lost);
    }

    private int lostBesideZero(Expression point, Ball zeta) {
        int lost = lost(zeta, oddZeros(zeros));
        // Under a path defect no small level has digits of its own.
        if (!pathDefect.isZero()) {
            return 0;
        }
        int tried = bits;
        while (lost > NEAR_ZERO && tried < NEAR_ZERO) {
            tried = Math.min(bits + NEAR_ZERO, 3 * tried);
            lost = lost(inFrame(point, tried), oddZeros(zeros(tried)));
        }
        return lost > NEAR_ZERO ? 0 : lost;
    }

    private List<Ball> oddZeros(List<Ball> all) {
        return IntStream.range(0, all.size())
                .filter(k -> reading.shape().order(k) % 2 == 1)
                .mapToObj(all::get)
                .toList();
    }

    /** The bits that cancel in the distance from ζ to the nearest place: 0 if they are few, and huge if all do. */
    private static int lost(Ball zeta, List<Ball> places) {
        int lost = -places.stream()
                .map(zeta::distanceBelow)
                .reduce(Mag.ONE, Mag::min)
                .bits();
        return lost > SPARE ? lost : 0;
    }

    private List<Ball> zeros(int precision) {
        if (precision > zeroBits) {
            // Half as much again, so that points that come ever closer do not each ask for a proof.
            int raised = Math.max(precision, zeroBits + zeroBits / 2);
            zeros = reproof.zeros(raised);
            zeroBits = raised;
        }
        return zeros;
    }
}
