package org.boutroux.internal.locate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Flow;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.flow.search.Continuation;
import org.boutroux.internal.locate.BranchProbe.Suspect;
import org.boutroux.internal.sweep.FamilyMembers;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.jspecify.annotations.Nullable;

/**
 * Follows one branch in doubles and collects what it meets. A step is halved for as long as some level or gap changes
 * by a good part of itself, which closes in on every zero of one. Nothing here is proved.
 */
final class BranchScan {
    /** Empirical: a relative change of the problem over which only a quantity that is all but 0 is stirred. */
    private static final double FINEST = 1e-7;

    private static final int MAX_HALVINGS = 44;

    /** Empirical: closing in on one transition takes about 150 steps. */
    private static final int MAX_STEPS = 20_000;

    /** Steps at most double, or one could straddle two close zeros and find its ends alike. */
    private static final BigDecimal GROWTH = new BigDecimal("2.5");

    private final ProblemFamily family;
    private final List<SignBracket> brackets = new ArrayList<>();
    private final List<Spot> clusters = new ArrayList<>();
    private final List<Spot> touches = new ArrayList<>();
    private final Map<Spot, DropKind> squares = new LinkedHashMap<>();
    private final List<SeenMeeting> meetings = new ArrayList<>();
    private BranchProbe at;
    private int steps;
    private @Nullable BigDecimal longest;

    /** A parameter value, and the length of the step at which something was seen there. */
    record Spot(BigDecimal x, BigDecimal width) {
        /** Whether the other value is so close that what was seen there is the same thing. */
        boolean near(BigDecimal other) {
            return x.subtract(other).abs().compareTo(width.multiply(BigDecimal.valueOf(256))) <= 0;
        }
    }

    BranchScan(ProblemFamily family, BranchProbe start) {
        this.family = family;
        this.at = start;
    }

    /** Where the branch has got to. */
    BranchProbe at() {
        return at;
    }

    /** Goes back to a place on the branch, keeping what was found. */
    void returnTo(BranchProbe probe) {
        at = probe;
        longest = null;
    }

    /** The changes of sign. */
    List<SignBracket> brackets() {
        return brackets;
    }

    /** Where three or more roots and points met. */
    List<Spot> clusters() {
        return clusters;
    }

    /** Where a level came to 0, or very near, and kept its sign. */
    List<Spot> touches() {
        return touches;
    }

    /** Where Q became a square, and by what kind of drop. */
    Map<Spot, DropKind> squares() {
        return squares;
    }

    /** Where a root of S met something. One meeting may be listed several times. */
    List<SeenMeeting> meetings() {
        return meetings;
    }

    /** Notes any root of S that meets a root of Δ where the branch was lost. The value is taken to be good to {@code width}. */
    void lost(BigDecimal width) {
        meetings.addAll(SeenMeeting.of(new Spot(at.x(), width), at, at.forks()));
    }

    /** Moves on to x, or as far toward it as the branch can be followed, and says whether it got there. */
    boolean advance(BigDecimal x) {
        steps = 0;
        return advance(x, 0);
    }

    private boolean advance(BigDecimal x, int halvings) {
        BigDecimal length = x.subtract(at.x()).abs();
        Optional<Problem> problem = longest == null || length.compareTo(longest) <= 0
                ? FamilyMembers.ifValid(family, Map.of(family.parameters().get(0), Expression.of(x)))
                : Optional.empty();
        Optional<BranchProbe> next =
                problem.flatMap(to -> Flow.follow(at.at(), to)).map(to -> BranchProbe.of(x, to));
        if (next.isPresent()) {
            List<Suspect> suspects = at.suspects(next.get());
            if (suspects.isEmpty() || Continuation.change(FlowSolution.of(at.at()), problem.orElseThrow()) <= FINEST) {
                examine(next.get(), suspects);
                at = next.get();
                longest = length.multiply(GROWTH);
                return true;
            }
        }
        return halvings < MAX_HALVINGS
                && ++steps < MAX_STEPS
                && advance(at.x().add(x).divide(BigDecimal.valueOf(2)), halvings + 1)
                && advance(x, halvings + 1);
    }

    private void examine(BranchProbe next, List<Suspect> stirred) {
        if (stirred.isEmpty()) {
            return;
        }
        // One end may lie on the drop itself. The other shows which roots are apart on the way there.
        boolean onDrop =
                at.at().form().zeros().size() < next.at().form().zeros().size();
        BranchProbe apart = onDrop ? next : at;
        Spot spot = new Spot((onDrop ? at : next).x(), next.x().subtract(at.x()).abs());
        List<Suspect> met = stirred.stream().filter(at::isMeeting).toList();
        meetings.addAll(SeenMeeting.of(spot, apart, met));
        // The level of a root that meets a point of E comes to 0 with it, which is no event of its own.
        List<Suspect> suspects = stirred.stream()
                .filter(suspect -> !at.isMeeting(suspect)
                        && met.stream()
                                .noneMatch(pair -> pair.second() >= at.roots() && pair.first() == suspect.first()))
                .toList();
        if (suspects.isEmpty()) {
            return;
        }
        Optional<ReducedForm> reduction = ReducedForm.of(apart, suspects);
        if (reduction.isEmpty()) {
            add(clusters, spot);
            touches.removeIf(touch -> spot.near(touch.x()));
            return;
        }
        if (reduction.get().isSquare(at.at().problem())) {
            if (squares.keySet().stream().noneMatch(known -> known.near(spot.x()) || spot.near(known.x()))) {
                squares.put(spot, reduction.get().sites().get(0).kind());
            }
            return;
        }
        for (ReducedForm.Site site : reduction.get().sites()) {
            Optional<SignBracket> found =
                    SignBracket.find(family, apart.at().frame(), reduction.get().form(), site, at.x(), next.x());
            if (found.isEmpty()) {
                if (clusters.stream().noneMatch(cluster -> cluster.near(spot.x()))) {
                    add(touches, spot);
                }
            } else if (brackets.stream().noneMatch(found.get()::sameAs)) {
                brackets.add(found.get());
            }
        }
    }

    private static void add(List<Spot> spots, Spot spot) {
        if (spots.stream().noneMatch(known -> known.near(spot.x()) || spot.near(known.x()))) {
            spots.add(spot);
        }
    }
}
