package org.boutroux.internal.proof.claims;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.ResidueTheorem.ClosingEdge;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.Corner;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.equations.TreeContinuation;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.proof.quadrature.ParallelWork;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/**
 * The periods that a proof has enclosed, each on the sheet of its edge. With one more edge they give the left side of the
 * residue theorem.
 *
 * @param zeros the zeros' balls in the frame
 * @param deltaRoots for each printed root of Δ, its index among the zeros
 * @param edges a tree through all but one of the branch points
 * @param periods in the user's units
 */
public record PeriodTree(
        ProofSetting setting,
        Shape shape,
        List<Ball> zeros,
        List<Integer> deltaRoots,
        List<Edge> edges,
        List<Ball> periods,
        int bits) {
    private static final int SPARE = 2;

    /**
     * Σ ±P_j/(2πi), which is T_0 less the signed residues.
     *
     * @param poleSigns for each finite pole, the sign of its polar part on the branch that is continued from infinity
     */
    public record Sum(Disc value, List<Integer> poleSigns, Optional<ClosingEdge> closingEdge) {}

    /** For a certificate that is printed from these enclosures. */
    public static PeriodTree of(ProofSetting setting, SolutionEnclosures balls, List<Ball> zeros, int bits) {
        List<Integer> indices = IntStream.range(0, zeros.size()).boxed().toList();
        return new PeriodTree(
                setting, balls.shape(), zeros, balls.deltaRoots(indices), balls.edges(), balls.periods(), bits);
    }

    /**
     * The sum, printed to this many digits of the largest period. There is none if infinity is a branch point: a loop round
     * the tree then closes only after two turns, which cancel.
     *
     * @param stated the closing edge; without one, the last branch point is joined to its nearest neighbour
     * @throws IndeterminateException if the tree is not proved to be plane, or its last period cannot be enclosed
     */
    public Optional<Sum> sum(Optional<ClosingEdge> stated, int digits) {
        BallDifferential eta = BallDifferential.of(setting, shape, zeros, bits + 32);
        if (eta.branchesAtInfinity()) {
            return Optional.empty();
        }
        List<Integer> branch = new ArrayList<>(deltaRoots);
        eta.branchPoints().stream().filter(k -> k >= zeros.size()).forEach(branch::add);
        Optional<Edge> closing = stated.map(edge -> read(edge, eta, branch)).or(() -> nearest(eta));
        List<Edge> tree = new ArrayList<>(edges);
        closing.ifPresent(tree::add);
        TreeContinuation continuation = new TreeContinuation(eta, tree);
        List<Ball> values = new ArrayList<>(periods);
        closing.ifPresent(edge -> values.add(
                edge.period(eta, false, QuadratureAccuracy.of(bits)).value().shift(setting.amplitude())));
        List<Integer> sides =
                ParallelWork.map(tree.size(), 512L * tree.size() * tree.size(), j -> continuation.sign(tree.get(j)));
        Ball sum = Ball.ZERO;
        Mag largest = Mag.ZERO;
        for (int j = 0; j < tree.size(); j++) {
            sum = sum.plus(values.get(j).times(Ball.of(sides.get(j)), bits + 32), bits + 32);
            largest = largest.max(values.get(j).above());
        }
        sum = sum.over(ElementaryFunctions.pi(bits + 32).shift(1).timesI(), bits + 32);
        List<List<Ball>> polar = setting.userPolar(64);
        List<Integer> signs = IntStream.range(0, polar.size())
                .mapToObj(j ->
                        continuation.signAtPole(eta.poles().get(j), polar.get(j).get(0)))
                .toList();
        Mag unit = DigitScales.tolerance(largest.shift(-3), digits + SPARE);
        return Optional.of(new Sum(
                Decimals.disc(sum, tree.isEmpty() ? 0 : CertificatePrinter.places(sum, unit)),
                signs,
                stated.or(() -> closing.map(edge -> new ClosingEdge(
                        branch.indexOf(edge.from()),
                        branch.indexOf(edge.to()),
                        edge.corner().map(corner -> CertificatePrinter.exactly(corner, setting.frame())))))));
    }

    /** The branch points that no edge reaches: one, or both if there are only two. */
    private List<Integer> loose(BallDifferential eta) {
        List<Integer> loose = new ArrayList<>(eta.branchPoints());
        edges.forEach(edge -> loose.removeAll(List.of(edge.from(), edge.to())));
        return loose;
    }

    /** A leaf of a shortest tree is joined to its nearest neighbour, so this completes the tree of {@link CycleBasis}. */
    private Optional<Edge> nearest(BallDifferential eta) {
        return loose(eta).stream()
                .findFirst()
                .flatMap(last -> eta.branchPoints().stream()
                        .filter(k -> !k.equals(last))
                        .min(Comparator.comparing(k -> eta.place(k).distanceAbove(eta.place(last))))
                        .map(k -> Edge.of(eta, Math.min(k, last), Math.max(k, last))));
    }

    private Edge read(ClosingEdge edge, BallDifferential eta, List<Integer> branch) {
        if (Math.min(edge.from(), edge.to()) < 0
                || Math.max(edge.from(), edge.to()) >= branch.size()
                || edge.from() == edge.to()
                || Collections.disjoint(loose(eta), List.of(branch.get(edge.from()), branch.get(edge.to())))
                || edge.via().filter(via -> via.rad().signum() != 0).isPresent()) {
            throw new IndeterminateException("closing_edge is no exact path from the last branch point to another");
        }
        int work = 2 * (bits + setting.offsetBits() + 32);
        return Edge.of(
                eta,
                branch.get(edge.from()),
                branch.get(edge.to()),
                edge.via().map(via -> new Corner(setting.toFrame(CertificateForm.midpoint(via, work), 2 * bits))));
    }
}
