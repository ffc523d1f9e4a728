package org.boutroux.internal.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** From arguments to an exit code: finds the command, parses its options, and runs it against the clock. */
final class Invocation {
    private final Command command;
    private final Option timeout;
    private final CommandLine line;

    Invocation(Command command) {
        this.command = command;
        timeout = command.option("--timeout", "SECONDS", "Give up after this long, with exit code 1.");
        command.flag("--debug", "Show the stack trace of a failure.");
        CommandSpec spec = command.spec();
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.parent(CommandSpec.create().name("boutroux"));
        // A value may begin with a minus sign or an at sign.
        line = new CommandLine(spec)
                .setExpandAtFiles(false)
                .setUnmatchedOptionsAllowedAsOptionParameters(true)
                .setInterpolateVariables(false);
    }

    CommandLine line() {
        return line;
    }

    /** Runs the command that {@code args} name, and ends the session. */
    static int run(Session session, String... args) {
        try {
            return runAndReport(session, args);
        } catch (OutOfMemoryError e) {
            // Other threads still fill the heap, so that not even the report of a failure could be put together.
            session.abandonForMemory();
            return 1;
        } finally {
            session.end();
        }
    }

    private static int runAndReport(Session session, String... args) {
        try {
            return dispatch(session, List.of(args));
        } catch (Throwable e) {
            Throwable failure = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
            if (List.of(args).contains("--debug")) {
                session.trace(failure);
            }
            return Failures.report(failure, session);
        }
    }

    private static int dispatch(Session session, List<String> args) throws ExecutionException, InterruptedException {
        String name = args.isEmpty() ? "" : args.get(0);
        boolean help = List.of("help", "--help", "-h").contains(name);
        if (help && args.size() > 1 && Commands.NAMES.contains(args.get(1))) {
            return dispatch(session, List.of(args.get(1), "--help"));
        }
        if (help || name.equals("--version") || name.equals("-V")) {
            session.print(help ? Overview.help() : Overview.version());
            return 0;
        }
        Optional<Command> command = Commands.named(name);
        if (command.isEmpty()) {
            throw new InvalidInputException(
                    (args.isEmpty() ? "no command is given" : Quoting.quote(name) + " is no command")
                            + "; begin with one of " + String.join(", ", Commands.NAMES) + ", or see boutroux --help");
        }
        return new Invocation(command.get()).execute(session, args.subList(1, args.size()));
    }

    int execute(Session session, List<String> args) throws ExecutionException, InterruptedException {
        if (line.parseArgs(args.toArray(new String[0])).isUsageHelpRequested()) {
            session.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return 0;
        }
        long deadline = deadlineMillis();
        FutureTask<Integer> work = new FutureTask<>(() -> command.run(session));
        Thread worker = new Thread(work, "boutroux");
        worker.setDaemon(true);
        worker.start();
        while (true) {
            long left = deadline - session.millis();
            try {
                return work.get(Math.min(left, session.millisToRedraw()), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (left <= 0) {
                    session.abandon("stopped unfinished at the --timeout of "
                            + timeout.required().strip() + " s");
                    worker.interrupt();
                    return 1;
                }
                session.drawProgress();
            }
        }
    }

    private long deadlineMillis() {
        if (!timeout.given()) {
            return Long.MAX_VALUE;
        }
        String seconds = timeout.required().strip();
        if (!seconds.matches("[0-9]{1,9}(\\.[0-9]{1,9})?") || new BigDecimal(seconds).signum() == 0) {
            throw timeout.refusal("a positive number of seconds, such as 60 or 0.5");
        }
        return new BigDecimal(seconds).movePointRight(3).longValue();
    }
}
