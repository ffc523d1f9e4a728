package org.boutroux.internal.tablefile;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.boutroux.problem.InvalidInputException;

/** A file that is open to one writer only. The system frees it when the process ends, however that happens. */
final class LockedFile implements Closeable {
    // On POSIX, closing any descriptor of a file frees the process's lock on it, so a second thread must not open it.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path real;
    private final RandomAccessFile file;

    private LockedFile(Path real, RandomAccessFile file) {
        this.real = real;
        this.file = file;
    }

    /** Opens the file, which is made if it does not exist and is not changed if it does. */
    static LockedFile on(Path path) throws IOException {
        Path real = existing(path);
        if (!HELD.add(real)) {
            throw busy(path);
        }
        LockedFile lock;
        try {
            lock = new LockedFile(real, new RandomAccessFile(path.toFile(), "rw"));
        } catch (IOException e) {
            HELD.remove(real);
            throw e;
        }
        if (lock.heldElsewhere()) {
            lock.close();
            throw busy(path);
        }
        return lock;
    }

    RandomAccessFile file() {
        return file;
    }

    @Override
    public void close() throws IOException {
        try {
            file.close();
        } finally {
            HELD.remove(real);
        }
    }

    private boolean heldElsewhere() {
        try {
            return file.getChannel().tryLock() == null;
        } catch (IOException noLocks) {
            // Lustre and NFS can be mounted without locks. Tables must still be written there.
            return false;
        }
    }

    private static Path existing(Path path) throws IOException {
        if (!Files.isDirectory(path.toAbsolutePath().resolve("..").normalize())) {
            throw new FileSystemException(path.toString(), null, "its folder does not exist");
        }
        try {
            Files.createFile(path);
        } catch (FileAlreadyExistsException e) {
            if (!Files.isRegularFile(path)) {
                throw new InvalidInputException(path + " is not an ordinary file, which a table needs to resume");
            }
        }
        return path.toRealPath();
    }

    private static InvalidInputException busy(Path path) {
        return new InvalidInputException(
                path + " is being written by another run: wait for it, or give each run a file of its own");
    }
}
