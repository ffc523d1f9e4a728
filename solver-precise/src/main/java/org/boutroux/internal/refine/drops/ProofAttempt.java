package org.boutroux.internal.refine.drops;

import java.util.List;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.ShownDigits;
import org.boutroux.certificate.Status;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.claims.CertificatePrinter;
import org.boutroux.internal.proof.claims.DigitCount;
import org.boutroux.internal.proof.claims.SolutionEnclosures;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.BoutrouxEquations;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.Krawczyk;
import org.boutroux.internal.proof.equations.PathDefect;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.internal.refine.newton.Conditioning;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.internal.refine.newton.PrecisionBudget;
import org.boutroux.problem.Problem;

/**
 * A refined iterate, enclosed and printed. Whether the numbers are small enough for the status is still to be checked.
 *
 * @param zeros the zeros' balls in the frame
 * @param bits the working precision
 * @param residual the size of the equations at the iterate
 */
record ProofAttempt(Certificate certificate, SolutionEnclosures enclosures, List<Ball> zeros, int bits, Mag residual) {

    /** For a square system: existence and uniqueness by Krawczyk's test. */
    static ProofAttempt proving(
            Problem problem,
            ProofSetting setting,
            Iterate iterate,
            Conditioning conditioning,
            PrecisionBudget budget,
            int digits) {
        Shape shape = iterate.shape();
        int bits = budget.working(conditioning);
        Mag box = Mag.twoTo(2L - budget.half(conditioning));
        Krawczyk.Proof proof = Krawczyk.prove(setting, shape, iterate.balls(bits), box, bits, Linearisation::hint);
        // A root that is exact in this frame need not be so in the verifier's, which could not then prove its radius.
        List<Ball> zeros = proof.zeros().stream()
                .map(zero -> zero.radius().isZero() ? zero.widen(Mag.twoTo(-64L - bits)) : zero)
                .toList();
        SolutionEnclosures balls = SolutionEnclosures.of(setting, shape, zeros, proof.edges(), proof.periods(), bits);
        CertificatePrinter printer = new CertificatePrinter(setting, balls, digits);
        int exponent = setting.frame().exponent();
        Mag ofFrame = Mag.twoTo(-Decimals.bits(digits + CertificatePrinter.SPARE_IN_ROOTS - 1));
        Status status = shape.hasDrops() ? Status.CERTIFIED_REDUCED : Status.CERTIFIED;
        Mag unit = printer.rootUnit(box.shift(-8).min(ofFrame).shift(exponent));
        Certificate certificate = printer.print(status, unit);
        // T_0 is enclosed over the printed discs, so it may need more of the digits that the roots have.
        ShownDigits shown = DigitCount.of(problem, certificate);
        int missing = digits - Math.min(digits, Math.min(shown.roots(), shown.t0()));
        if (missing > 0) {
            Mag known = balls.zeros().stream().map(Ball::radius).reduce(Mag.twoTo((long) exponent - bits), Mag::max);
            certificate = printer.print(
                    status, unit.shift(-Decimals.bits(missing + 2)).max(known).min(unit));
        }
        CertificatePrinter.requireWithin(certificate, proof.offCentre().shift(exponent), box.shift(exponent));
        return new ProofAttempt(certificate, balls, zeros, bits, proof.residual());
    }

    /**
     * For an overdetermined one: everything is enclosed over balls that reach the printed midpoints, as these are less
     * than a unit from the iterate.
     */
    static ProofAttempt bounding(
            ProofSetting setting, Iterate iterate, Conditioning conditioning, PrecisionBudget budget, int digits) {
        Shape shape = iterate.shape();
        int bits = budget.working(conditioning);
        int exponent = setting.frame().exponent();
        Mag unit = Mag.twoTo(4L - budget.accuracy(conditioning));
        List<Ball> zeros = iterate.balls(bits).stream().map(x -> x.widen(unit)).toList();
        BallDifferential eta = BallDifferential.of(setting, shape, zeros, bits + 32);
        List<Edge> edges = CycleBasis.of(eta);
        List<Ball> periods = BoutrouxEquations.periods(eta, edges, false, bits).stream()
                .map(Equation::value)
                .toList();
        // Twice the defect, so that a proof along another ray, widened once, still fits in the printed intervals.
        Mag defect = PathDefect.of(eta, edges, periods, bits).shift(setting.amplitude() + 1L);
        SolutionEnclosures balls = SolutionEnclosures.of(setting, shape, zeros, edges, periods, bits)
                .widened(defect, bits);
        CertificatePrinter printer = new CertificatePrinter(setting, balls, digits);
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
        return new ProofAttempt(certificate, balls, zeros, bits, residual);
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
