package org.boutroux.internal.cli;

import java.util.List;
import java.util.Optional;

/** Every command. Only the one that is run is loaded. */
final class Commands {
    /** In the order of the help. */
    static final List<String> NAMES = List.of(
            "solve",
            "certify",
            "strebel",
            "equilibrium",
            "verify",
            "eval",
            "draw",
            "export",
            "table",
            "merge",
            "locate");

    private Commands() {}

    /** Whether the command runs the flow and then the precise tier. */
    static boolean proves(String name) {
        return List.of("certify", "strebel", "equilibrium", "table", "locate").contains(name);
    }

    static Optional<Command> named(String name) {
        Command command = null;
        switch (name) {
            case "solve" -> command = SolveCommand.solve();
            case "certify" -> command = SolveCommand.certify();
            case "strebel" -> command = SolveCommand.strebel();
            case "equilibrium" -> command = SolveCommand.equilibrium();
            case "verify" -> command = new VerifyCommand();
            case "eval" -> command = new EvalCommand();
            case "draw" -> command = new DrawCommand();
            case "export" -> command = new ExportCommand();
            case "table" -> command = new TableCommand();
            case "merge" -> command = new MergeCommand();
            case "locate" -> command = new LocateCommand();
            default -> {}
        }
        return Optional.ofNullable(command);
    }
}
