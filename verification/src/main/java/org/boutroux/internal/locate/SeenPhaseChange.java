package org.boutroux.internal.locate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutroux.certificate.SupportChangeKind;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Form;
import org.boutroux.flow.Zero;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.refine.drops.VanishingSearch;
import org.boutroux.internal.refine.linear.ApfloatSettings;
import org.boutroux.internal.sweep.SupportSketch;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;

/**
 * One way in which two nearby supports differ in doubles, and the quantity whose change of sign marks it. Each lies on the regular branch of
 * one side: two roots of S meet on a cut, a level off the cuts comes to 0, or a root of S passes through a hard edge.
 *
 * @param base the support on that side
 * @param at the place, in its frame
 * @param wall the index of the end of the set at which it happens, or −1
 */
record SeenPhaseChange(SupportChangeKind kind, SupportSketch base, double at, int wall) {
    /** All of them, in either direction. */
    static List<SeenPhaseChange> between(SupportSketch one, SupportSketch other) {
        List<SeenPhaseChange> seen = new ArrayList<>(opened(one, other));
        seen.addAll(opened(other, one));
        if (one.cuts() == other.cuts()) {
            for (int k = 0; k < one.edges().size(); k++) {
                if (!one.phase().get(k).equals(other.phase().get(k))) {
                    SupportSketch base = one.phase().get(k) >= 0 ? one : other;
                    seen.add(new SeenPhaseChange(
                            SupportChangeKind.EDGE,
                            base,
                            base.edges().get(k).at(),
                            base.phase().get(k)));
                }
            }
        }
        return seen;
    }

    /** The cuts and gaps of {@code more} whose middles are not in a cut, or a gap, of {@code fewer}. */
    private static List<SeenPhaseChange> opened(SupportSketch fewer, SupportSketch more) {
        List<SeenPhaseChange> seen = new ArrayList<>();
        for (int k = 1; k < more.edges().size() && more.cuts() > fewer.cuts(); k++) {
            BigDecimal middle = more.edge(k - 1).add(more.edge(k)).divide(BigDecimal.valueOf(2));
            double at =
                    fewer.solution().frame().toFrame(middle, BigDecimal.ZERO).getReal();
            boolean cut = k % 2 == 1;
            if (cut != fewer.holds(at)) {
                seen.add(
                        cut
                                ? new SeenPhaseChange(
                                        SupportChangeKind.BIRTH,
                                        fewer,
                                        at,
                                        Math.max(
                                                more.phase().get(k - 1),
                                                more.phase().get(k)))
                                : new SeenPhaseChange(SupportChangeKind.SPLIT, fewer, at, -1));
            }
        }
        return seen;
    }

    /**
     * The value at which the quantity vanishes, to so many digits of {@code scale}. It is not proved.
     *
     * @param together the changes that were seen with this one, itself included
     * @throws IndeterminateException if it is not found
     */
    BigDecimal value(
            EquilibriumFamily family, List<SeenPhaseChange> together, BigDecimal near, BigDecimal scale, int digits) {
        Problem problem = base.solution().problem();
        List<Expression> walls = SupportSketch.walls(problem.equilibrium().orElseThrow());
        List<Integer> hard =
                new ArrayList<>(problem.points().stream().map(walls::indexOf).toList());
        Form form = base.solution().form();
        for (SeenPhaseChange change : together) {
            form = change.kind == SupportChangeKind.SPLIT && change.base.equals(base) ? paired(form, change.at) : form;
        }
        boolean atWall = kind == SupportChangeKind.BIRTH && wall >= 0;
        if (atWall) {
            // The wall joins E as a point that has dropped out, which changes nothing but gives it a level.
            form = new Form(
                    form.zeros(),
                    Stream.concat(form.droppedPoints().stream(), Stream.of(hard.size()))
                            .toList());
            hard.add(wall);
        }
        int index = atWall ? hard.size() - 1 : rootOfS(form, at);
        VanishingSearch search = new VanishingSearch(
                x -> {
                    EquilibriumProblem member =
                            family.at(Map.of(family.parameters().get(0), Expression.of(x)));
                    return member.withHardEdges(
                                    hard.stream()
                                            .map(SupportSketch.walls(member)::get)
                                            .toList(),
                                    problem.stagnation())
                            .singularities();
                },
                base.solution().frame(),
                form);
        return ApfloatSettings.during(() -> kind == SupportChangeKind.BIRTH
                        ? search.level(atWall ? DropKind.DELTA_POINT : DropKind.DELTA_DELTA, index, near, scale, digits)
                        : search.meeting(index, near, scale, digits))
                .parameter();
    }

    private static int rootOfS(Form form, double at) {
        if (form.zeros().stream().allMatch(zero -> zero.stagnation() == 0)) {
            throw new IndeterminateException("no root of S is there");
        }
        return SeenMeeting.nearestRootOfS(form, new Complex(at));
    }

    /** With the two roots of S that are nearest to a place as one zero. */
    private static Form paired(Form form, double at) {
        List<Zero> zeros = new ArrayList<>(form.zeros());
        Zero first = zeros.remove(rootOfS(form, at));
        if (first.stagnation() > 1) {
            return form;
        }
        Zero second = zeros.remove(rootOfS(new Form(zeros, List.of()), at));
        zeros.add(new Zero(
                first.at().add(second.at()).divide(2),
                first.stagnation() + second.stagnation(),
                first.delta() + second.delta()));
        return new Form(zeros, form.droppedPoints());
    }
}
