package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;

/**
 * A square system for a shape whose zeros have order at most 4.
 *
 * <p>A zero of order 3 or 4 at c is one complex unknown short, and gets a second, a. With t = ζ − c, its factor of η becomes t² − a for
 * the order 4, which is any pair of roots of S. For the order 3 it becomes (t² − a)/√t, which has a simple pole of Q that the problem
 * lacks. In both cases a = 0 gives the zero back. The unknowns are the places of all zeros, and then each such a.
 */
public final class PairedEquations {
    /** As a zero of order −1, the extra pole must follow the true zeros. Then it is taken for one more point of E. */
    private static final Shape.Multiplicity POLE = new Shape.Multiplicity(0, -1);

    private final Shape folded;
    private final List<Integer> simple;
    private final List<Integer> paired;
    private final List<Integer> triple;
    private final Shape shape;

    public PairedEquations(Shape folded) {
        this.folded = folded;
        this.simple = ofOrder(1, 2);
        this.paired = ofOrder(3, 4);
        this.triple = ofOrder(3, 3);
        if (simple.size() + paired.size() < folded.zeros().size()) {
            throw new IndeterminateException("more than two roots meet");
        }
        List<Shape.Multiplicity> zeros =
                new ArrayList<>(simple.stream().map(folded.zeros()::get).toList());
        zeros.addAll(Collections.nCopies(2 * paired.size(), new Shape.Multiplicity(1, 0)));
        zeros.addAll(Collections.nCopies(triple.size(), POLE));
        this.shape = new Shape(zeros, folded.dropped());
    }

    private List<Integer> ofOrder(int least, int most) {
        return IntStream.range(0, folded.zeros().size())
                .filter(k -> folded.order(k) >= least && folded.order(k) <= most)
                .boxed()
                .toList();
    }

    /** The unknowns with the zeros at these places, and each a at 0. */
    public List<Ball> unknowns(List<Ball> places) {
        return Stream.concat(places.stream(), paired.stream().map(zero -> Ball.ZERO))
                .toList();
    }

    /** The a of a zero of order 3 or 4. */
    public Ball parting(List<Ball> unknowns, int zero) {
        return unknowns.get(folded.zeros().size() + paired.indexOf(zero));
    }

    private List<Ball> roots(List<Ball> unknowns, int bits) {
        List<Ball> roots = new ArrayList<>(simple.stream().map(unknowns::get).toList());
        for (int zero : paired) {
            Ball half = SquareRoot.upToSign(parting(unknowns, zero), bits);
            roots.add(unknowns.get(zero).plus(half, bits));
            roots.add(unknowns.get(zero).minus(half, bits));
        }
        triple.forEach(zero -> roots.add(unknowns.get(zero)));
        return roots;
    }

    /** η, for all unknowns in these balls. */
    public BallDifferential differential(ProofSetting setting, List<Ball> unknowns, int bits) {
        return BallDifferential.of(
                setting, shape, roots(unknowns, bits + SegmentFactors.GUARD), bits + SegmentFactors.GUARD);
    }

    /** The equations, without gradients. They are symmetric in each pair of roots, and so holomorphic in a. */
    public List<Equation> at(ProofSetting setting, List<Ball> unknowns, List<Edge> edges, int bits) {
        List<Equation> equations = BoutrouxEquations.evaluate(
                setting, shape, roots(unknowns, bits + SegmentFactors.GUARD), edges, false, bits);
        if (equations.size() != 2 * unknowns.size()) {
            throw new IndeterminateException("Q has no branch point, which makes the equations overdetermined");
        }
        return equations;
    }

    /** The equations at exact unknowns, with the difference quotients over a step of 2^−stepBits in place of the gradients. */
    public List<Equation> differences(
            ProofSetting setting, List<Ball> unknowns, List<Edge> edges, int stepBits, int bits) {
        List<Equation> here = at(setting, unknowns, edges, bits);
        List<List<Equation>> there = new ArrayList<>();
        for (int k = 0; k < unknowns.size(); k++) {
            List<Ball> moved = new ArrayList<>(unknowns);
            moved.set(k, moved.get(k).plus(Ball.ONE.shift(-stepBits), bits + SegmentFactors.GUARD));
            there.add(at(setting, moved, edges, bits));
        }
        return IntStream.range(0, here.size())
                .mapToObj(j -> new Equation(
                        here.get(j).value(),
                        there.stream()
                                .map(column -> column.get(j)
                                        .value()
                                        .minus(here.get(j).value(), bits)
                                        .shift(stepBits))
                                .toList()))
                .toList();
    }

    /** The discs about the centres on which {@link #over} needs the equations, and so the edges, to hold. */
    public static List<Ball> surroundings(List<Ball> centres, int boxBits) {
        return centres.stream().map(centre -> centre.widen(reach(boxBits))).toList();
    }

    /** ρ. A pair's roots are known to √ρ on these discs, and the gradients' error is about b/ρ^(3/2). Both must be small. */
    private static Mag reach(int boxBits) {
        return Mag.twoTo(-2L * boxBits / 5);
    }

    /**
     * The equations at exact centres, with gradients that hold on the discs of radius b = 2^−boxBits about them.
     *
     * <p>Let |f − f(centres)| ≤ M on the discs of radius ρ ≥ 4b. By Cauchy's estimate a difference quotient over the step b is within
     * Mb/(ρ(ρ − b)) ≤ 2Mb/ρ² of the derivative at the centres. On the discs of radius ρ/2 that derivative is at most 2M/ρ, so by
     * Schwarz's lemma it moves by at most (4M/ρ)·b/(ρ/2) = 8Mb/ρ² on those of radius b.
     */
    public List<Equation> over(ProofSetting setting, List<Ball> centres, List<Edge> edges, int boxBits, int bits) {
        if (boxBits < 4) {
            throw new IllegalArgumentException("the box is too wide");
        }
        List<Equation> quotients = differences(setting, centres, edges, boxBits, bits);
        List<Equation> around = at(setting, surroundings(centres, boxBits), edges, Math.min(bits, boxBits));
        List<Equation> equations = new ArrayList<>();
        for (int j = 0; j < around.size(); j++) {
            Ball value = quotients.get(j).value();
            Mag error = around.get(j)
                    .value()
                    .distanceAbove(value)
                    .times(10)
                    .shift(-boxBits)
                    .over(reach(boxBits))
                    .over(reach(boxBits));
            equations.add(new Equation(
                    value,
                    quotients.get(j).gradient().stream()
                            .map(slope -> slope.widen(error))
                            .toList()));
        }
        return equations;
    }
}
