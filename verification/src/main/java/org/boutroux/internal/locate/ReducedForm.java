package org.boutroux.internal.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Form;
import org.boutroux.flow.Zero;
import org.boutroux.internal.locate.BranchProbe.Suspect;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;

/**
 * The form that a branch takes at a transition. Unlike the full form it is regular there, and goes on to both sides
 * with levels that are no longer 0.
 *
 * @param form the form, in the probe's frame
 * @param sites the places whose levels should change sign
 */
record ReducedForm(Form form, List<Site> sites) {
    /**
     * A place in a form.
     *
     * @param kind {@code DELTA_DELTA} for a double zero, {@code DELTA_POINT} for a dropped point
     * @param index into the form's zeros, or into E
     */
    record Site(DropKind kind, int index) {}

    /** Joins every suspect pair at once, as symmetry may demand. Empty if that makes a cluster of three or more. */
    static Optional<ReducedForm> of(BranchProbe probe, List<Suspect> suspects) {
        int[] leader = leaders(probe, suspects);
        List<Zero> zeros = new ArrayList<>();
        List<Integer> dropped = new ArrayList<>();
        List<Site> sites = new ArrayList<>();
        for (int first = 0; first < probe.roots(); first++) {
            Group group = Group.of(probe, leader, first);
            boolean suspected = suspects.stream().anyMatch(suspect -> group.members.contains(suspect.first()));
            boolean cancels = group.delta > 0 && group.point >= 0;
            Zero zero = new Zero(group.centre, group.stagnation, group.delta - (cancels ? 1 : 0));
            if (suspected && zero.order() + (group.point >= 0 ? 2 : 0) != 2) {
                return Optional.empty();
            }
            if (suspected) {
                sites.add(
                        cancels
                                ? new Site(DropKind.DELTA_POINT, group.point)
                                : new Site(DropKind.DELTA_DELTA, zeros.size()));
            }
            if (cancels) {
                dropped.add(group.point);
            }
            if (zero.order() > 0) {
                zeros.add(zero);
            }
        }
        return Optional.of(
                new ReducedForm(new Form(zeros, dropped.stream().sorted().toList()), sites));
    }

    /** For each place, the first of those that it is at one with once the suspects are joined. */
    private static int[] leaders(BranchProbe probe, List<Suspect> suspects) {
        List<Complex> places = probe.places();
        int[] leader = places.stream().mapToInt(places::indexOf).toArray();
        for (Suspect suspect : suspects) {
            int low = Math.min(leader[suspect.first()], leader[suspect.second()]);
            int high = Math.max(leader[suspect.first()], leader[suspect.second()]);
            IntStream.range(0, leader.length).filter(k -> leader[k] == high).forEach(k -> leader[k] = low);
        }
        return leader;
    }

    /** The probe's form with each of these pairs of roots as one zero, whatever order that gives it. */
    static Form joined(BranchProbe probe, List<Suspect> pairs) {
        int[] leader = leaders(probe, pairs);
        List<Zero> zeros = new ArrayList<>();
        for (int first = 0; first < probe.roots(); first++) {
            Group group = Group.of(probe, leader, first);
            Zero zero = new Zero(
                    group.centre, group.stagnation, group.delta - (group.delta > 0 && group.point >= 0 ? 1 : 0));
            if (zero.order() > 0) {
                zeros.add(zero);
            }
        }
        return new Form(zeros, probe.at().form().droppedPoints());
    }

    /** Whether Q has no branch point. Then the equations are too many for the proof. */
    boolean isSquare(Problem problem) {
        return form.droppedPoints().size() == problem.points().size()
                && form.zeros().stream().allMatch(zero -> zero.order() % 2 == 0);
    }

    /** The places that one leads: so many roots of S, so many of Δ, and a point of E or −1. */
    private record Group(List<Integer> members, Complex centre, int stagnation, int delta, int point) {
        static Group of(BranchProbe probe, int[] leader, int first) {
            List<Integer> members = IntStream.range(0, leader.length)
                    .filter(k -> leader[k] == first)
                    .boxed()
                    .toList();
            Complex centre = Complex.ZERO;
            int stagnation = 0;
            int delta = 0;
            int point = -1;
            for (int k : members) {
                centre = centre.add(probe.places().get(k).divide(members.size()));
                stagnation += k < probe.levels().size() ? 1 : 0;
                delta += k >= probe.levels().size() && k < probe.roots() ? 1 : 0;
                point = k >= probe.roots() ? k - probe.roots() : point;
            }
            return new Group(members, centre, stagnation, delta, point);
        }
    }
}
