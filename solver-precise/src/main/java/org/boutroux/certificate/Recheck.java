package org.boutroux.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.claims.CertificateVerifier;
import org.boutroux.internal.proof.claims.ChartImage;
import org.boutroux.internal.proof.claims.ExactRoots;
import org.boutroux.internal.proof.claims.ExistenceProof;
import org.boutroux.internal.proof.claims.PeriodTree;
import org.boutroux.internal.proof.claims.PointLevels;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.internal.symbolic.PolarCheck;
import org.boutroux.internal.symbolic.ResidueSum;
import org.boutroux.internal.threads.ParallelPieces;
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

    /** Each step may rest on those before it. {@code stated} is the symbolic check as a result gives it. */
    Audit audit(Optional<SymbolicCheck> stated) {
        String where = certificate.chart().isPresent() ? "chart." : "";
        List<String> failures = verifier.failures().stream().map(where::concat).toList();
        if (failures.isEmpty() && certificate.chart().isPresent()) {
            failures = new ChartImage(problem, certificate.inChart()).failures(certificate);
        }
        if (failures.isEmpty()) {
            failures = symbolicFailures(stated.flatMap(SymbolicCheck::residueTheorem));
        }
        if (failures.isEmpty()) {
            failures = existenceFailures().stream().map(where::concat).toList();
        }
        List<String> polynomials = stated.map(SymbolicCheck::minimalPolynomials).orElse(List.of());
        if (failures.isEmpty()
                && !polynomials.isEmpty()
                && !polynomials.equals(MinimalPolynomials.of(problem, certificate))) {
            failures = List.of("symbolic.minimal_polynomials: they are not those that Symja derives");
        }
        return new Audit(failures, failures.isEmpty() && verifier.everyRay());
    }

    private List<String> symbolicFailures(Optional<ResidueTheorem> theorem) {
        Optional<ResidueSum.Periods> periods;
        try {
            periods = theorem.flatMap(stated -> periodSum(verifier.tree(), theorem, certificate));
        } catch (IndeterminateException e) {
            return List.of("symbolic.residue_theorem: it is not proved, because " + e.getMessage());
        }
        if (periods.isPresent() != theorem.isPresent()) {
            return List.of("symbolic.residue_theorem: there is none when infinity is a branch point");
        }
        return PolarCheck.check(problem, verifier.dropped(), certificate, periods).disagreement().stream()
                .map(disagreement -> "symbolic: " + disagreement)
                .toList();
    }

    /** The left side of the residue theorem, as a plain value for Symja's side. */
    static Optional<ResidueSum.Periods> periodSum(
            PeriodTree tree, Optional<ResidueTheorem> stated, Certificate certificate) {
        return tree.sum(
                        stated.flatMap(ResidueTheorem::closingEdge),
                        certificate.inChart().digits())
                .map(sum -> new ResidueSum.Periods(sum.value(), sum.poleSigns(), sum.closingEdge(), stated));
    }

    private List<String> existenceFailures() {
        try {
            exactRoots = new Existence(problem, certificate).confirmed().flatMap(ExistenceProof::roots);
            return List.of();
        } catch (IndeterminateException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }

    SymbolicCheck symbolic() {
        return PolarCheck.check(problem, verifier.dropped(), certificate);
    }

    /** The level at each point, or why there is none. Throws an {@link UnprovedException} unless the certificate holds. */
    List<PointValue> values(List<Expression> points) {
        List<String> failures = audit(Optional.empty()).failures();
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
        // A point that needs more precision has the zeros proved again, which changes what later points get. So those
        // go in order.
        List<PointValue> plain =
                ParallelPieces.map(points.size(), k -> value(levels, points.get(k), PointLevels::plainlyAt));
        return IntStream.range(0, points.size())
                .mapToObj(k -> plain.get(k).level().isPresent()
                        ? plain.get(k)
                        : value(levels, points.get(k), (of, point) -> Optional.of(of.at(point))))
                .toList();
    }

    private PointValue value(
            List<PointLevels> levels, Expression point, BiFunction<PointLevels, Expression, Optional<Interval>> level) {
        try {
            Expression inChart = problem.singularities().toChart(point);
            List<Interval> found = levels.stream()
                    .flatMap(of -> level.apply(of, inChart).stream())
                    .toList();
            return found.size() == levels.size()
                    ? new PointValue(found.stream().reduce(PointLevels::covering), Optional.empty())
                    : new PointValue(Optional.empty(), Optional.of("it needs more precision"));
        } catch (IndeterminateException | InvalidInputException e) {
            return new PointValue(Optional.empty(), Optional.of(String.valueOf(e.getMessage())));
        }
    }
}
