package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.jspecify.annotations.Nullable;

/**
 * The branch of η = lead · F dζ/(G·y) that is continued from infinity round a plane tree through all the branch points.
 * Here y² is the product over the branch points, and G that of (ζ − p)^k over the poles.
 *
 * <p>Call an edge a cut if it has an odd number of branch points on each side. The branch jumps across the cuts and no other
 * edge, and an odd number of cuts end at each branch point. For a segment from a to b let f = (ζ − a)·√((ζ − b)/(ζ − a)), with
 * the principal root: that is the root of (ζ − a)(ζ − b) that is like ζ at infinity and jumps across the segment alone. So
 * the continuation is y = Π f / Π (ζ − v)^⌊n/2⌋, over the cuts' segments and over their ends and corners v, at which n of them
 * meet. Shrinking a large circle on to the cuts and the poles gives
 *
 * <pre>2πi·T_0 = Σ 2∫ η + 2πi·Σ Res η,</pre>
 *
 * with each integral along the right side of a cut. No period enters the signs found here.
 */
public final class TreeContinuation {
    /** Only the signs of products are asked for, and a difference keeps its bits however much cancels. */
    private static final int BITS = 72;

    private final BallDifferential eta;
    private final List<Edge> cuts = new ArrayList<>();
    /** The cuts' segments. Each cut has one, or two if it bends. */
    private final List<Segment> segments = new ArrayList<>();
    /** Each v, ⌊n/2⌋ times. */
    private final List<Ball> joints = new ArrayList<>();

    private final Map<Edge, Segment> lastSegments = new HashMap<>();

    private record Segment(Ball from, Ball to) {}

    /** Throws an {@link IndeterminateException} unless the edges span the branch points, and no cuts cross. */
    public TreeContinuation(BallDifferential eta, List<Edge> tree) {
        this.eta = eta;
        findCuts(tree);
        PlanePaths.require(eta, cuts, BITS);
        int[] ends = new int[eta.places().size()];
        for (Edge cut : cuts) {
            Ball start = eta.place(cut.from());
            if (cut.corner().isPresent()) {
                Ball corner = cut.corner().get().at();
                segments.add(new Segment(start, corner));
                joints.add(corner);
                start = corner;
            }
            segments.add(new Segment(start, eta.place(cut.to())));
            lastSegments.put(cut, segments.get(segments.size() - 1));
            for (int end : List.of(cut.from(), cut.to())) {
                if (++ends[end] % 2 == 0) {
                    joints.add(eta.place(end));
                }
            }
        }
    }

    /** Takes the leaves off one by one. Each hands the parity of the branch points behind it on to its neighbour. */
    private void findCuts(List<Edge> tree) {
        int[] degree = new int[eta.places().size()];
        boolean[] odd = new boolean[degree.length];
        eta.branchPoints().forEach(k -> odd[k] = true);
        for (Edge edge : tree) {
            degree[edge.from()]++;
            degree[edge.to()]++;
        }
        List<Edge> left = new ArrayList<>(tree);
        while (!left.isEmpty()) {
            int next = IntStream.range(0, left.size())
                    .filter(j -> degree[left.get(j).from()] == 1
                            || degree[left.get(j).to()] == 1)
                    .findFirst()
                    .orElseThrow(() -> new IndeterminateException("the edges hold a cycle"));
            Edge edge = left.remove(next);
            int leaf = degree[edge.from()] == 1 ? edge.from() : edge.to();
            int stem = edge.from() + edge.to() - leaf;
            if (odd[leaf]) {
                cuts.add(edge);
                odd[stem] = !odd[stem];
                odd[leaf] = false;
            }
            degree[leaf]--;
            degree[stem]--;
        }
        if (eta.branchPoints().stream().anyMatch(k -> odd[k])) {
            throw new IndeterminateException("the edges do not join all the branch points");
        }
    }

    /**
     * The sign that makes the edge's period 2∫ η along its right side, or 0 if it is no cut. Let m be the middle of its last
     * segment, which runs from c to c + ℓ. On the right side there, f = −iℓ/2. By the formula of {@link Edge}, that period's
     * own 1/(G·y) at m is sheet · G(c)/G(m) · Π √((c − x)/(m − x)) over the other branch points x, times 2/ℓ if the edge is
     * straight, and times a positive number if it bends. The two branches are equal or opposite.
     */
    public int sign(Edge edge) {
        Segment own = lastSegments.get(edge);
        if (own == null) {
            return 0;
        }
        Ball half = own.to.minus(own.from, BITS).shift(-1);
        UnaryOperator<Ball> fromMiddle = x -> own.from.minus(x, BITS).plus(half, BITS);
        boolean straight = edge.corner().isEmpty();
        Ball ratio = edge.sheet()
                .times((straight ? Ball.ONE : half).timesI().negate(), BITS)
                .times(root(fromMiddle, own), BITS)
                .times(poleFactors(own.from, SegmentFactors.NONE), BITS);
        for (int k : eta.branchPoints()) {
            if (k != edge.to() && !(straight && k == edge.from())) {
                Ball x = eta.place(k);
                ratio = ratio.times(
                        SquareRoot.principal(own.from.minus(x, BITS).over(fromMiddle.apply(x), BITS), BITS), BITS);
            }
        }
        return decided(ratio);
    }

    /** 1 if at this pole the branch's leading coefficient is within a right angle of the given one, and otherwise −1. */
    public int signAtPole(int pole, Ball given) {
        Ball p = eta.place(pole);
        Ball lead = eta.lead().over(root(x -> p.minus(x, BITS), null).times(poleFactors(p, pole), BITS), BITS);
        for (int k = 0; k < eta.places().size(); k++) {
            lead = lead.times(p.minus(eta.place(k), BITS).power(eta.power(k), BITS), BITS);
        }
        return decided(lead.times(given.conjugate(), BITS));
    }

    /** y at the point whose offset from any x is given, less the factor f of one segment. */
    private Ball root(UnaryOperator<Ball> offset, @Nullable Segment without) {
        Ball y = Ball.ONE;
        for (Segment segment : segments) {
            if (!segment.equals(without)) {
                Ball a = offset.apply(segment.from);
                y = y.times(a, BITS)
                        .times(SquareRoot.principal(offset.apply(segment.to).over(a, BITS), BITS), BITS);
            }
        }
        for (Ball joint : joints) {
            y = y.over(offset.apply(joint), BITS);
        }
        return y;
    }

    /** G at a point, less the factor of one pole. */
    private Ball poleFactors(Ball at, int without) {
        Ball g = Ball.ONE;
        for (int k : eta.poles()) {
            if (k != without) {
                g = g.times(at.minus(eta.place(k), BITS).power(eta.radicandPower(k) / 2, BITS), BITS);
            }
        }
        return g;
    }

    private static int decided(Ball ratio) {
        if (ratio.signOfRe() == 0) {
            throw new IndeterminateException("the sheet could not be followed round the tree");
        }
        return ratio.signOfRe();
    }
}
