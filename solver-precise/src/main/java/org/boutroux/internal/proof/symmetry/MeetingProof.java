package org.boutroux.internal.proof.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.TransitionBranch;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.claims.SignChange;
import org.boutroux.internal.proof.claims.TransitionVerifier;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.Krawczyk;
import org.boutroux.internal.proof.equations.LevelIntegral;
import org.boutroux.internal.proof.equations.NewtonHints;
import org.boutroux.internal.proof.equations.PairedEquations;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.ProblemFamily;

/**
 * Proves that a root of S meets another root or a point of E, for some value of a parameter in an interval.
 *
 * <p>Krawczyk's test on the {@link PairedEquations}, with the parameter as a ball, gives a continuous branch. The meeting is that a complex
 * number vanishes on it: the a of the pair, or the root less the point. If the branch is its own image in a mirror through the meeting,
 * then a is real, and the root less the point is along the mirror. So opposite signs at the two ends prove a zero between them.
 */
public final class MeetingProof {
    /** The box is about the square root of the interval's radius, but need not be smaller than this (empirical). */
    private static final int MOST_BOX_BITS = 400;

    private static final int MOST_BITS = 100_000;
    /** A printed disc is wider than its enclosure by this many bits, to leave room for that of a second proof. */
    private static final int ROOM = 12;

    private final String name;
    private final Interval parameter;
    private final Shape shape;
    private final int index;
    private final ProofSetting over;

    private final PairedEquations equations;
    private final int boxBits;
    private final int bits;

    /**
     * What is proved of the value at which they meet.
     *
     * @param zeros hold the distinct zeros there. Of a pair of roots of S that is not proved to meet, the disc holds the mean.
     * @param status {@code CERTIFIED_REDUCED} if the solution has drops, whose levels are small and not proved to be 0
     */
    public record Proved(List<Ball> zeros, Status status) {
        /** The zeros as they are printed. */
        public List<Disc> discs() {
            return zeros.stream()
                    .map(zero -> Decimals.disc(
                            zero.widen(zero.radius().shift(ROOM)),
                            Decimals.places(zero.radius().shift(-ROOM))))
                    .toList();
        }
    }

    /**
     * States the claim.
     *
     * @param family with a pole at infinity and one parameter
     * @param shape at the meeting, which must fit the family
     * @param index of the zero that meets: two roots of S, one of S and one of Δ, or else one of S that meets the nearest point of E
     */
    public MeetingProof(ProblemFamily family, Interval parameter, Shape shape, int index) {
        this.name = family.parameters().get(0);
        this.parameter = parameter;
        this.shape = shape;
        this.index = index;
        Ball whole = SignChange.whole(parameter);
        this.over = TransitionVerifier.setting(family, whole.midpoint()).with(Map.of(name, whole));
        this.equations = new PairedEquations(shape);
        int resolved = Math.max(
                64,
                Math.min(
                        MOST_BITS,
                        whole.above().max(Mag.ONE).over(whole.radius()).bits()));
        this.boxBits = Math.min(MOST_BOX_BITS, resolved / 2);
        this.bits = resolved + 96 + 20 * over.order();
    }

    /** Proves the claims of a saved meeting again, or throws an {@link IndeterminateException} that is led by a field's name. */
    public static void verify(
            ProblemFamily family, Interval parameter, Status status, TransitionBranch branch, NewtonHints hints) {
        Shape shape = TransitionVerifier.shape(family, branch);
        if (parameter.rad().signum() <= 0
                || branch.index() < 0
                || branch.index() >= shape.zeros().size()
                || shape.zeros().get(branch.index()).stagnation() == 0) {
            throw new IndeterminateException(
                    "parameter, proof.index: the radius must be positive, and the index that of a root of S");
        }
        List<Disc> discs =
                branch.zeros().stream().map(TransitionBranch.EnclosedZero::at).toList();
        Proved proved;
        try {
            proved = new MeetingProof(family, parameter, shape, branch.index()).prove(discs, branch.digits(), hints);
        } catch (IndeterminateException e) {
            throw new IndeterminateException(
                    "parameter: no meeting is proved in this interval, because " + e.getMessage());
        }
        for (int k = 0; k < discs.size(); k++) {
            if (!Decimals.encloses(discs.get(k), proved.zeros.get(k))) {
                throw new IndeterminateException(
                        "proof.zeros[" + k + "]: the true value is not proved to lie in the printed disc");
            }
        }
        if (status != proved.status) {
            throw new IndeterminateException("status: what is proved is " + proved.status.label());
        }
    }

