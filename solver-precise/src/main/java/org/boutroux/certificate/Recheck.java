package org.boutroux.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.claims.CertificateVerifier;
import org.boutroux.internal.proof.claims.ChartImage;
import org.boutroux.internal.proof.claims.ExactRoots;
import org.boutroux.internal.proof.claims.ExistenceProof;
import org.boutroux.internal.proof.claims.PointLevels;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.internal.symbolic.PolarCheck;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;

/** One certificate being proved again: in its chart if it has one, and then its image in z. */
final class Recheck {
    private final Problem problem;
    private final Certificate certificate;
    private final CertificateVerifier verifier;
    private Optional<ExactRoots> exactRoots = Optional.empty();

    /** Throws an {@link IndeterminateException} if the certificate's form does not fit the problem. */
    Recheck(Problem problem, Certificate certificate) {
        Limits.checkDigits(certificate.digits());
        Limits.checkDigits(certificate.inChart().digits());
        if (certificate.chart().isPresent() == problem.singularities().poleAtInfinity()
                || certificate.inChart().chart().isPresent()) {
            throw new IndeterminateException("chart: there is one exactly when there is no pole at infinity");
        }
        this.problem = problem;
        this.certificate = certificate;
        this.verifier = new CertificateVerifier(problem.chart(), certificate.inChart(), Linearisation::hint);
    }

    Audit audit() {
        List<String> failures = verifier.failures();
        if (failures.isEmpty()) {
            failures = symbolic().disagreement().stream()
                    .map(disagreement -> "symbolic: " + disagreement)
                    .toList();
        }
        if (failures.isEmpty()) {
            failures = existenceFailures();
        }
        if (certificate.chart().isPresent()) {
            failures = failures.isEmpty()
                    ? new ChartImage(problem, certificate.inChart()).failures(certificate)
                    : failures.stream().map(failure -> "chart." + failure).toList();
        }
        return new Audit(failures, failures.isEmpty() && verifier.everyRay());
    }

    private List<String> existenceFailures() {
        try {
            exactRoots = new Existence(problem.chart(), certificate.inChart())
                    .confirmed()
                    .flatMap(ExistenceProof::roots);
            return List.of();
        } catch (IndeterminateException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }

    SymbolicCheck symbolic() {
        return PolarCheck.check(problem.chart(), verifier.dropped(), certificate.inChart());
    }

    /** The level at each point, or why there is none. Throws an {@link UnprovedException} unless the certificate holds. */
    List<PointValue> values(List<Expression> points) {
        List<String> failures = audit().failures();
        if (!failures.isEmpty()) {
            throw new UnprovedException(failures.get(0));
        }
        // Under residuals-certified a level holds for the Q at the midpoints, and for the exact solution if one is
        // proved.
        List<PointLevels> levels = new ArrayList<>(List.of(verifier.levels()));
        exactRoots
                .filter(roots -> certificate.status() == Status.RESIDUALS_CERTIFIED)
                .ifPresent(roots -> levels.add(CertificateVerifier.ofExactSolution(
                                problem.chart(), certificate.inChart(), roots, Linearisation::hint)
                        .levels()));
        return points.stream().map(point -> value(levels, point)).toList();
    }

    private PointValue value(List<PointLevels> levels, Expression point) {
        try {
            Expression inChart = problem.singularities().toChart(point);
            return new PointValue(
                    levels.stream().map(of -> of.at(inChart)).reduce(PointLevels::covering), Optional.empty());
        } catch (IndeterminateException | InvalidInputException e) {
            return new PointValue(Optional.empty(), Optional.of(String.valueOf(e.getMessage())));
        }
    }
}
