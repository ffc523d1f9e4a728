package org.boutroux.internal.json;

import java.io.IOException;
import java.io.Reader;

/** Blanks the lines of a Markdown code fence, so that lines and columns keep their numbers. No JSON line begins so. */
final class FencelessReader extends Reader {
    private static final int FENCE = 3;

    private final Reader in;
    private boolean atMargin = true;
    private int marks;

    FencelessReader(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        for (int k = offset; k < offset + count; k++) {
            char c = buffer[k];
            if (c == '\n' || c == '\r') {
                atMargin = true;
                marks = 0;
            } else if (marks == FENCE || (atMargin && (c == '`' || c == '~'))) {
                marks = Math.min(marks + 1, FENCE);
                buffer[k] = ' ';
            } else {
                atMargin &= c == ' ' || c == '\t';
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
