package org.boutroux.internal.proof.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Outcome;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Progress;
import org.boutroux.internal.exact.ExpandedNumber;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.BoutrouxEquations;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** The unfolded system's Jacobian, the test of invariance, and real roots. */
class UnfoldingTest {
    private static final int BITS = 256;

    private static Ball at(double re, double im) {
        return Ball.near(new RoughComplex(re, im));
    }

    private static ProofSetting setting(Problem problem) {
        return ProofSetting.of(problem, new Frame(BigDecimal.ZERO, BigDecimal.ZERO, 0));
    }

    /** With a_j = −h^j, j of the three roots of f are x + h times the j-th roots of unity. */
    @Test
    void eachColumnIsTheDerivativeByACoefficient() {
        ProofSetting setting = setting(Problem.ofPotential("[-2, 2+i]", "z^2+(1+i)/(z-3i)+log(z-3i)", "-1", 3));
        Shape.Multiplicity root = new Shape.Multiplicity(1, 0);
        Shape.Multiplicity branch = new Shape.Multiplicity(0, 1);
        UnfoldedEquations equations = new UnfoldedEquations(
                setting,
                new Shape(List.of(branch, new Shape.Multiplicity(3, 0), branch), List.of()),
                ExpandedNumber.ZERO);
        Shape split = new Shape(List.of(branch, root, root, root, branch), List.of());
        List<Ball> centres = List.of(at(-1, -1), at(0.25, 0.5), at(1, -1.5));
        List<Edge> edges = equations.edges(centres, Mag.ZERO, BITS);
        List<Equation> here = equations.over(centres, Mag.ZERO, edges, BITS);
        assertThat(here).hasSize(10);
        for (int j = 1; j <= 3; j++) {
            List<Ball> roots = new ArrayList<>(
                    List.of(centres.get(0), centres.get(1), centres.get(1), centres.get(1), centres.get(2)));
            for (int k = 0; k < j; k++) {
                Ball unit = BallReader.read(Expression.parse("exp(2i*pi*" + k + "/" + j + ")"), BITS);
                roots.set(1 + k, centres.get(1).plus(unit.shift(-60 / j), BITS));
            }
            List<Equation> moved = BoutrouxEquations.evaluate(setting, split, roots, edges, false, BITS);
            for (int row = 0; row < here.size(); row++) {
                Ball quotient = here.get(row)
                        .value()
                        .minus(moved.get(row).value(), BITS)
                        .shift(60);
                assertThat(quotient.distanceAbove(here.get(row).gradient().get(j))
                                .log2())
                        .as("row %d by a_%d", row, j)
                        .isLessThan(-40);
            }
        }
    }

    private static UnfoldedSolution tripleRootAt(Ball centre, Mag offCentre) {
        Shape shape = new Shape(List.of(new Shape.Multiplicity(3, 0)), List.of());
        return new UnfoldedSolution(
                new UnfoldedEquations(setting(Problem.of("[-1,1]", "[1,0,0,0]", 3)), shape, ExpandedNumber.ZERO),
                List.of(centre),
                Mag.twoTo(-30),
                offCentre);
    }

    @Test
    void theImageMustLieInTheBox() {
        Isometry.Framed conjugation = new Isometry.Framed(Ball.ZERO, Ball.ONE, true, BITS);
        assertThat(tripleRootAt(at(1, 0x1p-40), Mag.twoTo(-40)).isKeptBy(conjugation, List.of(0)))
                .isTrue();
        // Moving three roots by half the box changes a_1 by more than the box.
        assertThat(tripleRootAt(at(1, 0x1p-32), Mag.ZERO).isKeptBy(conjugation, List.of(0)))
                .isFalse();
        assertThat(tripleRootAt(at(1, 0), Mag.twoTo(-29)).isKeptBy(conjugation, List.of(0)))
                .isFalse();
    }

    @Test
    void theRootsOfAFactorReachBeyondTheRootOfItsCoefficients() {
        // w³ − t·w² − t·w − t has a root above t^(1/3).
        assertThat(tripleRootAt(Ball.ZERO, Mag.twoTo(-60)).roots(0).radius().log2())
                .isBetween(-19.0, -17.0);
    }

    private static Optional<List<Disc>> realRoots(String points) {
        Problem problem = Problem.of(points, "[1]", 0);
        Outcome outcome = Certifier.certify(Flow.solve(problem, 1, Progress.NONE), 8, Progress.NONE);
        return SymmetryProof.realRoots(problem, ((Outcome.Proved) outcome).certificate(), Linearisation::hint);
    }

    @Test
    void conjugationProvesRootsReal() {
        assertThat(realRoots("[-2+i, -2-i, 2+i, 2-i]").orElseThrow()).hasSize(2);
        assertThat(realRoots("[-1+2i, -1-2i, 1+2i, 1-2i]").orElseThrow()).isEmpty();
        assertThat(realRoots("[-2+i, -2-i, 2+i, 2-i+1e-300]")).isEmpty();
    }
}
