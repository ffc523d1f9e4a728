package org.boutroux.internal.picture;

import java.util.Locale;
import java.util.Map;

/** Plain text as LaTeX that prints it, in ASCII and with no package. */
public final class Tex {
    private static final Map<Character, String> SYMBOLS = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('<', "$<$"),
            Map.entry('>', "$>$"),
            Map.entry('|', "$|$"),
            Map.entry('-', "-{}"),
            Map.entry('[', "{[}"),
            Map.entry(']', "{]}"),
            Map.entry('−', "$-$"),
            Map.entry('×', "$\\times$"),
            Map.entry('·', "$\\cdot$"),
            Map.entry('±', "$\\pm$"),
            Map.entry('≈', "$\\approx$"),
            Map.entry('≤', "$\\le$"),
            Map.entry('≥', "$\\ge$"),
            Map.entry('√', "$\\surd$"),
            Map.entry('…', "\\dots{}"),
            Map.entry('“', "``"),
            Map.entry('”', "''"),
            Map.entry('Δ', "$\\Delta$"),
            Map.entry('Φ', "$\\Phi$"),
            Map.entry('π', "$\\pi$"),
            Map.entry('θ', "$\\theta$"),
            Map.entry('∞', "$\\infty$"),
            Map.entry('é', "\\'e"),
            Map.entry('μ', "$\\mu$"),
            Map.entry('∫', "$\\int$"),
            Map.entry('∬', "$\\int\\!\\!\\int$"),
            Map.entry('ℓ', "$\\ell$"));

    private Tex() {}

    /** The text, with nothing in it that LaTeX would obey. A character it cannot set is shown as its code point. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder();
        var raised = Labels.SUPERSCRIPT.matcher(text);
        int done = 0;
        while (raised.find()) {
            text.substring(done, raised.start()).codePoints().forEach(c -> out.append(escape(c)));
            out.append("\\textsuperscript{")
                    .append(Labels.lowered(raised.group()).replace("-", "$-$"))
                    .append('}');
            done = raised.end();
        }
        text.substring(done).codePoints().forEach(c -> out.append(escape(c)));
        return out.toString();
    }

    private static String escape(int c) {
        String symbol = Character.isBmpCodePoint(c) ? SYMBOLS.get((char) c) : null;
        if (symbol != null) {
            return symbol;
        }
        if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            return " ";
        }
        if ('₀' <= c && c <= '₉') {
            return "\\textsubscript{" + (c - '₀') + "}";
        }
        if (c < ' ' || c > '~') {
            return String.format(Locale.ROOT, "(U+%04X)", c);
        }
        return ("#$%&_{}".indexOf(c) >= 0 ? "\\" : "") + (char) c;
    }
}
