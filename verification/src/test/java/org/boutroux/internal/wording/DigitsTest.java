package org.boutroux.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "1.23456789, 1e-8, 4, 1.234… ± 1e-8",
        "-1.23496789, 1e-8, 4, -1.234… ± 1e-8",
        "0.49999999999, 2e-11, 5, 0.5 ± 3e-11",
        "0.50000000001, 2e-11, 5, 0.5 ± 3e-11",
        "0.49999999, 1e-20, 5, 0.49999… ± 1e-20",
        "1.23456789, 1e-4, 9, 1.234… ± 1e-4",
        "3e-40, 5e-40, 9, 0 ± 8e-40",
        "2.3456789e-16, 1e-30, 3, 2.34…e-16 ± 1e-30",
        "123456789, 0.5, 3, 1.23…e8 ± 0.5",
        "1.23456789, 1.01e-8, 4, 1.234… ± 1.1e-8",
        "0.25, 0, 9, 0.25"
    })
    void showsOnlyProvedDigits(BigDecimal mid, BigDecimal rad, int significant, String shown) {
        assertThat(Digits.of(new Interval(mid, rad), significant)).hasToString(shown);
    }

    @Test
    void widensADiscByBothMoves() {
        Disc disc = new Disc(new BigDecimal("1e-9"), new BigDecimal("-0.999999999"), new BigDecimal("2e-9"));
        assertThat(Digits.of(disc, 5)).hasToString("-1i ± 4e-9");
    }

    /** Midpoints lie near short decimals, where cutting off is most likely to lie. */
    @Property(seed = "1", tries = 3000)
    void whatIsShownHoldsOfTheWholeBall(
            @ForAll @LongRange(min = -2000, max = 2000) long head,
            @ForAll @LongRange(min = -2000, max = 2000) long tail,
            @ForAll @IntRange(min = 0, max = 12) int gap,
            @ForAll @LongRange(max = 3000) long radius,
            @ForAll @IntRange(min = -30, max = 30) int exponent,
            @ForAll @IntRange(min = 1, max = 18) int significant) {
        BigDecimal mid = BigDecimal.valueOf(head, exponent).add(BigDecimal.valueOf(tail, exponent + gap));
        BigDecimal rad = BigDecimal.valueOf(radius, exponent + gap);
        Digits.Shown shown = Digits.of(new Interval(mid, rad), significant);
        BigDecimal value = new BigDecimal(shown.text().replace(Digits.MORE, ""));
        BigDecimal shownRadius = new BigDecimal(shown.radius());
        assertThat(shownRadius).isGreaterThanOrEqualTo(rad);
        for (BigDecimal end : new BigDecimal[] {mid.subtract(rad), mid.add(rad)}) {
            if (shown.text().contains(Digits.MORE)) {
                assertThat(end.signum()).isEqualTo(value.signum());
                assertThat(end.abs().subtract(value.abs())).isNotNegative().isLessThan(value.ulp());
            } else {
                assertThat(end.subtract(value).abs()).isLessThanOrEqualTo(shownRadius);
            }
        }
    }

    @Property(seed = "2")
    void exactTextReadsBack(@ForAll long unscaled, @ForAll @IntRange(min = -60, max = 60) int scale) {
        BigDecimal x = BigDecimal.valueOf(unscaled, scale);
        assertThat(new BigDecimal(Digits.exact(x))).isEqualByComparingTo(x);
    }
}
