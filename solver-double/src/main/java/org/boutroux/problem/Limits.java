package org.boutroux.problem;

/** The stated limits on input. Each check throws {@link InvalidInputException} and otherwise returns its argument. */
public final class Limits {
    /** The most points in E. */
    public static final int POINTS = 512;
    /** The largest R. */
    public static final int ORDER = 100;
    /** The most finite poles, and the largest sum of their orders in √Q. */
    public static final int POLES = 100;
    /** The largest order of one finite pole of √Q. */
    public static final int POLE_ORDER = 16;
    /** The most digits that can be asked for. */
    public static final int DIGITS = 20_000;
    /** The most rows in a table. */
    public static final int ROWS = 1_000_000;
    /** The most entries in any other list. */
    public static final int LIST_LENGTH = 10_000;
    /** The most bytes in a points file or a problem file, and the most characters in a list. */
    public static final int INPUT_BYTES = 4 << 20;
    /** The most bytes in a result file. */
    public static final int RESULT_BYTES = 32 << 20;
    /** The most digits that a number may have before the point, and after it. */
    public static final int NUMBER_DIGITS = 25_000;
    /** The most digits in the denominator of a fraction that is not a decimal. */
    public static final int DENOMINATOR_DIGITS = 5000;
    /** Points and times are at most 10 to this power in modulus. */
    public static final int MAGNITUDE = 1000;
    /** How deep operations may be nested. */
    public static final int NESTING = 200;

    private Limits() {}

    /** Checks 1 ≤ digits ≤ {@link #DIGITS}. */
    public static int checkDigits(long digits) {
        if (digits < 1 || digits > DIGITS) {
            throw new InvalidInputException(digits + " digits cannot be given; ask for 1 to " + DIGITS);
        }
        return (int) digits;
    }

    /** Checks 1 ≤ rows ≤ {@link #ROWS}. */
    public static int checkRows(long rows) {
        if (rows < 1 || rows > ROWS) {
            throw new InvalidInputException("the table would have " + rows + " rows; it may have 1 to " + ROWS);
        }
        return (int) rows;
    }

    /** Checks N ≤ {@link #POINTS}. */
    public static int checkPoints(long count) {
        if (count > POINTS) {
            throw new InvalidInputException("there are " + count + " points; the limit is " + POINTS);
        }
        return (int) count;
    }

    /** Checks that there are at most {@link #POLES} poles. */
    public static int checkPoles(long count) {
        if (count > POLES) {
            throw new InvalidInputException("there are " + count + " poles; the limit is " + POLES);
        }
        return (int) count;
    }

    /** Checks k ≤ {@link #POLE_ORDER}. */
    public static int checkPoleOrder(long order) {
        if (order > POLE_ORDER) {
            throw new InvalidInputException("a pole of sqrt(Q) has order " + order + "; the limit is " + POLE_ORDER
                    + ", so that a potential has powers down to 1/(z - p)^" + (POLE_ORDER - 1));
        }
        return (int) order;
    }

    /** Checks R ≤ {@link #ORDER}. */
    public static int checkOrder(long order) {
        if (order > ORDER) {
            throw new InvalidInputException("R is " + order + "; the limit is " + ORDER
                    + ", so that the times run from t_" + ORDER + " to t_0");
        }
        return (int) order;
    }
}
