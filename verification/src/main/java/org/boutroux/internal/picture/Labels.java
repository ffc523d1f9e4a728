package org.boutroux.internal.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Text in pictures. A label is plain Unicode; each writer sets its superscript digits in its own way. */
public final class Labels {
    private static final String LEVEL = "0123456789-";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    /** A run of superscripts. */
    public static final Pattern SUPERSCRIPT = Pattern.compile("[" + RAISED + "]+");

    private static final Pattern POWER = Pattern.compile("(?<=10)\\^(-?[0-9]+)");

    private Labels() {}

    /** A number as print sets it, such as 0.25 or −2.3×10⁻¹⁶, with all its digits. */
    public static String number(BigDecimal x) {
        BigDecimal bare = x.stripTrailingZeros();
        int exponent = Ticks.exponent(bare);
        if (-4 < exponent && exponent < 6) {
            return plain(bare);
        }
        String mantissa = plain(bare.movePointLeft(exponent));
        return (mantissa.equals("1") ? "" : mantissa + "×") + powerOfTen(exponent);
    }

    /** The digits and sign of a run of superscripts, as ASCII. */
    public static String lowered(String superscript) {
        return translate(superscript, RAISED, LEVEL);
    }

    /** The text with each power such as "10^-50" set as a superscript. */
    public static String raised(String text) {
        return POWER.matcher(text).replaceAll(power -> translate(power.group(1), LEVEL, RAISED));
    }

    /** An exponent, such as ⁻³⁰. */
    public static String superscript(int exponent) {
        return translate(Integer.toString(exponent), LEVEL, RAISED);
    }

    /** A letter with an index, such as d₂. */
    static String indexed(String letter, int index) {
        return letter + translate(Integer.toString(index), LEVEL, "₀₁₂₃₄₅₆₇₈₉₋");
    }

    static String powerOfTen(int exponent) {
        return exponent == 0 ? "1" : "10" + superscript(exponent);
    }

    static String plain(BigDecimal x) {
        return x.toPlainString().replace('-', '−');
    }

    /** A generous estimate of a label's width in points, the same on every machine. */
    static double width(String text) {
        return Canvas.TEXT_SIZE
                * text.chars()
                        .mapToDouble(
                                c -> " .,:;|()iljtfr".indexOf(c) >= 0 ? 0.36 : RAISED.indexOf(c) >= 0 ? 0.45 : 0.65)
                        .sum();
    }

    /** The text in lines no wider than {@code width}, broken at spaces. */
    static List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && width(line + " " + word) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    private static String translate(String text, String from, String to) {
        StringBuilder out = new StringBuilder();
        text.chars().forEach(c -> out.append(to.charAt(from.indexOf(c))));
        return out.toString();
    }
}
