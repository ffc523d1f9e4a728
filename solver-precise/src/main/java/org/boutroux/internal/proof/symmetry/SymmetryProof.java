package org.boutroux.internal.proof.symmetry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.internal.exact.ExpandedNumber;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.claims.CertificateForm;
import org.boutroux.internal.proof.claims.CertificateVerifier;
import org.boutroux.internal.proof.claims.ExactRoots;
import org.boutroux.internal.proof.claims.ExistenceProof;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.NewtonHints;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Problem;

/**
 * Proves from symmetry that the problem as posed has an exact solution of a certificate's form. The steps are those of
 * docs/exact-drops.md: confirm symmetries exactly, solve the unfolded equations, show that the symmetries keep that solution, and
 * conclude that each cluster is one zero and each drop's level is 0. A false or empty answer means "not proved".
 */
public final class SymmetryProof {
    /** The first margin for the condition number, in bits. It is doubled on failure. */
    private static final int FIRST_MARGIN = 32;

    private final PrintedSolution printed;
    private final NewtonHints hints;
    private final UnfoldedEquations equations;
    private final ExpandedNumber centre;

    /** The zeros whose roots are all at the centre, if the rotation keeps the solution. */
    private final Set<Integer> atCentre = new HashSet<>();

    private int margin = FIRST_MARGIN;

    private SymmetryProof(PrintedSolution printed, ExpandedNumber centre, NewtonHints hints) {
        this.printed = printed;
        this.hints = hints;
        this.centre = centre;
        this.equations = new UnfoldedEquations(printed.setting(), printed.shape(), centre);
    }

    /**
     * For a problem with a pole at infinity, and a certificate whose other claims hold.
     *
     * @throws IndeterminateException or an {@code InvalidInputException}, if a step could not be carried out
     */
    public static Optional<ExistenceProof> existence(Problem problem, Certificate certificate, NewtonHints hints) {
        if (!certificate.drops().stream().allMatch(drop -> drop.level().contains(BigDecimal.ZERO))) {
            return Optional.empty();
        }
        PrintedSolution printed = PrintedSolution.of(problem, certificate);
        return new SymmetryProof(printed, printed.problem().centre(), hints).existence(certificate);
    }

    /**
     * If conjugation is proved to keep the solution of a {@code certified} or {@code certified-reduced} certificate, the printed
     * discs whose roots are real. The other roots come in conjugate pairs. The certificate's own claims must hold.
     */
    public static Optional<List<Disc>> realRoots(Problem problem, Certificate certificate, NewtonHints hints) {
        if (certificate.status() == Status.RESIDUALS_CERTIFIED) {
            return Optional.empty();
        }
        PrintedSolution printed = PrintedSolution.of(problem, certificate);
        SymmetryProof proof = new SymmetryProof(printed, ExpandedNumber.ZERO, hints);
        List<Disc> zeros = printed.form().zeros();
        return SymmetryCandidate.of(
                        Isometry.reflection(ExpandedNumber.ZERO, ExpandedNumber.ONE, ExpandedNumber.ONE), printed)
                .filter(g -> g.confirmed() && proof.isPrinted(proof.invariantSolution(List.of(g))))
                .map(g -> IntStream.range(0, zeros.size())
                        .filter(g::fixes)
                        .mapToObj(zeros::get)
                        .toList());
    }

    private Optional<ExistenceProof> existence(Certificate certificate) {
        SymmetrySearch search = new SymmetrySearch(printed, centre);
        Optional<SymmetryCandidate> rotation = search.rotation();
        for (int zero = 0; zero < printed.shape().zeros().size(); zero++) {
            // The roots of an invariant factor that are not at the centre come n at a time.
            int k = equations.degree(zero);
            if (k > 1
                    && rotation.isPresent()
                    && rotation.get().fixes(zero)
                    && k < rotation.get().map.order()) {
                atCentre.add(zero);
            } else if (k > 1 && printed.shape().zeros().get(zero).isDrop()) {
                return Optional.empty();
            }
        }
        ForcedLevels levels = new ForcedLevels(printed, certificate.drops());
        levels.apply(rotation.stream().toList());
        if (!levels.complete()) {
            levels.apply(Stream.concat(rotation.stream(), search.reflections().stream())
                    .toList());
        }
        if (!levels.complete() || (printed.isSquare() && !printed.problem().residuesBalance(residueSigns()))) {
            return Optional.empty();
        }
        Set<SymmetryCandidate> used = new LinkedHashSet<>(levels.used());
        rotation.filter(g -> !atCentre.isEmpty()).ifPresent(used::add);
        UnfoldedSolution solution = invariantSolution(List.copyOf(used));
        if (certificate.status() == Status.RESIDUALS_CERTIFIED) {
            return Optional.of(new ExistenceProof(levels.reasons(), Optional.of(new Roots(solution))));
        }
        return isPrinted(solution)
                ? Optional.of(new ExistenceProof(levels.reasons(), Optional.empty()))
                : Optional.empty();
    }

