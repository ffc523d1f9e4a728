package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;

import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.internal.wording.Citation;
import org.boutroux.internal.wording.MeasureWording;
import org.boutroux.internal.wording.NearDropWording;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** The one offline page. Pebble escapes every value but the SVG, which its own writer has escaped. */
final class HtmlReport {
    private HtmlReport() {}

    static String render(Result result, List<Optional<SolutionFigure>> figures, String command) throws IOException {
        ClasspathLoader loader = new ClasspathLoader(HtmlReport.class.getClassLoader());
        loader.setPrefix("org/boutroux/internal/report/");
        PebbleEngine engine = new PebbleEngine.Builder()
                .loader(loader)
                .autoEscaping(true)
                .strictVariables(true)
                .defaultLocale(Locale.ROOT)
                .build();
        var page = object(
                "headline",
                result.solution()
                        .measure()
                        .map(measure -> MeasureWording.headline(measure, result.digits()))
                        .orElseGet(() -> Verdict.headline(result)),
                "version",
                Citation.version(),
                "references",
                List.of(Citation.program(), Citation.PAPER),
                "bibtex",
                Citation.bibtex(),
                "nearDrops",
                nearDrops(result),
                "statement",
                StatementView.of(result.problem()),
                "list",
                ShownNumbers.prose(Verdict.list(result)),
                "proved",
                result.solutions().stream().anyMatch(Solution::proved),
                "command",
                command);
        page.put(
                "solutions",
                IntStream.range(0, figures.size())
                        .mapToObj(k -> SolutionView.of(result, k, figures.get(k)))
                        .toList());
        StringWriter html = new StringWriter();
        engine.getTemplate("report.html").evaluate(html, page);
        return html.toString();
    }

    private static List<Map<String, Object>> nearDrops(Result result) {
        List<Map<String, Object>> notices = new ArrayList<>();
        for (int k = 0; k < result.solutions().size(); k++) {
            String text =
                    ShownNumbers.prose(NearDropWording.of(result.solutions().get(k)));
            if (!text.isEmpty()) {
                notices.add(object("number", Integer.toString(k + 1), "text", ShownNumbers.named(text)));
            }
        }
        return notices;
    }
}
