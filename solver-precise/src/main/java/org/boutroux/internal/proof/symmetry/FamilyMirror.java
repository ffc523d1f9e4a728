package org.boutroux.internal.proof.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.exact.ExpandedNumber;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.problem.InvalidInputException;

/**
 * A horizontal or vertical line, the same for all values of the parameter, in which a branch of solutions is its own mirror image.
 *
 * @param images for each zero, the one to which it goes
 */
record FamilyMirror(
        ExactProblem problem, Isometry map, Isometry.Framed inBalls, boolean horizontal, List<Integer> images) {
    /**
     * Those that are proved. The reflection keeps the problem exactly, so it takes a solution to a solution, with the conjugate of each a
     * of the {@code PairedEquations}. If that image is in the box where there is only one, it is the same.
     *
     * @param solution encloses the unknowns over the whole of the setting's parameter
     * @param centres of the box, where each a is 0
     */
    static List<FamilyMirror> of(
            ProofSetting setting, Shape shape, List<Ball> solution, List<Ball> centres, Mag box, int bits) {
        List<FamilyMirror> mirrors = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            try {
                ExactProblem problem = new ExactProblem(setting, shape.dropped(), bits);
                ExpandedNumber omega = ExpandedNumber.ratio(sign, 1);
                ExpandedNumber foot = problem.centre()
                        .minus(problem.centre().conjugate().times(omega))
                        .times(ExpandedNumber.ratio(1, 2));
                Isometry map = Isometry.reflection(foot, omega, ExpandedNumber.ONE);
                Isometry.Framed inBalls = map.in(setting, bits);
                List<Integer> images = IntStream.range(0, shape.zeros().size())
                        .flatMap(k -> IntStream.range(0, shape.zeros().size())
                                .filter(j -> shape.order(j) == shape.order(k)
                                        && inBalls.image(solution.get(k))
                                                .distanceAbove(centres.get(j))
                                                .lessThan(box))
                                .limit(1))
                        .distinct()
                        .boxed()
                        .toList();
                if (images.size() == shape.zeros().size() && problem.isKeptBy(map, inBalls)) {
                    mirrors.add(new FamilyMirror(problem, map, inBalls, sign > 0, images));
                }
            } catch (InvalidInputException notExact) {
                // The line moves with the parameter, or the numbers cannot be multiplied out. Then this mirror is not
                // proved.
            }
        }
        return mirrors;
    }

    /** True if a point of E is proved to lie on the line. */
    boolean holdsPoint(int point) {
        return problem.image(map, inBalls, point, List.of(point)).isPresent();
    }
}
