package org.boutroux.internal.cli;

import java.io.File;
import java.util.Locale;
import java.util.Optional;
import org.boutroux.internal.exact.Quoting;

/** Advice for a file name that stands where a list is wanted, or the other way round. */
final class FileMixups {
    private FileMixups() {}

    /** The option that reads this text, if it looks like the name of a file. */
    static Optional<String> optionForFile(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        boolean file =
                name.matches("[^\\[{]*\\.(txt|csv|tsv|dat|json|m)") || name.equals("-") || new File(text).isFile();
        return file
                ? Optional.of(Quoting.quote(text) + " looks like a file; give it with "
                        + (name.endsWith(".json") ? "--problem" : "--points-file"))
                : Optional.empty();
    }

    /** Whether a file's name is a list in brackets, and no such file exists. */
    static boolean isList(String name) {
        return name.strip().matches("(?s)[\\[{].*[\\]}]") && !new File(name).exists();
    }
}
