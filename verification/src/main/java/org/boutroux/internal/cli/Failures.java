package org.boutroux.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.UnprovedException;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.files.FileErrors;
import org.boutroux.problem.InvalidInputException;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one line and an exit code. */
final class Failures {
    /** What a shell reports for a program whose reader went away: 128 + SIGPIPE. */
    private static final int CLOSED_PIPE = 141;

    private Failures() {}

    static int report(Throwable failure, Session session) {
        if (failure instanceof InvalidInputException) {
            session.message(String.valueOf(failure.getMessage()));
            return 2;
        }
        if (failure instanceof ParameterException usage) {
            session.message(usage(usage));
            return 2;
        }
        if (failure instanceof NoSolutionException || failure instanceof UnprovedException) {
            session.message(String.valueOf(failure.getMessage()));
            return 1;
        }
        if (failure instanceof UncheckedIOException && failure.getCause() != null) {
            return report(failure.getCause(), session);
        }
        if (failure instanceof FileSystemException refused) {
            session.message("cannot use " + refused.getFile() + ": " + FileErrors.reason(refused));
            return 2;
        }
        if (failure instanceof IOException) {
            if (ClosedPipe.caused(failure)) {
                return CLOSED_PIPE;
            }
            session.message("input or output failed: " + failure.getMessage());
            return 1;
        }
        session.message(unexpected(failure));
        return 1;
    }

    private static String unexpected(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return Session.OUT_OF_MEMORY;
            }
        }
        return "internal error, so nothing more is proved: " + failure + "; --debug shows where";
    }

    private static String usage(ParameterException e) {
        String help = "see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        if (e instanceof UnmatchedArgumentException unmatched) {
            String first = Quoting.quote(unmatched.getUnmatched().get(0));
            if (!unmatched.isUnknownOption()) {
                Optional<String> file =
                        FileMixups.optionForFile(unmatched.getUnmatched().get(0));
                if (file.isPresent() && e.getCommandLine().getCommandSpec().findOption("--points-file") != null) {
                    return file.get();
                }
                return first + " is one argument too many; put a list or a file name in quotes, or " + help;
            }
            List<String> like = unmatched.getSuggestions();
            return first + " is not an option here; "
                    + (like.isEmpty() ? "" : "try " + String.join(" or ", like) + ", or ") + help;
        }
        if (e instanceof OverwrittenOptionException) {
            return String.valueOf(e.getMessage());
        }
        return e.getMessage() + "; " + help;
    }
}
