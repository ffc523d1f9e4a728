package org.boutroux.internal.refine.linear;

import java.math.BigDecimal;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.numbers.Decimals;

/**
 * Between balls' midpoints and Apfloat. The Apfloats have infinite precision, at which sums and products are exact and
 * cancellation costs nothing. Conversion goes through strings, which is Apfloat's fast way.
 */
public final class Apfloats {
    private Apfloats() {}

    /** The real part of the midpoint, to this many decimal places. */
    public static Apfloat real(Ball x, int places) {
        return of(Decimals.nearest(x.mantissa().re(), x.exponent(), places));
    }

    /** The midpoint, to this many decimal places. */
    public static Apcomplex complex(Ball z, int places) {
        return new Apcomplex(real(z, places), real(z.im(), places));
    }

    static Apfloat of(BigDecimal x) {
        return x.signum() == 0 ? Apfloat.ZERO : new Apfloat(x.unscaledValue() + "e" + -x.scale(), Apfloat.INFINITE);
    }

    public static Ball ball(Apcomplex z, int bits) {
        return Decimals.ball(
                new BigDecimal(z.real().toString()), new BigDecimal(z.imag().toString()), bits);
    }
}
