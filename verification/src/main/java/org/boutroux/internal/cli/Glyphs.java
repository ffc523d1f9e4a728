package org.boutroux.internal.cli;

import java.util.Locale;

/** Spells mathematics in ASCII, for terminals and files that are not UTF-8. */
final class Glyphs {
    private static final String[] PAIRS = {
        "S²Δ",
        "S^2 Delta",
        "Δ",
        "Delta",
        "Φ",
        "Phi",
        "π",
        "pi",
        "μ",
        "mu",
        "∬",
        "int int",
        "∫",
        "int",
        "ℓ",
        "l",
        "ζ",
        "zeta",
        "ρ",
        "rho",
        "±",
        "+/-",
        "…",
        "...",
        "−",
        "-",
        "–",
        "-",
        "—",
        "-",
        "·",
        "*",
        "×",
        "x",
        "≤",
        "<=",
        "≥",
        ">=",
        "≠",
        "!=",
        "≈",
        "~",
        "√",
        "sqrt ",
        "∞",
        "infinity",
        "′",
        "'",
        "→",
        "->",
        "’",
        "'",
        "“",
        "\"",
        "”",
        "\""
    };
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";

    private Glyphs() {}

    /** The text in ASCII. A character with no spelling here is shown by its code. */
    static String ascii(String text) {
        String spelt = text;
        for (int k = 0; k < PAIRS.length; k += 2) {
            spelt = spelt.replace(PAIRS[k], PAIRS[k + 1]);
        }
        StringBuilder out = new StringBuilder();
        for (int k = 0; k < spelt.length(); k = spelt.offsetByCodePoints(k, 1)) {
            int c = spelt.codePointAt(k);
            if (c < 0x80) {
                out.append((char) c);
            } else if (RAISED.indexOf(c) >= 0) {
                out.append(k > 0 && RAISED.indexOf(spelt.charAt(k - 1)) >= 0 ? "" : "^");
                out.append("0123456789-".charAt(RAISED.indexOf(c)));
            } else if (LOWERED.indexOf(c) >= 0) {
                out.append(LOWERED.indexOf(c));
            } else {
                out.append(String.format(Locale.ROOT, "<U+%04X>", c));
            }
        }
        return out.toString();
    }
}
