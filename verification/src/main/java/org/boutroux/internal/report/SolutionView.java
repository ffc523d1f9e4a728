package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;
import static org.boutroux.internal.report.ShownNumbers.subscript;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.SymbolicCheck;
import org.boutroux.internal.graph.SolutionRibbon;
import org.boutroux.internal.picture.Labels;
import org.boutroux.internal.pipeline.RootLayout;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.NumberWording;
import org.boutroux.internal.wording.SymbolicWording;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.problem.Problem;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** One solution as the template's maps and lists. A part that the solution lacks has no key. */
final class SolutionView {
    private SolutionView() {}

    static Map<String, Object> of(Result result, int index, Optional<SolutionFigure> figure) {
        Solution solution = result.solutions().get(index);
        Map<String, Object> view = object(
                "number",
                Integer.toString(index + 1),
                "status",
                solution.status().label(),
                "proved",
                solution.proved(),
                "provedDigits",
                solution.proved() ? NumberWording.provedDigits(List.of(solution)) : "",
                "noDrop",
                Verdict.noDrop(solution.status()),
                "verdict",
                ShownNumbers.prose(Verdict.of(result, solution)));
        figure.ifPresent(drawn -> view.put("figure", object("svg", drawn.svg(), "files", drawn.files())));
        figure.flatMap(SolutionFigure::ribbon).ifPresent(ribbon -> view.put("ribbon", ribbon(ribbon)));
        solution.values().ifPresent(values -> view.put("values", values(result, solution, values)));
        solution.tiers().ifPresent(tiers -> view.put("tiers", TiersView.of(solution, tiers)));
        solution.symbolic().ifPresent(check -> view.put("symbolic", symbolic(result.problem(), check)));
        view.put("crossCheck", ShownNumbers.prose(Verdict.crossCheck(solution)).replaceAll("(?<=[0-9])e-", "e−"));
        solution.crossCheck().flatMap(CrossCheck::rival).ifPresent(rival -> view.put("rival", rival(rival)));
        return view;
    }

    private static Map<String, Object> values(Result result, Solution solution, Certificate values) {
        ShownNumbers kind = solution.proved() ? ShownNumbers.PROVED : ShownNumbers.ESTIMATED;
        List<Map<String, Object>> constants = new ArrayList<>();
        values.capacity().ifPresent(capacity -> constants.add(kind.of("Capacity", capacity)));
        constants.add(kind.of("Robin constant", values.robin()));
        RootLayout names = new RootLayout(result.problem(), values.sRoots(), values.deltaRoots());
        List<Map<String, Object>> periods = new ArrayList<>();
        for (Period period : values.periods()) {
            periods.add(kind.of(
                    subscript(names.nameOf(period.from()) + " → " + names.nameOf(period.to())), period.value()));
        }
        return object(
                "genus", Integer.toString(values.genus()).replace('-', '−'),
                "constants", constants,
                "roots", roots(kind, values.sRoots(), values.deltaRoots()),
                "sCoefficients", coefficients(kind, values.sCoefficients()),
                "deltaCoefficients", coefficients(kind, values.deltaCoefficients()),
                "periods", periods,
                "polar", kind.of(k -> subscript("T" + (values.polar().size() - 1 - k)), values.polar()),
                "drops", drops(kind, values.drops()));
    }

    private static List<Map<String, Object>> roots(ShownNumbers kind, List<Disc> sRoots, List<Disc> deltaRoots) {
        List<Map<String, Object>> rows = kind.of(k -> subscript("s" + (k + 1)), sRoots);
        rows.addAll(kind.of(k -> subscript("d" + (k + 1)), deltaRoots));
        return rows;
    }

    private static List<Map<String, Object>> coefficients(ShownNumbers kind, List<Disc> discs) {
        return kind.of(k -> "z" + Labels.superscript(discs.size() - 1 - k), discs);
    }

    private static List<Map<String, Object>> drops(ShownNumbers kind, List<Drop> drops) {
        return drops.stream()
                .map(drop -> object(
                        "what",
                        Verdict.drop(drop.kind()),
                        "exact",
                        ShownNumbers.prose(Verdict.exactLevel(drop).stream().toList()),
                        "rows",
                        List.of(kind.of("at", drop.at()), kind.of("level", drop.level()))))
                .toList();
    }

    private static Map<String, Object> ribbon(SolutionRibbon ribbon) {
        return object(
                "note", ribbon.note(),
                "edges",
                        ribbon.edges().stream()
                                .map(edge ->
                                        object("ends", subscript(edge.ends()), "length", Labels.number(edge.length())))
                                .toList(),
                "faces",
                        ribbon.faces().stream()
                                .map(face -> object("pole", face.pole(), "edges", face.numbers()))
                                .toList());
    }

    private static Map<String, Object> rival(CrossCheck.Rival rival) {
        return object(
                "reduced", rival.reduced(),
                "drops", drops(ShownNumbers.ESTIMATED, rival.drops()),
                "genus", Integer.toString(rival.genus()),
                "roots", roots(ShownNumbers.ESTIMATED, rival.sRoots(), rival.deltaRoots()));
    }

    private static Map<String, Object> symbolic(Problem problem, SymbolicCheck check) {
        List<Map<String, Object>> defects = new ArrayList<>();
        for (int k = 0; k < check.defects().size(); k++) {
            int order = check.defects().size() - 1 - k;
            defects.add(object(
                    "name", subscript("|T" + order + " − t" + order + "|"),
                    "bound", Digits.bound(check.defects().get(k))));
        }
        return object(
                "verdict",
                        ShownNumbers.prose(Stream.of(
                                        Stream.of(SymbolicWording.verdict(problem, check)),
                                        SymbolicWording.residueTheorem(check).stream(),
                                        SymbolicWording.minimalPolynomials(check).stream()
                                                .map(line -> line + "."))
                                .flatMap(lines -> lines)
                                .toList()),
                "defects", defects,
                "residue", check.residueFormula(),
                "closedForm", check.closedForm().orElse(""));
    }
}
