package org.boutroux.certificate;

import java.math.BigDecimal;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/**
 * The closed disc |z − (re + i·im)| ≤ rad, in exact decimals.
 *
 * @param re real part of the midpoint
 * @param im imaginary part of the midpoint
 * @param rad the radius, which includes the rounding of the midpoint
 */
public record Disc(BigDecimal re, BigDecimal im, BigDecimal rad) {
    /** The midpoint, exactly: its Apfloat precision is infinite and says nothing of its error. */
    public Apcomplex midpoint() {
        return new Apcomplex(new Apfloat(re, Apfloat.INFINITE), new Apfloat(im, Apfloat.INFINITE));
    }

    /** Whether {@code other} lies in this disc, decided exactly. */
    public boolean contains(Disc other) {
        BigDecimal room = rad.subtract(other.rad);
        return room.signum() >= 0 && squaredDistance(other).compareTo(room.pow(2)) <= 0;
    }

    /** Whether the discs share a point, decided exactly. */
    public boolean meets(Disc other) {
        return squaredDistance(other).compareTo(rad.add(other.rad).pow(2)) <= 0;
    }

    private BigDecimal squaredDistance(Disc other) {
        return re.subtract(other.re).pow(2).add(im.subtract(other.im).pow(2));
    }
}
