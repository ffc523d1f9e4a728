package org.boutroux.internal.tablefile;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.stream.Stream;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.wording.Digits;

/** Numbers for a LaTeX table, each correctly rounded to the places shown, as its enclosure proves. */
final class LatexNumbers {
    /** Beyond 10 to this power, either way, numbers get an exponent. */
    private static final int PLAIN = 6;

    private LatexNumbers() {}

    /** A value to so many digits of its own. */
    static String value(Interval value, int digits) {
        return "$" + rounded(value, places(Stream.of(value.mid(), value.rad().scaleByPowerOfTen(digits)), digits))
                + "$";
    }

    /** The decimal places that give the largest of the sizes this many significant digits. */
    static int places(Stream<BigDecimal> sizes, int digits) {
        return digits
                - 1
                - Digits.exponent(sizes.map(BigDecimal::abs)
                        .max(Comparator.naturalOrder())
                        .orElse(BigDecimal.ONE));
    }

    static String complex(Disc disc, int places) {
        String im = rounded(new Interval(disc.im(), disc.rad()), places);
        return rounded(new Interval(disc.re(), disc.rad()), places) + (im.startsWith("-") ? "" : "+") + im + "\\,i";
    }

    static String rounded(Interval ball, int places) {
        int proved = ball.rad().signum() == 0 ? places : Math.min(places, -Digits.exponent(ball.rad()) - 1);
        return ProvedRounding.proved(ball, proved).map(LatexNumbers::decimal).orElse("?");
    }

    /** Never pads with zeros, which would pass for digits. */
    static String decimal(BigDecimal x) {
        int exponent = x.signum() == 0 ? -x.scale() : Digits.exponent(x);
        if (x.scale() >= 0 && (x.signum() == 0 || exponent >= -PLAIN)) {
            return x.toPlainString();
        }
        return x.scaleByPowerOfTen(-exponent).toPlainString() + "\\times10^{" + exponent + "}";
    }
}