    /**
     * The proof.
     *
     * @param near the zeros, in the user's coordinate. Only their midpoints are used, and nothing is assumed of them.
     * @param digits the level of each drop must be below 10^−digits of the potential's scale
     * @throws IndeterminateException if it does not close
     */
    public Proved prove(List<Disc> near, int digits, NewtonHints hints) {
        List<Ball> centres = equations.unknowns(near.stream()
                .map(z -> over.toFrame(Decimals.ball(z.re(), z.im(), bits + over.offsetBits()), bits)
                        .midpoint())
                .toList());
        if (centres.stream().anyMatch(zero -> zero.above().bits() > 256)) {
            throw new IndeterminateException("a zero is out of all proportion to the problem");
        }
        List<Edge> edges =
                CycleBasis.of(equations.differential(over, PairedEquations.surroundings(centres, boxBits), bits));
        List<Equation> slopes = equations.over(over, centres, edges, boxBits, Math.min(bits, 2 * boxBits + 32));
        Function<ProofSetting, List<Ball>> solve =
                there -> solution(equations.at(there, centres, edges, bits), slopes, centres, hints);
        List<Ball> branch = solve.apply(over);
        List<FamilyMirror> mirrors = FamilyMirror.of(over, shape, branch, centres, Mag.twoTo(-boxBits), bits);
        OptionalInt point = shape.order(index) > 2
                ? OptionalInt.empty()
                : OptionalInt.of(nearestPoint(over, shape, branch.get(index)));
        FamilyMirror through = mirrors.stream()
                .filter(mirror ->
                        mirror.images().get(index) == index && point.stream().allMatch(mirror::holdsPoint))
                .findFirst()
                .orElseThrow(() -> new IndeterminateException(
                        "no horizontal or vertical mirror through the meeting is proved to keep the family"));
        int product = 1;
        for (int side : new int[] {-1, 1}) {
            // The same centres and box, so that the solution at an end is the branch's own.
            ProofSetting there = over.with(Map.of(name, SignChange.end(parameter, side)));
            List<Ball> end = solve.apply(there);
            Ball apart = point.isEmpty()
                    ? equations.parting(end, index)
                    : end.get(index).minus(there.framedPoints(bits).get(point.getAsInt()), bits);
            product *= (point.isEmpty() || through.horizontal() ? apart : apart.im()).signOfRe();
        }
        if (product != -1) {
            throw new IndeterminateException("what parts them could not be proved to change sign");
        }
        for (int zero : IntStream.range(0, shape.zeros().size())
                .filter(k -> shape.order(k) == 3)
                .toArray()) {
            if (mirrors.stream().noneMatch(mirror -> mirror.images().get(index) == zero)) {
                throw new IndeterminateException(
                        "a root of S is near a root of Δ elsewhere too, and not at a mirror image of this place");
            }
        }
        return new Proved(
                branch.subList(0, shape.zeros().size()).stream()
                        .map(zero -> over.toUser(zero, bits))
                        .toList(),
                status(branch, digits));
    }

    private List<Ball> solution(List<Equation> values, List<Equation> slopes, List<Ball> centres, NewtonHints hints) {
        Krawczyk.Step step = Krawczyk.test(values, slopes, Mag.twoTo(-boxBits), boxBits, bits, hints, k -> "a root");
        return IntStream.range(0, centres.size())
                .mapToObj(k -> centres.get(k)
                        .plus(step.delta().get(k), bits + 64)
                        .widen(step.radius().max(Mag.twoTo(-bits))))
                .toList();
    }

    /** Of the points of E that have not dropped out. */
    public static int nearestPoint(ProofSetting setting, Shape shape, Ball zero) {
        List<Ball> points = setting.framedPoints(128);
        return IntStream.range(0, points.size())
                .filter(k -> !shape.dropped().contains(k))
                .boxed()
                .min(Comparator.comparing(k -> points.get(k).distanceAbove(zero)))
                .orElseThrow(() -> new IndeterminateException("there is no point of E to meet"));
    }

    private Status status(List<Ball> branch, int digits) {
        List<Ball> drops = new ArrayList<>(
                shape.dropped().stream().map(over.framedPoints(bits)::get).toList());
        IntStream.range(0, shape.zeros().size())
                .filter(k -> shape.zeros().get(k).delta() == 2)
                .forEach(k -> drops.add(branch.get(k)));
        Mag small = TransitionVerifier.smallLevel(over, digits);
        for (Ball drop : drops) {
            Ball level = LevelIntegral.at(equations.differential(over, branch, bits), drop, bits)
                    .shift(over.amplitude());
            if (level.excludesZero() || !level.above().atMost(small)) {
                throw new IndeterminateException("a genus drop on this branch is only apparent");
            }
        }
        return drops.isEmpty() ? Status.CERTIFIED : Status.CERTIFIED_REDUCED;
    }
}
