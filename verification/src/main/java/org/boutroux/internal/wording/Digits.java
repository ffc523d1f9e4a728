package org.boutroux.internal.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;

/**
 * Shortens numbers for people. A shortened ball takes one of two forms, and both are true:
 *
 * <ul>
 *   <li>"1.1521…", when every number in the ball starts with these digits;
 *   <li>"0.5", when that short decimal lies in the ball, so that 0.4999… cannot be ruled out. The radius is then
 *       widened to cover the move of the midpoint.
 * </ul>
 */
public final class Digits {
    /** Marks digits that were cut off, not rounded. */
    public static final String MORE = "…";

    /** As a count of significant digits: every one that is proved. */
    public static final int ALL = 1_000_000;

    private static final MathContext UP = new MathContext(2, RoundingMode.UP);
    private static final MathContext BRIEF = new MathContext(2, RoundingMode.HALF_EVEN);

    /**
     * A shortened ball.
     *
     * @param text the midpoint
     * @param radius its radius, rounded up; "0" if the midpoint is exact
     */
    public record Shown(String text, String radius) {
        @Override
        public String toString() {
            return radius.equals("0") ? text : text + " ± " + radius;
        }
    }

    private record Part(BigDecimal value, boolean cut, BigDecimal moved) {
        String text() {
            return decimal(value, cut ? MORE : "");
        }
    }

    private Digits() {}

    /** The ball, to at most {@code significant} digits. */
    public static Shown of(Interval ball, int significant) {
        Part part = shorten(ball.mid(), ball.rad(), significant);
        return new Shown(part.text(), bound(ball.rad().add(part.moved())));
    }

    /** The disc as "a + bi", with at most {@code significant} digits in each part. */
    public static Shown of(Disc disc, int significant) {
        Part re = shorten(disc.re(), disc.rad(), significant);
        Part im = shorten(disc.im(), disc.rad(), significant);
        return new Shown(complex(re, im), bound(disc.rad().add(re.moved()).add(im.moved())));
    }

    /** An estimate, rounded to {@code significant} digits. None of them is proved. */
    public static String estimate(BigDecimal x, int significant) {
        return decimal(x.round(new MathContext(significant)).stripTrailingZeros(), "");
    }

    /** An estimate, rounded at the place of the last of {@code significant} digits of its larger part. */
    public static String estimate(Disc z, int significant) {
        int places = significant - 1 - exponent(z.re().abs().max(z.im().abs()));
        return complex(rounded(z.re(), places), rounded(z.im(), places));
    }

    /** Two digits of {@code x}, to nearest: "3.2e-14". */
    public static String brief(BigDecimal x) {
        return decimal(x.round(BRIEF).stripTrailingZeros(), "", 3, 4);
    }

    /** Two digits of {@code x}, to nearest. */
    public static String brief(double x) {
        return Double.isFinite(x) ? brief(new BigDecimal(x)) : "infinite";
    }

    /** Two digits of {@code x}, rounded away from 0, so that an upper bound stays one. */
    public static String bound(BigDecimal x) {
        return brief(x.round(UP));
    }

    /** Every digit of {@code x}, in a form that BigDecimal and other languages read. */
    public static String exact(BigDecimal x) {
        return decimal(x.signum() == 0 ? BigDecimal.ZERO : x, "");
    }

    /** ⌊log₁₀ |x|⌋, or 0 for 0. */
    public static int exponent(BigDecimal x) {
        return x.signum() == 0 ? 0 : x.precision() - x.scale() - 1;
    }

    private static Part rounded(BigDecimal x, int places) {
        return new Part(x.setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros(), false, BigDecimal.ZERO);
    }

    private static Part shorten(BigDecimal mid, BigDecimal rad, int significant) {
        if (mid.abs().compareTo(rad) <= 0) {
            return new Part(BigDecimal.ZERO, false, mid.abs());
        }
        int places = Math.min(significant - 1 - exponent(mid), mid.scale());
        if (rad.signum() > 0) {
            // The ball is then narrower than one unit of the last place, so it holds at most one short decimal.
            places = Math.min(places, -exponent(rad.add(rad)) - 1);
        }
        BigDecimal nearest = mid.setScale(places, RoundingMode.HALF_EVEN);
        BigDecimal moved = mid.subtract(nearest).abs();
        if (moved.compareTo(rad) <= 0) {
            return new Part(nearest.stripTrailingZeros(), false, moved);
        }
        BigDecimal cut = mid.setScale(places, RoundingMode.DOWN);
        if (cut.signum() == 0) {
            // Not even the first digit is proved.
            return new Part(BigDecimal.ZERO, false, mid.abs());
        }
        return new Part(cut, true, BigDecimal.ZERO);
    }

    private static String complex(Part re, Part im) {
        if (im.value().signum() == 0) {
            return re.text();
        }
        if (re.value().signum() == 0) {
            return im.text() + "i";
        }
        String size = new Part(im.value().abs(), im.cut(), im.moved()).text();
        return re.text() + (im.value().signum() < 0 ? " - " : " + ") + size + "i";
    }

    private static String decimal(BigDecimal x, String more) {
        // A number cut off before its units must not be padded with zeros.
        return decimal(x, more, 6, !more.isEmpty() && x.scale() < 0 ? 0 : 21);
    }

    /** Plain for 10^−small ≤ |x| &lt; 10^large, otherwise with an exponent. */
    private static String decimal(BigDecimal x, String more, int small, int large) {
        int exponent = exponent(x);
        if (x.signum() == 0 || (exponent >= -small && exponent < large)) {
            return x.toPlainString() + more;
        }
        return x.scaleByPowerOfTen(-exponent).toPlainString() + more + "e" + exponent;
    }
}
