package org.boutroux.reduced.internal;

import java.util.List;
import java.util.stream.Stream;
import org.boutroux.ball.internal.Ball;
import org.boutroux.ball.internal.Decimals;
import org.boutroux.ball.internal.IndeterminateException;
import org.boutroux.ball.internal.Mag;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.newton.internal.Budget;
import org.boutroux.newton.internal.Conditioning;
import org.boutroux.newton.internal.Iterate;
import org.boutroux.proof.internal.Cycles;
import org.boutroux.proof.internal.Differential;
import org.boutroux.proof.internal.Edge;
import org.boutroux.proof.internal.Equation;
import org.boutroux.proof.internal.Equations;
import org.boutroux.proof.internal.Krawczyk;
import org.boutroux.proof.internal.Setting;
import org.boutroux.proof.internal.Shape;
import org.boutroux.statement.internal.Enclosures;
import org.boutroux.statement.internal.Printer;

/**
 * A refined iterate, enclosed and printed. Whether the numbers are small enough for the status is still to be checked.
 *
 * @param zeros the zeros' balls in the frame
 * @param bits the working precision
 * @param residual the size of the equations at the iterate
 */
record Attempt(Certificate certificate, Enclosures enclosures, List<Ball> zeros, int bits, Mag residual) {

    /** For a square system: existence and uniqueness by Krawczyk's test. */
    static Attempt proving(Setting setting, Iterate iterate, Conditioning conditioning, Budget budget, int digits) {
        Shape shape = iterate.shape();
        int bits = budget.working(conditioning);
        Mag box = Mag.twoTo(2L - budget.half(conditioning));
        Krawczyk.Proof proof = Krawczyk.prove(setting, shape, iterate.balls(bits), box, bits);
        Enclosures balls = Enclosures.of(setting, shape, proof.zeros(), proof.edges(), proof.periods(), bits);
        Printer printer = new Printer(setting, balls, digits);
        int exponent = setting.frame().exponent();
        Mag ofFrame = Mag.twoTo(-Decimals.bits(digits + Printer.SPARE_IN_ROOTS - 1));
        Certificate certificate = printer.print(
                shape.hasDrops() ? Status.CERTIFIED_REDUCED : Status.CERTIFIED,
                printer.rootUnit(box.shift(-8).min(ofFrame).shift(exponent)));
        Printer.requireWithin(certificate, proof.offCentre().shift(exponent), box.shift(exponent));
        return new Attempt(certificate, balls, proof.zeros(), bits, proof.residual());
    }

    /**
     * For an overdetermined one: everything is enclosed over balls that reach the printed midpoints, as these are less
     * than a unit from the iterate.
     */
    static Attempt bounding(Setting setting, Iterate iterate, Conditioning conditioning, Budget budget, int digits) {
        Shape shape = iterate.shape();
        int bits = budget.working(conditioning);
        int exponent = setting.frame().exponent();
        Mag unit = Mag.twoTo(4L - budget.accuracy(conditioning));
        List<Ball> zeros = iterate.balls(bits).stream().map(x -> x.widen(unit)).toList();
        Differential eta = Differential.of(setting, shape, zeros, bits + 32);
        List<Edge> edges = Cycles.of(eta);
        List<Ball> periods = Equations.periods(eta, edges, false, bits).stream()
                .map(Equation::value)
                .toList();
        Enclosures balls = Enclosures.of(setting, shape, zeros, edges, periods, bits);
        Printer printer = new Printer(setting, balls, digits);
        Certificate certificate =
                printer.print(Status.RESIDUALS_CERTIFIED, printer.rootUnit(unit.shift(exponent - 1L)));
        for (Disc root : Stream.concat(certificate.sRoots().stream(), certificate.deltaRoots().stream())
                .toList()) {
            Ball user = Decimals.ball(root.re(), root.im(), bits + 32 + setting.offsetBits());
            Ball midpoint = setting.toFrame(user, bits + 32);
            if (zeros.stream().noneMatch(zero -> zero.contains(midpoint))) {
                throw new IndeterminateException("a printed root lies outside the ball over which it was bounded");
            }
        }
        Mag residual = periods.stream().map(p -> p.re().above()).reduce(Mag.ZERO, Mag::max);
        return new Attempt(certificate, balls, zeros, bits, residual);
    }

    /** The same numbers, claiming nothing of the problem as posed. */
    Certificate forComparison() {
        Certificate c = certificate;
        return new Certificate(
                Status.APPROXIMATE,
                c.digits(),
                c.genus(),
                c.sRoots(),
                c.deltaRoots(),
                c.sCoefficients(),
                c.deltaCoefficients(),
                c.periods(),
                c.polar(),
                c.robin(),
                c.capacity(),
                c.drops());
    }
}
