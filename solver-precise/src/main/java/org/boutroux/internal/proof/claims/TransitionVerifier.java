package org.boutroux.internal.proof.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Transition;
import org.boutroux.certificate.TransitionBranch;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.NewtonHints;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.ProblemFamily;

/** Proves a transition again from its family and its printed discs, with no search and no trust in its numbers. */
public final class TransitionVerifier {
    private static final int ROUNDS = 3;

    private TransitionVerifier() {}

    /** Throws an {@link IndeterminateException}, led by a field's name, unless every claim is proved. */
    public static void verify(ProblemFamily family, Transition transition, NewtonHints hints) {
        TransitionBranch branch = transition
                .branch()
                .orElseThrow(() -> new IndeterminateException("proof: the branch was not saved; run locate again"));
        Shape shape = shape(family, transition.kind(), branch);
        require(transition.parameter().rad().signum() > 0, "parameter: its radius must be positive");
        String name = family.parameters().get(0);
        Ball parameter = SignChange.whole(transition.parameter());
        ProofSetting setting = setting(family, parameter.midpoint());
        Mag widest = branch.zeros().stream()
                .map(zero -> DigitScales.above(zero.at().rad()))
                .reduce(Mag.ZERO, Mag::max)
                .shift(-setting.frame().exponent());
        int wanted = Math.max(
                Decimals.bits(branch.digits() + 12),
                parameter.above().max(Mag.ONE).over(parameter.radius()).bits());
        for (int round = 1; ; round++) {
            int bits = Math.min(CertificateVerifier.MOST_BITS, round * (wanted + 96 + 20 * setting.order()));
            List<Ball> centres = branch.zeros().stream()
                    .map(zero -> setting.toFrame(CertificateForm.midpoint(zero.at(), bits + setting.offsetBits()), bits)
                            .midpoint())
                    .toList();
            require(
                    centres.stream().allMatch(zero -> zero.above().bits() < 256),
                    "proof.zeros: a zero is out of all proportion to the problem");
            try {
                Mag box = widest.max(Mag.twoTo(32L - bits)).shift(1);
                compare(
                        transition,
                        branch,
                        prove(
                                new SignChange(setting, name, shape, centres, transition.kind(), branch.index(), hints),
                                transition,
                                branch,
                                centres,
                                box,
                                bits));
                return;
            } catch (IndeterminateException e) {
                if (round == ROUNDS) {
                    throw e;
                }
            }
        }
    }

    /** The family at a value of its parameter, in a frame of the proof's own choice. */
    public static ProofSetting setting(ProblemFamily family, Ball parameter) {
        Map<String, Ball> values = Map.of(family.parameters().get(0), parameter);
        return ProofSetting.of(
                family.singularities(),
                values,
                ProblemExtent.of(family.singularities(), values).frame());
    }

    /** A lower bound of 10^−digits of the potential's scale, in the user's units. */
    public static Mag smallLevel(ProofSetting setting, int digits) {
        return DigitScales.tolerance(
                ProblemExtent.of(setting.given(), setting.parameters()).potential(), digits);
    }

    private static SignChange.Proof prove(
            SignChange level, Transition transition, TransitionBranch branch, List<Ball> centres, Mag box, int bits) {
        try {
            return level.prove(transition.parameter(), centres, box, bits, branch.digits());
        } catch (IndeterminateException e) {
            throw new IndeterminateException(
                    "parameter: no transition is proved in this interval, because " + e.getMessage());
        }
    }

    private static void compare(Transition transition, TransitionBranch branch, SignChange.Proof proof) {
        DiscComparison comparison = new DiscComparison();
        comparison.compare(
                "proof.zeros",
                branch.zeros().stream().map(TransitionBranch.EnclosedZero::at).toList(),
                proof.zeros());
        comparison.compare("at", transition.at(), proof.at());
        require(comparison.failures().isEmpty(), String.join("; ", comparison.failures()));
        require(
                transition.status() == proof.status(),
                "status: what is proved is " + proof.status().label());
    }

    /** The branch's form, checked to be that of the family with some drops, and with at most two roots at each zero. */
    public static Shape shape(ProblemFamily family, TransitionBranch branch) {
        List<Shape.Multiplicity> zeros = new ArrayList<>();
        for (TransitionBranch.EnclosedZero zero : branch.zeros()) {
            long roots = (long) zero.stagnation() + zero.delta();
            require(
                    zero.stagnation() >= 0 && zero.delta() >= 0 && roots >= 1 && roots <= 2,
                    "proof.zeros: each must hold one root or two");
            zeros.add(new Shape.Multiplicity(zero.stagnation(), zero.delta()));
        }
        List<Integer> dropped = branch.droppedPoints();
        require(
                dropped.stream()
                                .filter(k -> k >= 0 && k < family.points().size())
                                .distinct()
                                .count()
                        == dropped.size(),
                "proof.dropped_points: these must be different points of E");
        int degree = zeros.stream().mapToInt(Shape.Multiplicity::order).sum() + dropped.size();
        require(
                degree == family.singularities().numeratorDegree()
                        && zeros.stream()
                                        .mapToInt(Shape.Multiplicity::stagnation)
                                        .sum()
                                == family.stagnation(),
                "proof.zeros: their numbers do not fit the problem");
        return new Shape(zeros, dropped);
    }

    /** The same, checked to have a square system and a level of this kind. */
    private static Shape shape(ProblemFamily family, DropKind kind, TransitionBranch branch) {
        Shape shape = shape(family, branch);
        require(
                shape.isRegular(family.points().size()),
                "proof.zeros: each must be a simple or a double zero, and Q no square");
        int index = branch.index();
        require(
                kind == DropKind.DELTA_POINT
                        ? shape.dropped().contains(index)
                        : kind == DropKind.DELTA_DELTA
                                && index >= 0
                                && index < shape.zeros().size()
                                && shape.order(index) == 2,
                "kind: it does not fit the point that proof.index names");
        return shape;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IndeterminateException(otherwise);
        }
    }
}