    /** With no branch point, η's leading coefficient at each pole is the given one times this sign. */
    private List<Integer> residueSigns() {
        BallDifferential eta = printed.eta();
        List<List<Ball>> polar = printed.setting().framedPolar(64);
        List<Integer> signs = new ArrayList<>();
        for (int pole : eta.poles()) {
            Ball ratio = eta.lead().over(polar.get(signs.size()).get(0), 64);
            for (int k = 0; k < eta.places().size(); k++) {
                ratio = k == pole
                        ? ratio
                        : ratio.times(
                                eta.place(pole)
                                        .minus(eta.place(k), 64)
                                        .power(eta.orders().get(k) / 2, 64),
                                64);
            }
            if (ratio.signOfRe() == 0) {
                throw new IndeterminateException("the sign of a residue could not be found");
            }
            signs.add(ratio.signOfRe());
        }
        return signs;
    }

    private Ball framedCentre(int bits) {
        return printed.setting().toFrame(printed.setting().read(centre.expression(), bits), bits);
    }

    /** The solution near the printed one, proved to be kept by these confirmed symmetries. A low precision is tried first. */
    private UnfoldedSolution invariantSolution(List<SymmetryCandidate> symmetries) {
        List<Ball> discs = printed.eta().places().subList(0, printed.eta().zeroCount());
        int degree =
                IntStream.range(0, discs.size()).map(equations::degree).max().orElse(1);
        for (; ; margin *= 2) {
            // In the box a factor's roots are within about 2^−margin of their centre.
            int boxBits = (degree + 1) * margin;
            try {
                UnfoldedSolution solution = solve(discs, boxBits);
                if (symmetries.stream()
                        .allMatch(g -> solution.isKeptBy(g.map.in(printed.setting(), boxBits + 64), g.images))) {
                    return solution;
                }
                throw new IndeterminateException("a symmetry takes the solution out of the box in which it is unique");
            } catch (IndeterminateException e) {
                if (margin > printed.bits()) {
                    throw e;
                }
            }
        }
    }

    private UnfoldedSolution solve(List<Ball> near, int boxBits) {
        if (boxBits > CertificateVerifier.MOST_BITS) {
            throw new IndeterminateException("a multiple root needs too many digits");
        }
        List<Ball> start = IntStream.range(0, near.size())
                .mapToObj(zero -> atCentre.contains(zero) ? framedCentre(boxBits + 2 * margin + 64) : near.get(zero))
                .toList();
        return UnfoldedSolution.near(equations, start, boxBits, margin, hints);
    }

    /** For simple unknowns: the discs hold one solution and so does the box, and either holds the other's. */
    private boolean isPrinted(UnfoldedSolution solution) {
        BallDifferential eta = printed.eta();
        List<Disc> discs = printed.form().zeros();
        return IntStream.range(0, discs.size())
                        .allMatch(k ->
                                solution.centres().get(k).widen(solution.box()).contains(eta.place(k)))
                || IntStream.range(0, discs.size())
                        .allMatch(k -> Decimals.encloses(
                                discs.get(k), printed.setting().toUser(solution.roots(k), printed.bits())));
    }

    /** The invariant solution's roots, refined as far as they are asked for. */
    private final class Roots implements ExactRoots {
        private final UnfoldedSolution first;
        private UnfoldedSolution finest;

        Roots(UnfoldedSolution first) {
            this.first = first;
            this.finest = first;
        }

        @Override
        public Ball enclose(Disc disc, int bits) {
            int zero = CertificateForm.indexOf(disc, printed.form().zeros());
            if (atCentre.contains(zero)) {
                return printed.setting().read(centre.expression(), bits + 32);
            }
            if (!finest.roots(zero).radius().atMost(Mag.twoTo(-bits))) {
                // The roots of a factor of degree k have only 1/k of the bits of its coefficients.
                int degree = IntStream.range(0, first.centres().size())
                        .filter(k -> !atCentre.contains(k))
                        .map(equations::degree)
                        .max()
                        .orElseThrow();
                UnfoldedSolution finer = solve(
                        finest.centres(),
                        Math.max(degree * (bits + 4), margin - first.box().bits()));
                if (!first.isAlso(finer)) {
                    throw new IndeterminateException("refinement left the box in which the solution is unique");
                }
                finest = finer;
            }
            return printed.setting().toUser(finest.roots(zero), bits + 32);
        }
    }
}
