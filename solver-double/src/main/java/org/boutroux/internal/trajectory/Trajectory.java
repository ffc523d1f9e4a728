package org.boutroux.internal.trajectory;

import java.util.List;

/**
 * One critical trajectory.
 *
 * @param from the critical point that it leaves
 * @param to the critical point that it reaches, or {@link #INFINITY}
 * @param mass ∫|√Q||dz|/π along it, in the problem's units; infinite if it is unbounded
 * @param path points on it, from one critical point exactly to the other, or far out
 */
public record Trajectory(int from, int to, double mass, List<AnchoredPoint> path) {
    /** The end of an unbounded trajectory. */
    public static final int INFINITY = -1;
}
