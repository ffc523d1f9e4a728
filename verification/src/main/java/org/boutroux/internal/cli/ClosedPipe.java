package org.boutroux.internal.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/**
 * Recognises a write whose reader has gone away. Java gives no error number, only the system's message in the user's
 * language, so that message is learnt by breaking a pipe of our own.
 */
final class ClosedPipe {
    private ClosedPipe() {}

    static boolean caused(Throwable failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return broken.getMessage() != null
                    && String.valueOf(failure.getMessage()).endsWith(broken.getMessage());
        }
    }
}
