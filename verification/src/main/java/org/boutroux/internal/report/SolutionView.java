package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;
import static org.boutroux.internal.report.ShownNumbers.subscript;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutroux.certificate.SymbolicCheck;
import org.boutroux.internal.graph.SolutionRibbon;
import org.boutroux.internal.picture.Labels;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.NumberWording;
import org.boutroux.internal.wording.ProblemWording;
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
                "verdict",
                ShownNumbers.prose(verdict(result, solution)));
        figure.ifPresent(drawn ->
                view.put("figure", object("svg", drawn.svg(), "thumbnail", drawn.thumbnail(), "files", drawn.files())));
        figure.flatMap(SolutionFigure::ribbon).ifPresent(ribbon -> view.put("ribbon", ribbon(ribbon)));
        ShownNumbers kind = solution.proved() ? ShownNumbers.PROVED : ShownNumbers.ESTIMATED;
        solution.values()
                .ifPresent(values -> view.put("values", new ValuesView(result.problem(), values, kind).view()));
        solution.measure()
                .ifPresent(measure ->
                        view.put("measure", MeasureView.of(result.problem(), solution.certificate(), measure)));
        solution.tiers().ifPresent(tiers -> view.put("tiers", TiersView.of(solution, tiers)));
        solution.symbolic().ifPresent(check -> view.put("symbolic", symbolic(result.problem(), check)));
        view.put("crossCheck", ShownNumbers.named(ShownNumbers.prose(Verdict.crossCheck(solution))));
        solution.crossCheck().flatMap(CrossCheck::rival).ifPresent(rival -> view.put("rival", rival(rival)));
        return view;
    }

    /** The verdict on estimates does not mention the chart, and the reader must know of it. */
    private static List<String> verdict(Result result, Solution solution) {
        List<String> sentences = new ArrayList<>(Verdict.of(result, solution));
        if (!solution.proved()) {
            solution.values().ifPresent(values -> sentences.addAll(ProblemWording.chart(result.problem(), values)));
        }
        return sentences;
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
                "drops", ValuesView.drops(ShownNumbers.ESTIMATED, rival.drops()),
                "genus", Integer.toString(rival.genus()),
                "roots", ValuesView.roots(ShownNumbers.ESTIMATED, rival.sRoots(), rival.deltaRoots()));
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
