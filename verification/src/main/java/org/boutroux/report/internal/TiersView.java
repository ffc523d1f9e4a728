package org.boutroux.report.internal;

import static org.boutroux.result.internal.JsonText.object;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Refinement;
import org.boutroux.certificate.Residuals;
import org.boutroux.picture.internal.PictureFormat;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.result.Solution;
import org.boutroux.result.Tiers;
import org.boutroux.result.internal.Digits;
import org.boutroux.result.internal.Verdict;

/** The two tiers side by side, for the template. */
final class TiersView {
    private static final String NONE = "–";

    private TiersView() {}

    static Map<String, Object> of(Solution solution, Tiers tiers) {
        Map<String, Object> view = object(
                "both", tiers.precise().isPresent(), "rows", summary(solution, tiers), "roots", roots(solution, tiers));
        Convergence.plot(tiers).ifPresent(plot -> view.put("plot", PictureFormat.svg(plot)));
        return view;
    }

    private static List<List<String>> summary(Solution solution, Tiers tiers) {
        Tiers.FlowRun flow = tiers.flow();
        Optional<Refinement> precise = tiers.precise();
        String restarts = flow.restarts() == 0 ? "" : ", after " + Verdict.count(flow.restarts(), "restart");
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Working digits", "16", precise.map(run -> Integer.toString(run.workingDigits()))));
        rows.add(row(
                "Genus",
                Integer.toString(flow.genus()),
                solution.values().map(values -> Integer.toString(values.genus()))));
        rows.add(row(
                "Steps",
                flow.iterations() + restarts,
                precise.map(run -> Integer.toString(run.steps().size()))));
        precise.ifPresent(run -> {
            rows.add(residual("Largest |Re P| over the periods", run, Residuals::periods));
            rows.add(residual("|T₀ − t₀|", run, Residuals::t0));
        });
        rows.add(row(
                "Condition number, estimated",
                Digits.brief(flow.condition()),
                precise.map(run -> Digits.brief(run.condition()))));
        tiers.seconds()
                .ifPresent(seconds -> rows.add(
                        row("Seconds", Digits.brief(seconds.flow()), Optional.of(Digits.brief(seconds.precise())))));
        return rows;
    }

    private static List<String> row(String name, String doubles, Optional<String> precise) {
        return List.of(name, doubles, precise.orElse(NONE));
    }

    private static List<String> residual(String name, Refinement run, Function<Residuals, BigDecimal> which) {
        Function<Residuals, String> bound = which.andThen(x -> "≤\u00a0" + Digits.bound(x));
        return List.of(name, run.start().map(bound).orElse(NONE), bound.apply(run.end()));
    }

    /** Each proved root beside the double tier's nearest. After a drop that may be a root of the other polynomial. */
    private static List<Map<String, Object>> roots(Solution solution, Tiers tiers) {
        List<Map<String, Object>> rows = new ArrayList<>();
        if (solution.proved()) {
            compare(rows, "s", solution.certificate().sRoots(), tiers.sAgreement(), tiers.flow());
            compare(rows, "d", solution.certificate().deltaRoots(), tiers.deltaAgreement(), tiers.flow());
        }
        return rows;
    }

    private static void compare(
            List<Map<String, Object>> rows, String letter, List<Disc> roots, List<Double> digits, Tiers.FlowRun flow) {
        for (int k = 0; k < Math.min(roots.size(), digits.size()); k++) {
            DecimalComplex root =
                    new DecimalComplex(roots.get(k).re(), roots.get(k).im());
            String estimate = Stream.concat(flow.sRoots().stream(), flow.deltaRoots().stream())
                    .min(Comparator.comparing(z -> Names.distance(root, z)))
                    .map(z -> Values.typeset(Digits.estimate(z, 16)))
                    .orElse("no root");
            rows.add(object(
                    "name", Values.subscript(letter + (k + 1)),
                    "doubles", estimate,
                    "precise", Values.typeset(Digits.of(roots.get(k), 16).text()),
                    "digits", Verdict.tenths(digits.get(k))));
        }
    }
}
