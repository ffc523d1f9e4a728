package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutroux.internal.wording.ProblemStatement;
import org.boutroux.problem.Problem;

/** The problem's statement, for the template. */
final class StatementView {
    /** A longer value is folded away. */
    private static final int LONG = 600;

    /** An exponent that can be raised without changing what it means. */
    private static final Pattern EXPONENT =
            Pattern.compile("\\^(?:\\(([−0-9/k]+)\\)|(−?[0-9]++|k))(?![0-9a-z^]|\\.[0-9])");

    private StatementView() {}

    static Map<String, Object> of(Problem problem) {
        return object(
                "question", ProblemStatement.question(problem),
                "given",
                        ProblemStatement.given(problem).stream()
                                .map(row -> object(
                                        "name",
                                        row.name(),
                                        "value",
                                        formula(row.value()),
                                        "long",
                                        row.value().length() > LONG))
                                .toList(),
                "sought", ProblemStatement.sought(problem),
                "conditions",
                        ProblemStatement.conditions(problem).stream()
                                .map(StatementView::formula)
                                .toList());
    }

    /** Text as pairs of a run and the exponent after it, which may be empty. The template escapes both. */
    static List<List<String>> formula(String text) {
        String set = text.replaceAll("\\bpi\\b", "π")
                .replace('*', '·')
                .replace('-', '−')
                .replace(" = ", "\u00a0=\u00a0");
        List<List<String>> parts = new ArrayList<>();
        Matcher exponent = EXPONENT.matcher(set);
        int end = 0;
        while (exponent.find()) {
            parts.add(List.of(set.substring(end, exponent.start()), exponent.group(exponent.group(1) == null ? 2 : 1)));
            end = exponent.end();
        }
        parts.add(List.of(set.substring(end), ""));
        return parts;
    }
}
