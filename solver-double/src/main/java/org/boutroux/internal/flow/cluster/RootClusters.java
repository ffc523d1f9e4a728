package org.boutroux.internal.flow.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.boutroux.flow.Form;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.internal.flow.period.SpanningTree;
import org.hipparchus.complex.Complex;

/**
 * The groups of roots that may be one zero, among the single-linkage clusters of the roots and the points of E.
 *
 * <p>Rounding spreads a zero of order k over a circle of radius ε^(1/k), so a diameter says little. A group's local
 * factor Π (z − p)^order is a power of z − c exactly when its power sums Σ order·(p − c)^m vanish. The group's
 * <i>defect</i> is the largest of these, with the distance to the nearest outsider as the unit.
 */
public final class RootClusters {
    private final DoubleDifferential q;
    private final double suspect;

    /** Smaller groups come before those that contain them. */
    private final List<Group> groups = new ArrayList<>();

    private record Group(List<Integer> roots, int pole, Complex centre, double defect) {}

    /** Examines Q at full genus: L roots of S, M of Δ, then E. Groups with a defect above {@code suspect} are ignored. */
    public RootClusters(DoubleDifferential q, double suspect) {
        this.suspect = suspect;
        this.q = q;
        List<List<Integer>> groupOf = new ArrayList<>();
        for (int k = 0; k < q.size(); k++) {
            groupOf.add(List.of(k));
        }
        List<SpanningTree.Edge> tree = SpanningTree.spanningTree(q);
        while (!tree.isEmpty()) {
            SpanningTree.Edge link = tree.remove(shortest(tree));
            List<Integer> union = new ArrayList<>(groupOf.get(link.from()));
            union.addAll(groupOf.get(link.to()));
            examine(groupOf.get(link.from()), q.distance(link.from(), link.to()));
            examine(groupOf.get(link.to()), q.distance(link.from(), link.to()));
            for (int member : union) {
                groupOf.set(member, union);
            }
        }
        if (!groupOf.isEmpty()) {
            examine(groupOf.get(0), 1);
        }
    }

    private int shortest(List<SpanningTree.Edge> edges) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < edges.size(); k++) {
            double length = q.distance(edges.get(k).from(), edges.get(k).to());
            if (length < least) {
                least = length;
                best = k;
            }
        }
        return best;
    }

    private void examine(List<Integer> members, double unit) {
        List<Integer> roots = new ArrayList<>();
        int pole = -1;
        boolean hasDelta = false;
        for (int member : members) {
            if (member < q.zeros()) {
                roots.add(member);
                hasDelta |= q.branches(member);
            } else if (pole < 0 && !q.isPole(member)) {
                pole = member;
            } else {
                return;
            }
        }
        // Only a root of Δ cancels a point of E.
        List<Integer> factor = hasDelta ? members : roots;
        if (factor.size() < 2) {
            return;
        }
        Complex centre = centre(factor);
        double defect = defect(factor, centre, unit);
        if (defect <= suspect) {
            groups.add(new Group(roots, hasDelta ? pole : -1, centre, defect));
        }
    }

    private Complex centre(List<Integer> members) {
        Complex origin = q.place(members.get(0));
        Complex moment = Complex.ZERO;
        int order = 0;
        for (int member : members) {
            moment = moment.add(q.place(member).subtract(origin).multiply(q.order(member)));
            order += q.order(member);
        }
        return order == 0 ? origin : origin.add(moment.divide(order));
    }

    private double defect(List<Integer> members, Complex centre, double unit) {
        Complex[] sums = new Complex[members.size()];
        Arrays.fill(sums, Complex.ZERO);
        for (int member : members) {
            Complex offset = q.place(member).subtract(centre).divide(Math.max(unit, Double.MIN_NORMAL));
            Complex power = new Complex(q.order(member));
            for (int m = 0; m < sums.length; m++) {
                power = power.multiply(offset);
                sums[m] = sums[m].add(power);
            }
        }
        double defect = 0;
        for (int m = 0; m < sums.length; m++) {
            defect = Math.max(defect, Plane.norm(sums[m]) / (m + 1));
        }
        return defect;
    }

    /** The largest defect of a group that is below {@code limit}; negative if there is none. */
    public double largestDefectBelow(double limit) {
        double largest = -1;
        for (Group group : groups) {
            largest = group.defect() < limit ? Math.max(largest, group.defect()) : largest;
        }
        return largest;
    }

    /** Merges every largest group whose defect is at most {@code limit}; none if that is negative. */
    public MergedRoots merge(double limit) {
        Group[] groupOf = new Group[q.zeros()];
        for (int root = 0; root < groupOf.length; root++) {
            groupOf[root] = new Group(List.of(root), -1, q.place(root), 0);
        }
        for (Group group : groups) {
            if (group.defect() <= limit) {
                for (int root : group.roots()) {
                    groupOf[root] = group;
                }
            }
        }
        List<Zero> zeros = new ArrayList<>();
        List<Integer> dropped = new ArrayList<>();
        List<Integer> owners = new ArrayList<>(Collections.nCopies(groupOf.length, 0));
        boolean[] done = new boolean[groupOf.length];
        for (int root = 0; root < groupOf.length; root++) {
            Group group = groupOf[root];
            if (done[root]) {
                continue;
            }
            int cancelling = cancelling(group);
            if (cancelling == root) {
                dropped.add(group.pole() - q.zeros());
                owners.set(root, -1 - (group.pole() - q.zeros()));
                continue;
            }
            int stagnation = 0;
            int delta = 0;
            for (int member : group.roots()) {
                if (member != cancelling) {
                    stagnation += q.branches(member) ? 0 : 1;
                    delta += q.branches(member) ? 1 : 0;
                    owners.set(member, zeros.size());
                    done[member] = true;
                }
            }
            zeros.add(new Zero(group.centre(), stagnation, delta));
        }
        Collections.sort(dropped);
        return new MergedRoots(new Form(zeros, dropped), owners);
    }

    /** The root of Δ nearest to the group's point of E, or −1 if it has none. */
    private int cancelling(Group group) {
        int nearest = -1;
        for (int root : group.roots()) {
            if (group.pole() >= 0
                    && q.branches(root)
                    && (nearest < 0 || q.distance(root, group.pole()) < q.distance(nearest, group.pole()))) {
                nearest = root;
            }
        }
        return nearest;
    }
}
