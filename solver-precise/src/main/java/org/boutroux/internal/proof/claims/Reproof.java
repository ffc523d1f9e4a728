package org.boutroux.internal.proof.claims;

import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Status;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.Krawczyk;
import org.boutroux.internal.proof.equations.NewtonHints;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.jspecify.annotations.Nullable;

/** The zeros that a certificate speaks of, enclosed again from its printed discs as tightly as is asked. */
final class Reproof {
    private final CertificateForm reading;
    private final NewtonHints hints;
    private final boolean atMidpoints;
    private final Optional<ExactRoots> exact;
    private final Mag widest;
    private Krawczyk.@Nullable Proof proof;
    private List<Ball> unique = List.of();

    Reproof(CertificateForm reading, Certificate certificate, NewtonHints hints) {
        this(reading, certificate, Optional.empty(), hints);
    }

    /** If an exact solution's roots are given, they are the zeros. */
    Reproof(CertificateForm reading, Certificate certificate, Optional<ExactRoots> exact, NewtonHints hints) {
        this.exact = exact;
        this.reading = reading;
        this.hints = hints;
        this.atMidpoints = certificate.status() == Status.RESIDUALS_CERTIFIED && exact.isEmpty();
        this.widest = reading.zeros().stream()
                .map(disc -> DigitScales.above(disc.rad()))
                .reduce(Mag.ZERO, Mag::max)
                .shift(-reading.setting().frame().exponent());
    }

    /** Whether the zeros are the printed midpoints, which need solve nothing exactly. */
    boolean atMidpoints() {
        return atMidpoints;
    }

    /** The bits to which the roots are printed, in the frame. */
    int printedBits() {
        return Math.min(-widest.bits(), reading.printedBits());
    }

    /** Balls in the frame, worked out with this many bits. Each call may start from the last one's. */
    List<Ball> zeros(int bits) {
        ProofSetting setting = reading.setting();
        if (exact.isPresent()) {
            return reading.zeros().stream()
                    .map(disc -> setting.toFrame(exact.get().enclose(disc, bits), bits + 32))
                    .toList();
        }
        List<Ball> midpoints = reading.midpoints(bits + 32);
        if (atMidpoints) {
            return midpoints;
        }
        Krawczyk.Proof last = proof;
        if (last == null) {
            // The box holds every printed disc, so the solution is unique in them.
            Mag box = widest.plus(radius(midpoints)).max(Mag.twoTo(32L - bits)).shift(1);
            unique = midpoints.stream().map(x -> x.midpoint().widen(box)).toList();
            last = Krawczyk.prove(setting, reading.shape(), midpoints, box, bits, hints);
        } else {
            Mag box = radius(last.zeros()).max(Mag.twoTo(32L - bits)).shift(1);
            last = Krawczyk.prove(setting, reading.shape(), last.zeros(), box, bits, hints);
            for (int k = 0; k < unique.size(); k++) {
                if (!unique.get(k).contains(last.zeros().get(k))) {
                    throw new IndeterminateException("refinement left the discs in which the solution is unique");
                }
            }
        }
        proof = last;
        return last.zeros();
    }

    /** The period along the segment between two places, if the last proof enclosed it. */
    @Nullable
    Ball period(int from, int to) {
        Krawczyk.Proof last = proof;
        for (int j = 0; last != null && j < last.edges().size(); j++) {
            if (last.edges().get(j).from() == Math.min(from, to)
                    && last.edges().get(j).to() == Math.max(from, to)
                    && last.edges().get(j).corner().isEmpty()) {
                return last.periods().get(j);
            }
        }
        return null;
    }

    private static Mag radius(List<Ball> balls) {
        return balls.stream().map(Ball::radius).reduce(Mag.ZERO, Mag::max);
    }
}
