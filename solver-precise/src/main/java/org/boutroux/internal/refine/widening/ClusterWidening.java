package org.boutroux.internal.refine.widening;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutroux.flow.Frame;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.Singularities;

/**
 * A path of problems from one that doubles can solve to one whose points and poles lie in tight clusters. The clusters
 * are those of single linkage. Each is enlarged about its own mean, which keeps every symmetry of the problem, by a
 * factor 2^(bits · share), where the share falls from 1 to 0 along the path.
 */
public final class ClusterWidening {
    /** The least distance between two places, in bits below the problem's length, for which a path is made: 1e-200. */
    private static final int DEEPEST = 665;

    /**
     * A cluster is widened to this many bits below its distance from the rest. The first choice is taken that leaves
     * all places within {@link #RESOLVED} bits of the problem's length, which deep nesting may not (empirical).
     */
    private static final int[] CLEARANCES = {8, 6, 4, 3, 2, 1};

    private static final int RESOLVED = 30;

    /**
     * Some of the places.
     *
     * @param tightness log₂ of its distance from the rest over its width
     */
    private record Cluster(List<Integer> members, double tightness) {
        /** Rounded off a whole number, so that clusters of one size get one factor. */
        int bits(int clearance) {
            return Math.max(0, (int) Math.floor(tightness + 0.123) - clearance);
        }
    }

    private final Problem problem;
    private final int bits;
    private final List<Ball> places;
    private final Mag length;

    /** Inner ones first. */
    private final List<Cluster> clusters = new ArrayList<>();

    private final int clearance;

    private ClusterWidening(Problem problem, List<Ball> places, int bits) {
        this.problem = problem;
        this.places = places;
        this.bits = bits;
        Mag width = width(places);
        double ofTimes = FramedProblem.of(problem, new Frame(BigDecimal.ZERO, BigDecimal.ZERO, width.bits()))
                .length();
        this.length = width.max(Mag.of(Math.min(ofTimes, Double.MAX_VALUE)).shift(width.bits()));
        link();
        this.clearance = Arrays.stream(CLEARANCES)
                .filter(choice -> length.atMost(closest(moved(choice, 1)).shift(RESOLVED)))
                .findFirst()
                .orElse(1);
    }

    /**
     * For a problem that is its own chart; empty if it has no tight cluster.
     *
     * @throws NoSolutionException if two places are too close even for this
     */
    public static Optional<ClusterWidening> of(Problem problem) {
        List<Expression> given = ProofSetting.places(problem.singularities());
        for (int bits = DEEPEST + 256; given.size() > 1; bits *= 2) {
            int precision = bits;
            List<Ball> places = given.stream()
                    .map(place -> BallReader.read(place, precision))
                    .toList();
            Mag rounding =
                    places.stream().map(Ball::above).reduce(Mag.ZERO, Mag::max).shift(-bits);
            if (rounding.shift(DEEPEST + 200).lessThan(width(places))) {
                return of(problem, places.stream().map(Ball::midpoint).toList(), bits);
            }
            if (bits > Decimals.bits(Limits.NUMBER_DIGITS)) {
                throw tooClose();
            }
        }
        return Optional.empty();
    }

    private static Optional<ClusterWidening> of(Problem problem, List<Ball> places, int bits) {
        Mag reach = closest(places).shift(DEEPEST);
        if (reach.lessThan(width(places).shift(-2))) {
            throw tooClose();
        }
        ClusterWidening widening = new ClusterWidening(problem, places, bits);
        if (reach.lessThan(widening.length.shift(-2))) {
            throw tooClose();
        }
        return widening.depth() < 1 ? Optional.empty() : Optional.of(widening);
    }

    private static NoSolutionException tooClose() {
        return new NoSolutionException("two of the points or poles are closer than 1e-200 of the size of this problem,"
                + " which is the limit; move them apart, or leave one out");
    }

