package org.boutroux.internal.flow.cluster;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Form;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.period.Plane;
import org.hipparchus.complex.Complex;

/**
 * A form, and where in it each root of the problem as posed has gone.
 *
 * @param form the zeros, in the order of their first roots, and the dropped points
 * @param owners for the L roots of S and then the M of Δ: the index of its zero, or −1 − j if it cancels point j of E
 */
public record MergedRoots(Form form, List<Integer> owners) {
    public MergedRoots {
        owners = List.copyOf(owners);
    }

    /** Numbers the roots in the order of the form's zeros, with those that cancel points last. */
    public static MergedRoots of(Form form) {
        List<Integer> owners = new ArrayList<>();
        List<Integer> delta = new ArrayList<>();
        for (int k = 0; k < form.zeros().size(); k++) {
            for (int copy = 0; copy < form.zeros().get(k).stagnation(); copy++) {
                owners.add(k);
            }
            for (int copy = 0; copy < form.zeros().get(k).delta(); copy++) {
                delta.add(k);
            }
        }
        owners.addAll(delta);
        for (int point : form.droppedPoints()) {
            owners.add(-1 - point);
        }
        return new MergedRoots(form, owners);
    }

    /** Whether every root is a zero of its own. */
    public boolean trivial() {
        return owners.size() == form.zeros().size();
    }

    /** The same merge with its zeros elsewhere. */
    public MergedRoots movedTo(List<Complex> places) {
        List<Zero> zeros = new ArrayList<>();
        for (Zero zero : form.zeros()) {
            zeros.add(new Zero(places.get(zeros.size()), zero.stagnation(), zero.delta()));
        }
        return new MergedRoots(new Form(zeros, form.droppedPoints()), owners);
    }

    /** The same merge with root {@code order[k]} as its k-th root. */
    public MergedRoots renumbered(List<Integer> order) {
        List<Zero> zeros = new ArrayList<>();
        List<Integer> renumbered = new ArrayList<>();
        int[] rank = new int[form.zeros().size()];
        for (int root : order) {
            int owner = owners.get(root);
            if (owner >= 0 && rank[owner] == 0) {
                zeros.add(form.zeros().get(owner));
                rank[owner] = zeros.size();
            }
            renumbered.add(owner < 0 ? owner : rank[owner] - 1);
        }
        return new MergedRoots(new Form(zeros, form.droppedPoints()), renumbered);
    }

    /** Where each root is after merging. */
    public List<Complex> places(List<Complex> points) {
        List<Complex> places = new ArrayList<>();
        for (int owner : owners) {
            places.add(
                    owner < 0 ? points.get(-1 - owner) : form.zeros().get(owner).at());
        }
        return places;
    }

    /**
     * Parts the roots again, so that the coefficients of each local factor are about {@code size}, relative to the
     * distance to the next zero or point. The k roots of S, or of Δ, at one zero go on a circle of radius size^(1/k).
     */
    public List<Complex> split(List<Complex> points, int stagnation, double size) {
        List<Complex> places = places(points);
        double touching = points.size() < 2 ? 1e-12 : 0;
        for (Complex point : points) {
            touching = Math.max(touching, 1e-12 * Plane.norm(point));
        }
        List<Complex> parted = new ArrayList<>();
        for (int root = 0; root < owners.size(); root++) {
            Complex at = places.get(root);
            double room = room(at, places, touching, room(at, points, touching, 1));
            int owner = owners.get(root);
            Complex offset = Plane.polar(size, 2);
            if (owner >= 0) {
                Zero zero = form.zeros().get(owner);
                boolean ofS = root < stagnation;
                int count = ofS ? zero.stagnation() : zero.delta();
                int before = 0;
                for (int other = ofS ? 0 : stagnation; other < root; other++) {
                    before += owners.get(other) == owner ? 1 : 0;
                }
                offset = Plane.polar(StrictMath.pow(size, 1.0 / count), 0.5 + 2 * Math.PI * before / count);
                if (count < zero.stagnation() + zero.delta()) {
                    offset = offset.add(Plane.polar(Math.sqrt(size) * (ofS ? 0.5 : -1) / count, 1));
                }
            }
            double least = 0x1p-50 * Plane.norm(at) / Plane.norm(offset);
            parted.add(at.add(offset.multiply(Math.max(0.5 * room, least))));
        }
        return parted;
    }

    /** The distance to the nearest of the others that is not touching, or {@code limit} if that is less. */
    private static double room(Complex at, List<Complex> others, double touching, double limit) {
        double room = limit;
        for (Complex other : others) {
            double distance = Plane.distance(at, other);
            room = distance > touching && distance < room ? distance : room;
        }
        return room;
    }
}
