package org.boutroux.internal.proof.ball;

/** A complex number in doubles. It is no enclosure: whoever uses one in a bound accounts for its error. */
public record RoughComplex(double re, double im) {
    public static final RoughComplex ONE = new RoughComplex(1, 0);

    /** The product, within 2^-51 of its modulus unless it overflows or underflows. */
    public RoughComplex times(RoughComplex z) {
        return new RoughComplex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    public RoughComplex conjugate() {
        return new RoughComplex(re, -im);
    }
}
