package org.boutroux.internal.notation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;

/** The one place that reads users' files: it bounds their size and works out their encoding. */
public final class TextInput {
    /** How many bytes are looked at to tell the encoding. */
    private static final int SAMPLE = 256;

    private TextInput() {}

    /** What messages call the file: its path, or "standard input" for "-". */
    public static String name(Path file) {
        return isStandardInput(file) ? "standard input" : Quoting.shorten(file.toString());
    }

    /** The text of a file of at most {@code limit} bytes, or of standard input if the path is "-". */
    public static String read(Path file, int limit) {
        String name = name(file);
        if (isStandardInput(file)) {
            return read(System.in, name, limit);
        }
        try (InputStream in = stream(file)) {
            if (Files.isRegularFile(file) && Files.size(file) > limit) {
                throw tooLarge(name, limit);
            }
            return read(in, name, limit);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /**
     * A file of any size, or standard input, past its byte-order mark. The caller bounds what it keeps, and closes the
     * reader. Bytes that are not text in the encoding come out as U+FFFD. A folder stands for its result.json.
     */
    public static Reader open(Path file) {
        try {
            PushbackInputStream in =
                    new PushbackInputStream(isStandardInput(file) ? System.in : stream(document(file)), SAMPLE);
            byte[] head = in.readNBytes(SAMPLE);
            in.unread(head);
            BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset(head)));
            do {
                reader.mark(1);
            } while (reader.read() == '\ufeff');
            reader.reset();
            return reader;
        } catch (IOException e) {
            throw unreadable(name(file), e);
        }
    }

    private static Path document(Path file) {
        if (!Files.isDirectory(file)) {
            return file;
        }
        Path result = file.resolve("result.json");
        if (!Files.isRegularFile(result)) {
            throw new InvalidInputException(name(file) + " is a folder with no result.json in it; name a file");
        }
        return result;
    }

    private static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    private static InputStream stream(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(name(file) + " is a folder; name a file");
        }
        return Files.newInputStream(file);
    }

    /** The text of a stream of at most {@code limit} bytes, which is left open. */
    public static String read(InputStream in, String name, int limit) {
        try {
            byte[] bytes = in.readNBytes(limit);
            if (bytes.length == limit && in.read() >= 0) {
                throw tooLarge(name, limit);
            }
            return decode(bytes, name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static InvalidInputException tooLarge(String name, int limit) {
        String size = limit % (1 << 20) == 0 ? (limit >> 20) + " MB" : limit + " bytes";
        return new InvalidInputException(name + " is too large; the limit is " + size);
    }

    /** The complaint about a file that could not be read. */
    public static InvalidInputException unreadable(String name, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file"
                : cause instanceof AccessDeniedException ? "permission is denied" : String.valueOf(cause.getMessage());
        return new InvalidInputException("cannot read " + name + ": " + reason);
    }

    /** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; failing that Windows-1252, as Excel writes. */
    private static String decode(byte[] bytes, String name) {
        Charset charset = charset(bytes);
        String text;
        try {
            text = isAscii(bytes) && charset.equals(StandardCharsets.UTF_8)
                    ? new String(bytes, StandardCharsets.US_ASCII)
                    : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new InvalidInputException(
                        name + " is cut short or is not " + charset + " text; save it as UTF-8");
            }
            int mark = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
            text = new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException(name + " is not a text file; save it as text or CSV, in UTF-8");
        }
        int start = 0;
        while (text.startsWith("\ufeff", start)) {
            start++;
        }
        return text.substring(start);
    }

    private static Charset charset(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, UTF-16 shows in the zero half of each ASCII character.
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE);
        for (int k = 0; k < sample; k++) {
            zeros[k % 2] += bytes[k] == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[0] - zeros[1]) > sample) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean isAscii(byte[] bytes) {
        for (byte b : bytes) {
            if (b < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int k = 0; k < mark.length; k++) {
            if (k >= bytes.length || (bytes[k] & 0xff) != mark[k]) {
                return false;
            }
        }
        return true;
    }
}
