package org.boutroux.internal.refine.newton;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.boutroux.flow.Form;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.refine.linear.Apfloats;

/** A guess at the zeros of a shape, in the frame. */
public record Iterate(Shape shape, List<Apcomplex> zeros) {
    public Iterate {
        zeros = List.copyOf(zeros);
    }

    public static Iterate of(Form form) {
        return of(
                Shape.of(form),
                form.zeros().stream()
                        .map(zero -> Ball.near(
                                new RoughComplex(zero.at().getReal(), zero.at().getImaginary())))
                        .toList(),
                128);
    }

    /** At the balls' midpoints, to 2^−bits. */
    public static Iterate of(Shape shape, List<Ball> zeros, int bits) {
        int places = Decimals.places(Mag.twoTo(-bits));
        return new Iterate(
                shape,
                zeros.stream().map(zero -> Apfloats.complex(zero, places)).toList());
    }

    /** Exact balls within about 2^−bits of the zeros. */
    public List<Ball> balls(int bits) {
        return zeros.stream()
                .map(zero -> Apfloats.ball(zero, bits + 32).midpoint())
                .toList();
    }

    Iterate plus(List<Apcomplex> step) {
        List<Apcomplex> moved = new ArrayList<>();
        for (int k = 0; k < zeros.size(); k++) {
            moved.add(zeros.get(k).add(step.get(k)));
        }
        return new Iterate(shape, moved);
    }

    /**
     * For each zero, its distance to the nearest place whose meeting with it makes the equations singular, or 1 if that
     * is less. A zero of even order passes through a point of E unharmed.
     */
    static List<Mag> gaps(BallDifferential eta) {
        List<Mag> gaps = new ArrayList<>();
        int zeroCount = eta.zeroCount();
        for (int k = 0; k < zeroCount; k++) {
            Mag gap = Mag.ONE;
            for (int j = 0; j < eta.places().size(); j++) {
                boolean unharmed = eta.orders().get(k) % 2 == 0 && eta.orders().get(j) == -1;
                gap = j == k || unharmed ? gap : gap.min(eta.place(k).distanceAbove(eta.place(j)));
            }
            gaps.add(gap);
        }
        return gaps;
    }
}
