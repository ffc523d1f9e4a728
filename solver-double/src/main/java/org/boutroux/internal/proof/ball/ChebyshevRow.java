package org.boutroux.internal.proof.ball;

/**
 * The coefficients of a Chebyshev series, or the Chebyshev moments of a measure, in fixed point. It is multiplied in place
 * by linear factors, with 2x T_j = T_(j+1) + T_|j−1|. Errors are in units u = 2^−bits; see docs/bounds.md, "Fixed point".
 */
public final class ChebyshevRow {
    private final LimbRow re;
    private final LimbRow im;
    private final LimbRow reNeighbours;
    private final LimbRow imNeighbours;
    private final int fraction;

    private ChebyshevRow(LimbRow re, LimbRow im, int low, int capacity, int fraction) {
        this.re = re;
        this.im = im;
        this.reNeighbours = new LimbRow(low, capacity);
        this.imNeighbours = new LimbRow(low, capacity);
        this.fraction = fraction;
    }

    /** Exactly these entries, with room to grow by this many factors. */
    public static ChebyshevRow of(FixedPointVector entries, int factors, int bits) {
        int fraction = Limbs.fraction(bits);
        int low = Math.min(-fraction, Math.min(entries.re().low(), entries.im().low()));
        int capacity = entries.size() + factors + 1;
        return new ChebyshevRow(
                LimbRow.of(entries.re(), low, capacity),
                LimbRow.of(entries.im(), low, capacity),
                low,
                capacity,
                fraction);
    }

    /** A copy, to be read only. */
    public ChebyshevRow copy() {
        return new ChebyshevRow(re.copy(), im.copy(), 0, 0, fraction);
    }

    /** The number of entries, without the last ones that are 0, but at least 1. */
    public int length() {
        return Math.max(1, Math.max(re.length(), im.length()));
    }

    /** Exactly the first {@link #length} entries. */
    public FixedPointVector toVector() {
        return new FixedPointVector(re.toVector(length()), im.toVector(length()));
    }

    /** Multiplies a series by a + bx, given the exact a − 1 and b. Each coefficient is rounded by under 3u/2. */
    public void multiplySeries(Ball aLessOne, Ball b) {
        multiply(aLessOne, b, 0);
    }

    /** From count + 1 moments of a measure, the first {@code count} of that measure times a + bx, rounded likewise. */
    public void multiplyMoments(Ball aLessOne, Ball b, int count) {
        multiply(aLessOne, b, 1);
        re.truncate(count);
        im.truncate(count);
    }

    // A part gets two products with neighbours, which err by 1.26 units for each of at most 4096 limbs, and two with
    // entries in range, which err by 0.76. So the modulus errs by under 1.43 · 2^14 units of the last limb.
    private void multiply(Ball aLessOne, Ball b, int doubled) {
        reNeighbours.setToNeighbours(re, doubled);
        imNeighbours.setToNeighbours(im, doubled);
        if (!aLessOne.mantissa().isZero()) {
            addProduct(aLessOne, re.copy(), im.copy());
        }
        addProduct(b.shift(-1), reNeighbours, imNeighbours);
        re.carry();
        im.carry();
    }

    private void addProduct(Ball c, LimbRow x, LimbRow y) {
        int place = Math.floorDiv(c.exponent(), Limbs.BITS);
        long[] real = Limbs.of(c.mantissa().re(), c.exponent() - Limbs.BITS * place);
        long[] imaginary = Limbs.of(c.mantissa().im(), c.exponent() - Limbs.BITS * place);
        re.addProduct(x, real, place, 1);
        re.addProduct(y, imaginary, place, -1);
        im.addProduct(x, imaginary, place, 1);
        im.addProduct(y, real, place, 1);
    }

    /** Σ of the products of this row's entries with the other's, each within 3u/4: a real one skips under u/15. */
    public Ball pair(ChebyshevRow other) {
        int place = -fraction - 1;
        int count = Math.max(0, Math.max(re.end(), im.end()) + Math.max(other.re.end(), other.im.end()) - place) + 2;
        long[] real = new long[count];
        long[] imaginary = new long[count];
        LimbRow.addDot(real, place, re, other.re, 1);
        LimbRow.addDot(real, place, im, other.im, -1);
        LimbRow.addDot(imaginary, place, re, other.im, 1);
        LimbRow.addDot(imaginary, place, im, other.re, 1);
        Limbs.carry(real);
        Limbs.carry(imaginary);
        return Ball.exact(new GaussianInteger(Limbs.integer(real), Limbs.integer(imaginary)), Limbs.BITS * place);
    }
}
