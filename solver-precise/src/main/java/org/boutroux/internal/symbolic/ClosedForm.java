package org.boutroux.internal.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;

/**
 * A Q with Gaussian-rational coefficients that is proved to solve the problem as posed. The coefficients are guessed from
 * the certificate, which proves nothing: a coefficient 10⁻⁸⁰ from 0 looks like 0 at 50 digits. So Q is given only if its
 * polar defects are literally 0 and {@link RotationQuotient} proves the rest.
 */
public final class ClosedForm {
    private static final int LONGEST = 400;

    private final ExactDifferential q;
    private final RotationQuotient.ZeroLevel level;

    private ClosedForm(ExactDifferential q, RotationQuotient.ZeroLevel level) {
        this.q = q;
        this.level = level;
    }

    /** From the certificate in z. {@code droppedPoints} are indices into the chart's E, where infinity comes last. */
    public static Optional<ClosedForm> find(Problem problem, List<Integer> droppedPoints, Certificate certificate) {
        Symja.load();
        List<Expression> points = new ArrayList<>();
        List<Expression> dropped = new ArrayList<>();
        for (int k = 0; k < problem.points().size(); k++) {
            (droppedPoints.contains(k) ? dropped : points).add(problem.points().get(k));
        }
        if (dropped.size() < droppedPoints.size() || certificate.sCoefficients().isEmpty()) {
            return Optional.empty();
        }
        try {
            return ExactDifferential.guess(problem, points, certificate)
                    .filter(q -> q.hasPolarParts(problem))
                    .flatMap(q -> new RotationQuotient(problem, q)
                            .zeroLevel(dropped, certificate)
                            .map(level -> new ClosedForm(q, level)))
                    .filter(form -> form.hasPosedForm(problem) && form.text().length() <= LONGEST);
        } catch (InvalidInputException beyondTheLimits) {
            // The proof needed a larger expression than the problem's arithmetic allows.
            return Optional.empty();
        }
    }

    String text() {
        return PolynomialText.differential(q);
    }

    /**
     * The coefficients, highest power first, of the polynomial whose simple roots are these zeros of Q.
     *
     * @param inS they are roots of S of at least this multiplicity, which may be 0
     * @param inDelta they are roots of Δ
     * @param onLevel u is proved to be 0 there
     */
    public List<Expression> zeros(int inS, boolean inDelta, boolean onLevel) {
        SymjaPolynomial roots =
                inS > 0 ? q.s().rootsOfMultiplicity(inS) : q.delta().rootsOfMultiplicity(1);
        roots = inDelta ? roots.gcd(q.delta()) : roots;
        return (onLevel ? roots.gcd(level.finite()) : roots).toExpressions();
    }

    /** Whether u is proved to be 0 at infinity. */
    public boolean levelVanishesAtInfinity() {
        return level.infinity();
    }

    /** Whether S has L roots or more, and at most L off the level 0. The others can be given back to Δ, in pairs. */
    private boolean hasPosedForm(Problem problem) {
        SymjaPolynomial offLevel = q.s();
        for (SymjaPolynomial common = offLevel.gcd(level.finite());
                common.degree() > 0;
                common = offLevel.gcd(common)) {
            offLevel = offLevel.over(common);
        }
        if (problem.singularities().poleAtInfinity()) {
            return offLevel.degree() <= problem.stagnation() && problem.stagnation() <= q.s().degree();
        }
        boolean point = problem.singularities().pointAtInfinity();
        int roots = q.orderAtInfinity() + (point ? 1 : 0);
        return roots >= 0
                && (level.infinity() || (!point && roots % 2 == 0))
                && offLevel.degree() + (level.infinity() ? 0 : roots / 2) <= problem.stagnation()
                && problem.stagnation() <= q.s().degree() + roots / 2;
    }
}
