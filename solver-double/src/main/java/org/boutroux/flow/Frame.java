package org.boutroux.flow;

import java.math.BigDecimal;
import java.math.MathContext;
import org.boutroux.internal.flow.descent.DecimalArithmetic;
import org.boutroux.problem.DecimalComplex;
import org.hipparchus.complex.Complex;

/**
 * The centred and scaled coordinate ζ in which a problem is solved: z = centre + 2^exponent · ζ, exactly.
 *
 * @param centreRe real part of the centre
 * @param centreIm imaginary part of the centre
 * @param exponent binary logarithm of the unit of length
 */
public record Frame(BigDecimal centreRe, BigDecimal centreIm, int exponent) {
    /** The unit of length 2^exponent, exactly. */
    public BigDecimal unit() {
        return DecimalArithmetic.powerOfTwo(exponent);
    }

    /** The point z of this ζ, with its offset from the centre rounded to 17 digits. */
    public DecimalComplex toUser(Complex zeta) {
        DecimalComplex offset = DecimalArithmetic.scaled(zeta, unit());
        return new DecimalComplex(centreRe.add(offset.re()), centreIm.add(offset.im()));
    }

    /** The ζ of the point re + i·im. */
    public Complex toFrame(BigDecimal re, BigDecimal im) {
        BigDecimal inverse = DecimalArithmetic.powerOfTwo(-exponent);
        return new Complex(
                re.subtract(centreRe).multiply(inverse, MathContext.DECIMAL128).doubleValue(),
                im.subtract(centreIm).multiply(inverse, MathContext.DECIMAL128).doubleValue());
    }
}
