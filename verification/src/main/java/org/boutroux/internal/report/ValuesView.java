package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;
import static org.boutroux.internal.report.ShownNumbers.subscript;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.PoleValues;
import org.boutroux.internal.picture.Labels;
import org.boutroux.internal.pipeline.RootLayout;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.QuantityWording;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.problem.Problem;

/** The numbers of one solution in groups, each under the words that say what it is, for the template. */
final class ValuesView {
    private final Problem problem;
    private final Certificate values;
    private final ShownNumbers kind;

    ValuesView(Problem problem, Certificate values, ShownNumbers kind) {
        this.problem = problem;
        this.values = values;
        this.kind = kind;
    }

    Map<String, Object> view() {
        List<Map<String, Object>> constants = new ArrayList<>();
        values.capacity().ifPresent(capacity -> constants.add(kind.of("Capacity", capacity)));
        constants.add(kind.of("Robin constant", values.robin()));
        List<Map<String, Object>> radii = new ArrayList<>();
        for (PoleValues pole : values.poles()) {
            pole.mappingRadius().ifPresent(radius -> radii.add(kind.of("ρ at " + place(pole), radius)));
        }
        Map<String, Object> view = object(
                "genus", Integer.toString(values.genus()).replace('-', '−'),
                "constants", group(QuantityWording.constants(problem), constants),
                "radii", group(QuantityWording.MAPPING_RADII, radii),
                "roots", group(QuantityWording.roots(values), roots(kind, values.sRoots(), values.deltaRoots())),
                "sCoefficients", coefficients(values.sCoefficients()),
                "deltaCoefficients", coefficients(values.deltaCoefficients()),
                "periods", group(QuantityWording.periods(values), periods()),
                "polar", polar(),
                "unlistedDrops", ShownNumbers.prose(QuantityWording.unlistedDrops(values)),
                "drops", drops(kind, values.drops()));
        values.chart().ifPresent(chart -> {
            view.put("chart", new ValuesView(problem.chart(), chart, kind).view());
            view.put("aboutChart", QuantityWording.chart(problem));
        });
        return view;
    }

    private static Map<String, Object> group(String about, List<Map<String, Object>> rows) {
        return object("about", StatementView.formula(about), "rows", rows);
    }

    private static String place(PoleValues pole) {
        return pole.at().replace('-', '−');
    }

    private List<Map<String, Object>> periods() {
        RootLayout names = new RootLayout(problem, values.sRoots(), values.deltaRoots());
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Period period : values.periods()) {
            String ends = subscript(names.nameOf(period.from()) + " → " + names.nameOf(period.to()));
            String corner = period.via()
                    .map(via -> ", corner ≈ " + ShownNumbers.typeset(Digits.estimate(via, 6)))
                    .orElse("");
            rows.add(kind.of(ends + corner, period.value()));
        }
        return rows;
    }

    private List<Map<String, Object>> polar() {
        List<Map<String, Object>> groups = new ArrayList<>();
        if (problem.strebel()) {
            List<Map<String, Object>> rows = values.poles().stream()
                    .map(pole -> kind.of("at " + place(pole), pole.polar().get(0)))
                    .toList();
            return rows.isEmpty() ? groups : List.of(group(QuantityWording.RESIDUES, rows));
        }
        if (problem.singularities().poleAtInfinity()) {
            groups.add(group(
                    QuantityWording.polar(problem),
                    kind.of(k -> subscript("T" + (values.polar().size() - 1 - k)), values.polar())));
        }
        for (PoleValues pole : values.poles()) {
            groups.add(group(
                    QuantityWording.polar(pole.at()),
                    kind.of(k -> subscript("c" + (pole.polar().size() - k)), pole.polar())));
        }
        return groups;
    }

    private List<Map<String, Object>> coefficients(List<Disc> discs) {
        return kind.of(k -> "z" + Labels.superscript(discs.size() - 1 - k), discs);
    }

    static List<Map<String, Object>> roots(ShownNumbers kind, List<Disc> sRoots, List<Disc> deltaRoots) {
        List<Map<String, Object>> rows = kind.of(k -> subscript("s" + (k + 1)), sRoots);
        rows.addAll(kind.of(k -> subscript("d" + (k + 1)), deltaRoots));
        return rows;
    }

    static List<Map<String, Object>> drops(ShownNumbers kind, List<Drop> drops) {
        return drops.stream()
                .map(drop -> object(
                        "what", Verdict.drop(drop.kind()),
                        "exact",
                                ShownNumbers.prose(
                                        Verdict.exactLevel(drop).stream().toList()),
                        "rows", List.of(kind.of("at", drop.at()), kind.of("level", drop.level()))))
                .toList();
    }
}
