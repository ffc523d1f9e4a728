package org.boutroux.internal.proof.measure;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;

/**
 * The support of a measure that is proved to be the equilibrium measure, for comparing with that of a nearby problem. Every comparison is of
 * exact decimals, and true only if it holds for all numbers in the enclosures.
 *
 * @param cuts ascending
 * @param walls the finite ends of the set, ascending
 * @param hard the indices of the walls that are proved to be ends of cuts
 */
public record ProvedSupport(List<Measure.Cut> cuts, List<Interval> walls, List<Integer> hard) {
    /** The certificate and the measure must hold for the problem. */
    public static ProvedSupport of(Problem problem, Certificate certificate, Measure measure) {
        if (!measure.proved() || certificate.drops().stream().anyMatch(drop -> drop.kind() == DropKind.DELTA_POINT)) {
            throw new IndeterminateException(measure.reason().orElse("an edge is between hard and soft"));
        }
        List<Expression> walls = problem.equilibrium().orElseThrow().set().stream()
                .flatMap(ends -> Stream.concat(ends.from().stream(), ends.to().stream()))
                .toList();
        List<Measure.Cut> cuts = measure.provedValues().support();
        int places = cuts.stream()
                .mapToInt(
                        cut -> Math.max(cut.from().rad().scale(), cut.to().rad().scale()))
                .reduce(certificate.digits(), Math::max);
        Mag tolerance = Mag.twoTo(-Decimals.bits(places));
        return new ProvedSupport(
                cuts,
                walls.stream()
                        .map(wall -> Decimals.interval(BallReader.within(wall, Map.of(), tolerance), places))
                        .toList(),
                problem.points().stream().map(walls::indexOf).toList());
    }

    /** True if {@code at} holds a whole gap of this support, and lies within a cut of the other, which has fewer. */
    public boolean hasGapIn(Interval at, ProvedSupport other) {
        return cuts.size() > other.cuts.size()
                && IntStream.range(1, cuts.size())
                        .anyMatch(k -> holds(at, cuts.get(k - 1).to())
                                && holds(at, cuts.get(k).from()))
                && other.cuts.stream().anyMatch(cut -> precedes(cut.from(), at) && precedes(at, cut.to()));
    }

    /** True if {@code at} holds a whole cut of this support, and is clear of the other, which has fewer. */
    public boolean hasCutIn(Interval at, ProvedSupport other) {
        return cuts.size() > other.cuts.size()
                && cuts.stream().anyMatch(cut -> holds(at, cut.from()) && holds(at, cut.to()))
                && other.isClearOf(at);
    }

    /** True if {@code at} holds a wall of both, which the other support does not reach and this one does, with a cut that overlaps the other's. */
    public boolean hasHardEdgeIn(Interval at, ProvedSupport other) {
        return walls.size() == other.walls.size()
                && hard.stream()
                        .anyMatch(k -> holds(at, walls.get(k))
                                && holds(at, other.walls.get(k))
                                && other.isClearOf(other.walls.get(k))
                                && cuts.stream()
                                        .filter(cut -> !isClear(cut, walls.get(k)))
                                        .allMatch(other::overlaps));
    }

    private boolean isClearOf(Interval place) {
        return cuts.stream().allMatch(cut -> isClear(cut, place));
    }

    private boolean overlaps(Measure.Cut other) {
        return cuts.stream().anyMatch(cut -> precedes(cut.from(), other.to()) && precedes(other.from(), cut.to()));
    }

    private static boolean isClear(Measure.Cut cut, Interval place) {
        return precedes(place, cut.from()) || precedes(cut.to(), place);
    }

    private static boolean precedes(Interval a, Interval b) {
        return a.mid().add(a.rad()).compareTo(b.mid().subtract(b.rad())) < 0;
    }

    private static boolean holds(Interval outer, Interval inner) {
        return outer.mid().subtract(inner.mid()).abs().add(inner.rad()).compareTo(outer.rad()) <= 0;
    }
}
