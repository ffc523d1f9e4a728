package org.boutroux.cli.internal;

import java.util.List;
import java.util.Optional;

/** Every command. Only the one that is run is loaded. */
final class Commands {
    /** In the order of the help. */
    static final List<String> NAMES =
            List.of("solve", "certify", "verify", "eval", "export", "table", "merge", "locate");

    private Commands() {}

    static Optional<Command> named(String name) {
        Command command = null;
        switch (name) {
            default -> {}
        }
        return Optional.ofNullable(command);
    }
}
