package org.boutroux.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.boutroux.internal.exact.Quoting;

/** A page of plain text: headings, wrapped paragraphs, and rows whose cells line up until the next of either. */
final class TextPage {
    private static final int WIDTH = 100;

    private final UnaryOperator<String> spelling;
    private final StringBuilder page = new StringBuilder();
    private final List<List<String>> rows = new ArrayList<>();

    /** Text passes through {@code spelling} before it is measured. */
    TextPage(UnaryOperator<String> spelling) {
        this.spelling = spelling;
    }

    /** A blank line, then {@code text} at the margin. Nothing if the text is empty. */
    void heading(String text) {
        if (text.isEmpty()) {
            return;
        }
        align();
        if (page.length() > 0) {
            page.append('\n');
        }
        wrap("", text);
    }

    /** Sentences, indented and wrapped. */
    void paragraph(String text) {
        align();
        wrap("  ", text);
    }

    /** An indented line that is never broken, so that it can be copied. */
    void verbatim(String text) {
        align();
        page.append("  ").append(spell(text)).append('\n');
    }

    void row(String... cells) {
        List<String> spelt = new ArrayList<>();
        for (String cell : cells) {
            spelt.add(spell(cell));
        }
        rows.add(spelt);
    }

    private String spell(String text) {
        return spelling.apply(Quoting.printable(text));
    }

    private void wrap(String indent, String text) {
        String rest = spell(text);
        for (String margin = indent; !rest.isEmpty(); margin = "  ") {
            int end = rest.length();
            if (margin.length() + end > WIDTH) {
                end = rest.lastIndexOf(' ', WIDTH - margin.length());
                end = end > 0 ? end : rest.indexOf(' ');
                end = end > 0 ? end : rest.length();
            }
            page.append(margin).append(rest, 0, end).append('\n');
            rest = rest.substring(end).stripLeading();
        }
    }

    private void align() {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int k = 0; k < row.size(); k++) {
                if (k == widths.size()) {
                    widths.add(0);
                }
                widths.set(k, Math.max(widths.get(k), row.get(k).length()));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int k = 0; k < row.size(); k++) {
                if (widths.get(k) > 0) {
                    line.append("  ")
                            .append(row.get(k))
                            .append(" ".repeat(widths.get(k) - row.get(k).length()));
                }
            }
            page.append(line.toString().stripTrailing()).append('\n');
        }
        rows.clear();
    }

    String text() {
        align();
        return page.toString();
    }
}
