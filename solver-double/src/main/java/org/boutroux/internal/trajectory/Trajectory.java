package org.boutroux.internal.trajectory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One critical trajectory.
 *
 * @param from the critical point that it leaves, which may be {@link Divisor#INFINITY}
 * @param fromRay which of that point's rays it is, counted anticlockwise
 * @param to the point that it reaches, which may be a pole of any order or {@link Divisor#INFINITY}; or {@link #CUT}
 * @param toRay the ray by which it arrives, or {@link #NO_RAY} if it is cut or runs into a pole of order two or more
 * @param mass ∫|√Q||dz|/π along it, in the problem's units; infinite if it runs into such a pole
 * @param path points on it. A finite end is given exactly, and one at infinity by a point far out.
 * @param masses the mass from its start to each point of the path
 */
public record Trajectory(
        int from, int fromRay, int to, int toRay, double mass, List<AnchoredPoint> path, List<Double> masses) {
    /** The end of a trajectory that was not followed to its end, if it has one. */
    public static final int CUT = -2;

    /** See {@link #toRay}. */
    public static final int NO_RAY = -1;

    /** Whether it joins two zeros or simple poles, and so has a finite mass. One of them may be at infinity. */
    public boolean isShort() {
        return toRay != NO_RAY;
    }

    /** Whether both of its ends are points of the plane. */
    public boolean isBounded() {
        return from >= 0 && to >= 0;
    }

    /** The same short trajectory, run the other way. */
    Trajectory reversed() {
        List<AnchoredPoint> back = new ArrayList<>(path);
        List<Double> rest = new ArrayList<>(masses);
        Collections.reverse(back);
        Collections.reverse(rest);
        rest.replaceAll(part -> mass - part);
        return new Trajectory(to, toRay, from, fromRay, mass, back, rest);
    }
}
