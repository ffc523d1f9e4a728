package org.boutroux.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.claims.AlgebraicRoot;
import org.boutroux.internal.proof.claims.CertificateForm;
import org.boutroux.internal.symbolic.EndPointEquation;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;

/**
 * The minimal polynomials of the end points of a solution of genus 0. Each root of Δ satisfies the {@link EndPointEquation}.
 * If every factor of that but one is proved not to vanish in the root's disc, the root is a zero of that one.
 */
final class MinimalPolynomials {
    private static final int LONGEST = 600;

    private MinimalPolynomials() {}

    /** One for each root of Δ, or none. The certificate must hold. */
    static List<String> of(Problem problem, Certificate certificate) {
        if (!certificate.existenceProved()
                || certificate.genus() != 0
                || certificate.chart().isPresent()) {
            return List.of();
        }
        List<Integer> dropped = CertificateForm.of(problem, certificate).shape().dropped();
        List<Expression> points = IntStream.range(0, problem.points().size())
                .filter(k -> !dropped.contains(k))
                .mapToObj(problem.points()::get)
                .toList();
        List<EndPointEquation.Factor> factors = EndPointEquation.factors(
                problem, points, certificate.deltaRoots().size());
        List<String> texts = new ArrayList<>();
        for (Disc root : certificate.deltaRoots()) {
            List<EndPointEquation.Factor> possible = factors.stream()
                    .filter(factor -> !AlgebraicRoot.noneIn(root, factor.coefficients()))
                    .toList();
            if (possible.size() != 1 || possible.get(0).text().length() > LONGEST) {
                return List.of();
            }
            texts.add(possible.get(0).text());
        }
        return texts;
    }
}