    /** Kruskal's algorithm: a group is a cluster at the moment when it is linked to another. */
    private void link() {
        record Link(int from, int to, Mag length) {}
        List<Link> links = new ArrayList<>();
        List<List<Integer>> groups = new ArrayList<>();
        for (int j = 0; j < places.size(); j++) {
            groups.add(List.of(j));
            for (int k = 0; k < j; k++) {
                links.add(new Link(k, j, places.get(j).distanceAbove(places.get(k))));
            }
        }
        links.sort(Comparator.comparing(Link::length));
        for (Link link : links) {
            List<Integer> first = groups.get(link.from());
            List<Integer> second = groups.get(link.to());
            if (!first.get(0).equals(second.get(0))) {
                note(first, link.length());
                note(second, link.length());
                List<Integer> joined =
                        Stream.concat(first.stream(), second.stream()).toList();
                joined.forEach(member -> groups.set(member, joined));
            }
        }
        note(groups.get(0), length);
    }

    private void note(List<Integer> members, Mag distance) {
        if (members.size() > 1) {
            clusters.add(new Cluster(
                    members,
                    distance.over(width(members.stream().map(places::get).toList()))
                            .log2()));
        }
    }

    /** Twice the largest distance from the mean. */
    private static Mag width(List<Ball> group) {
        List<Ball> offsets = group.stream()
                .map(place -> place.midpoint().minus(group.get(0).midpoint(), 64))
                .toList();
        return offsets.stream()
                .map(mean(offsets, 64)::distanceAbove)
                .reduce(Mag.ZERO, Mag::max)
                .shift(1);
    }

    private static Ball mean(List<Ball> group, int bits) {
        return group.stream()
                .reduce(Ball.ZERO, (a, b) -> a.plus(b, bits))
                .over(group.size(), bits)
                .midpoint();
    }

    private static Mag closest(List<Ball> places) {
        Mag least = places.get(0).distanceAbove(places.get(1));
        for (int j = 0; j < places.size(); j++) {
            for (int k = 0; k < j; k++) {
                least = least.min(places.get(j).distanceAbove(places.get(k)));
            }
        }
        return least;
    }

    private List<Ball> moved(int choice, double share) {
        List<Ball> moved = new ArrayList<>(places);
        for (Cluster cluster : clusters) {
            if (cluster.bits(choice) > 0) {
                Ball factor = powerOfTwo(cluster.bits(choice) * share);
                Ball mean = mean(cluster.members().stream().map(moved::get).toList(), bits);
                for (int k : cluster.members()) {
                    moved.set(
                            k,
                            moved.get(k)
                                    .minus(mean, bits)
                                    .times(factor, bits)
                                    .plus(mean, bits)
                                    .midpoint());
                }
            }
        }
        return moved;
    }

    /** An exact number near 2^exponent. */
    static Ball powerOfTwo(double exponent) {
        double whole = Math.floor(exponent);
        return Ball.near(new RoughComplex(StrictMath.pow(2, exponent - whole), 0))
                .shift((int) whole);
    }

    /** The most bits by which any distance shrinks along the whole path. */
    int depth() {
        int[] depths = new int[places.size()];
        clusters.forEach(cluster -> cluster.members().forEach(k -> depths[k] += cluster.bits(clearance)));
        return Arrays.stream(depths).max().orElseThrow();
    }

    /** The problem at the start of the path. */
    public Problem widened() {
        return Problem.of(at(1), problem.stagnation());
    }

    /** About the least distance between two points or poles of a problem that has two, over this problem's length. */
    public BigDecimal closest(Problem on) {
        List<Ball> ends = ProofSetting.places(on.singularities()).stream()
                .map(e -> BallReader.read(e, bits))
                .toList();
        return Decimals.above(closest(ends).over(length));
    }

    /** What is given at this share of the widening. At 0 it is the problem's own. */
    Singularities at(double share) {
        if (share == 0) {
            return problem.singularities();
        }
        List<Ball> moved = moved(clearance, share);
        int decimals = Decimals.places(closest(moved)) + 40;
        List<Expression> exact = moved.stream()
                .map(place -> Decimals.disc(place, decimals))
                .map(disc -> Expression.of(disc.re(), disc.im()))
                .toList();
        int points = problem.points().size();
        List<Pole> poles = new ArrayList<>();
        for (Pole pole : problem.poles()) {
            poles.add(new Pole(exact.get(points + poles.size()), pole.polar()));
        }
        return Singularities.of(
                exact.subList(0, points),
                problem.times(),
                poles,
                problem.singularities().halfPowers());
    }
}
