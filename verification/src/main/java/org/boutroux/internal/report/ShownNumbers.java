package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.picture.Labels;
import org.boutroux.internal.wording.Digits;

/** Numbers as the template shows them: a short form that is true as it stands, and the whole midpoint to copy. */
enum ShownNumbers {
    PROVED,
    ESTIMATED;

    private static final Pattern NAME = Pattern.compile("\\b[sde][0-9]+\\b");
    private static final int ESTIMATE_DIGITS = 15;
    private static final int REAL_DIGITS = 24;
    private static final int COMPLEX_DIGITS = 16;

    Map<String, Object> of(String name, Interval ball) {
        return of(name, new Disc(ball.mid(), BigDecimal.ZERO, ball.rad()), REAL_DIGITS);
    }

    Map<String, Object> of(String name, Disc z) {
        return of(name, z, COMPLEX_DIGITS);
    }

    List<Map<String, Object>> of(IntFunction<String> name, List<Disc> discs) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int k = 0; k < discs.size(); k++) {
            rows.add(of(name.apply(k), discs.get(k)));
        }
        return rows;
    }

    private Map<String, Object> of(String name, Disc z, int digits) {
        String sign = z.im().signum() < 0 ? "-" : "+";
        String whole = Digits.exact(z.re()) + (z.im().signum() == 0 ? "" : sign + Digits.exact(z.im().abs()) + "i");
        Digits.Shown shown =
                this == PROVED ? Digits.of(z, digits) : new Digits.Shown(Digits.estimate(z, ESTIMATE_DIGITS), "");
        return object(
                "name",
                name,
                "short",
                typeset(shown.text()),
                "radius",
                shown.radius(),
                "whole",
                whole,
                "wholeRadius",
                this == PROVED ? Digits.exact(z.rad()) : "");
    }

    /** A narrow screen may then break a complex number before its sign, and nowhere else. */
    static String typeset(String number) {
        return number.replace(" - ", " -\u00a0")
                .replace(" + ", " +\u00a0")
                .replace('-', '−')
                .replace(Digits.MORE + "e", Digits.MORE + "\u2060e");
    }

    /** A name such as "d12" with its index lowered. */
    static String subscript(String name) {
        StringBuilder out = new StringBuilder();
        name.chars().forEach(c -> out.append((char) ('0' <= c && c <= '9' ? c - '0' + '₀' : c)));
        return out.toString();
    }

    /** Prose in which names such as "d2" have their indices lowered, and exponents have true minus signs. */
    static String named(String prose) {
        return NAME.matcher(prose).replaceAll(name -> subscript(name.group())).replaceAll("(?<=[0-9])e-", "e−");
    }

    static String prose(List<String> sentences) {
        return Labels.raised(String.join(" ", sentences));
    }
}
