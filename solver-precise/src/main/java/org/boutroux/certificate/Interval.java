package org.boutroux.certificate;

import java.math.BigDecimal;
import org.apfloat.Apfloat;

/**
 * The real ball [mid − rad, mid + rad], in exact decimals.
 *
 * @param mid the midpoint
 * @param rad the radius, which includes the rounding of the midpoint
 */
public record Interval(BigDecimal mid, BigDecimal rad) {
    /** The midpoint, exactly: its Apfloat precision is infinite and says nothing of its error. */
    public Apfloat midpoint() {
        return new Apfloat(mid, Apfloat.INFINITE);
    }

    /** Whether {@code x} lies in the interval, decided exactly. */
    public boolean contains(BigDecimal x) {
        return mid.subtract(x).abs().compareTo(rad) <= 0;
    }
}
