package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Refinement;
import org.boutroux.certificate.Residuals;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Solution;
import org.boutroux.result.Tiers;

/** The two tiers side by side, for the template. */
final class TiersView {
    private static final String NONE = "–";

    private TiersView() {}

    static Map<String, Object> of(Solution solution, Tiers tiers) {
        Map<String, Object> view = object(
                "both", tiers.precise().isPresent(), "rows", summary(solution, tiers), "roots", roots(solution, tiers));
        ConvergencePlot.plot(solution, tiers).ifPresent(plot -> view.put("plot", InlineFigure.of(plot)));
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
        Function<Residuals, String> bound =
                which.andThen(x -> x.signum() == 0 ? "0" : "≤\u00a0" + ShownNumbers.typeset(Digits.bound(x)));
        return List.of(name, run.start().map(bound).orElse(NONE), bound.apply(run.end()));
    }

    /** Each proved root beside the double tier's nearest. After a drop that may be a root of the other polynomial. */
    private static List<Map<String, Object>> roots(Solution solution, Tiers tiers) {
        List<Map<String, Object>> rows = new ArrayList<>();
        if (solution.proved()) {
            List<Disc> found = new ArrayList<>(tiers.flow().sRoots());
            found.addAll(tiers.flow().deltaRoots());
            List<Disc> cancelled = solution.crossCheck().flatMap(CrossCheck::rival).stream()
                    .filter(rival -> rival.genus() == tiers.flow().genus())
                    .flatMap(rival -> rival.drops().stream())
                    .filter(drop -> drop.kind() == DropKind.DELTA_POINT)
                    .map(Drop::at)
                    .toList();
            Function<Disc, String> estimate = root -> Stream.concat(found.stream(), cancelled.stream())
                    .min(Comparator.comparing(z -> distance(root, z)))
                    .filter(found::contains)
                    .map(z -> ShownNumbers.typeset(Digits.estimate(z, 16)))
                    .orElse("cancelled against E");
            compare(rows, "s", solution.certificate().inChart().sRoots(), tiers.sAgreement(), estimate);
            compare(rows, "d", solution.certificate().inChart().deltaRoots(), tiers.deltaAgreement(), estimate);
        }
        return rows;
    }

    private static void compare(
            List<Map<String, Object>> rows,
            String letter,
            List<Disc> roots,
            List<Double> digits,
            Function<Disc, String> estimate) {
        for (int k = 0; k < Math.min(roots.size(), digits.size()); k++) {
            rows.add(object(
                    "name", ShownNumbers.subscript(letter + (k + 1)),
                    "doubles", estimate.apply(roots.get(k)),
                    "precise", ShownNumbers.typeset(Digits.of(roots.get(k), 16).text()),
                    "digits", Verdict.tenths(digits.get(k))));
        }
    }

    private static BigDecimal distance(Disc a, Disc b) {
        return a.re().subtract(b.re()).abs().add(a.im().subtract(b.im()).abs());
    }
}
