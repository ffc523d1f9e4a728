package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.flow.Form;

/**
 * The multiplicities of Q's zeros, and the points of E that have dropped out: a form without its places.
 *
 * @param zeros one entry for each distinct zero
 * @param dropped ascending indices into E
 */
public record Shape(List<Multiplicity> zeros, List<Integer> dropped) {
    public Shape {
        zeros = List.copyOf(zeros);
        dropped = dropped.stream().sorted().toList();
    }

    /** How many roots of S and of Δ, as the problem poses them, sit at a zero. */
    public record Multiplicity(int stagnation, int delta) {
        public int order() {
            return 2 * stagnation + delta;
        }

        /** Whether a root of Δ has met another root here, so that the level must be 0. */
        public boolean isDrop() {
            return delta > 0 && order() > 1;
        }
    }

    public static Shape of(Form form) {
        return new Shape(
                form.zeros().stream()
                        .map(zero -> new Multiplicity(zero.stagnation(), zero.delta()))
                        .toList(),
                form.droppedPoints());
    }

    public int order(int zero) {
        return zeros.get(zero).order();
    }

    public boolean hasDrops() {
        return !dropped.isEmpty() || zeros.stream().anyMatch(Multiplicity::isDrop);
    }

    /** The genus, which is −1 when there is no branch point. An odd number of them leaves one at infinity. */
    public int genus(int pointCount) {
        int odd = (int) zeros.stream().filter(zero -> zero.order() % 2 == 1).count();
        return (odd + pointCount - dropped.size() + 1) / 2 - 1;
    }

    /** Whether there are as many unknowns as equations. */
    public boolean isRegular(int pointCount) {
        return genus(pointCount) >= 0 && zeros.stream().allMatch(zero -> zero.order() <= 2);
    }

    /** Where a zero first stands in a result, such as "delta_roots[2]". */
    public String name(int zero) {
        boolean odd = order(zero) % 2 == 1;
        int index = 0;
        for (int k = 0; k < zero; k++) {
            index += odd ? order(k) % 2 : order(k) / 2;
        }
        return (odd ? "delta_roots[" : "s_roots[") + index + "]";
    }
}
