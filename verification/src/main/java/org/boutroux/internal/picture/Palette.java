package org.boutroux.internal.picture;

/** The colours of every picture, as 0xRRGGBB. */
public final class Palette {
    public static final int INK = 0x111111;
    public static final int GREY = 0x5f6670;
    public static final int RED = 0xd0202a;
    public static final int GREEN = 0x15904a;
    public static final int BLUE = 0x1f4e9c;

    static final int PAPER = 0xffffff;
    static final int RULE = 0x9aa1ab;
    static final int FAINT = 0xd5dbe3;
    static final int SHADE = 0xe9f0fa;
    static final int PALE_BLUE = 0x6b93cf;
    static final int ORANGE = 0xd55e00;
    static final int VIOLET = 0x9c4a96;

    private static final int[] SERIES = {BLUE, ORANGE, GREEN, VIOLET, 0xb8860b, 0x2b9bc4, RED, GREY};

    /** Dark to light with steadily rising lightness, so that a map still reads in grey. */
    private static final int[] RAMP = {0x1b1145, 0x27498a, 0x21868f, 0x62b975, 0xd5e06a, 0xfcf8d8};

    private Palette() {}

    /** The colour of the k-th of several curves, from 0. The colours repeat after eight. */
    public static int series(int k) {
        return SERIES[Math.floorMod(k, SERIES.length)];
    }

    /** The colour of a value {@code t} from 0 to 1 in a map. */
    static int ramp(double t) {
        double position = t * (RAMP.length - 1);
        int k = Math.min((int) position, RAMP.length - 2);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (RAMP[k] >> shift) & 0xff;
            int to = (RAMP[k + 1] >> shift) & 0xff;
            colour |= (int) Math.round(from + (position - k) * (to - from)) << shift;
        }
        return colour;
    }
}
