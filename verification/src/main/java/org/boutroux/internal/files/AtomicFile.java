package org.boutroux.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader, or a crash, finds either all of the old content or all of the new. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes {@code text} as UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes {@code content} beside the file, forces it to the disk, and renames it. Links are followed. */
    public static void write(Path file, byte[] content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A device or a named pipe must not be replaced by a file.
            Files.write(file, content);
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path temporary = target.resolveSibling(
                ".boutroux-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        temporary.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer bytes = ByteBuffer.wrap(content);
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw naming(file, e);
        } finally {
            temporary.toFile().delete();
        }
    }

    /** The same failure, under the name that the user knows. */
    private static IOException naming(Path file, IOException cause) {
        IOException named;
        if (cause instanceof NoSuchFileException) {
            named = new FileSystemException(file.toString(), null, "its folder does not exist");
        } else if (cause instanceof FileSystemException refused) {
            named = new FileSystemException(file.toString(), null, FileErrors.reason(refused));
        } else {
            named = new IOException(file + ": " + cause.getMessage());
        }
        named.initCause(cause);
        return named;
    }
}
