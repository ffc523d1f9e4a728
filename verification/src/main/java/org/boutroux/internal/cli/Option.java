package org.boutroux.internal.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;
import picocli.CommandLine.Model.ArgSpec;

/** An option or parameter of a {@link Command}. Picocli collects its text; what it means is read here. */
final class Option {
    private final String name;
    private final ArgSpec spec;

    Option(String name, ArgSpec spec) {
        this.name = name;
        this.spec = spec;
    }

    String name() {
        return name;
    }

    boolean given() {
        return !values().isEmpty();
    }

    /** Each value, as it was typed. */
    List<String> values() {
        return spec.stringValues();
    }

    String required() {
        if (!given()) {
            throw new InvalidInputException((name.startsWith("-") ? name + " " + spec.paramLabel() : name)
                    + " is missing; see " + spec.command().qualifiedName() + " --help");
        }
        return values().get(0);
    }

    String or(String fallback) {
        return given() ? required() : fallback;
    }

    Path path() {
        return path(required());
    }

    /** One of the {@link #values()}, as a file name. */
    Path path(String text) {
        if (text.isEmpty()) {
            throw new InvalidInputException(name + " is empty; give a file name");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(name + ": " + Quoting.quote(text) + " cannot name a file here");
        }
    }

    int integer(int min, int max, int fallback) {
        return (int) whole(min, max, fallback);
    }

    long whole(long min, long max, long fallback) {
        if (!given()) {
            return fallback;
        }
        long value;
        try {
            value = Long.parseLong(required().strip());
        } catch (NumberFormatException e) {
            throw refusal("a whole number from " + min + " to " + max);
        }
        if (value < min || value > max) {
            throw refusal("a whole number from " + min + " to " + max);
        }
        return value;
    }

    /** The complaint that the value is not {@code wanted}. */
    InvalidInputException refusal(String wanted) {
        return new InvalidInputException(name + " is " + Quoting.quote(required()) + "; it must be " + wanted);
    }
}
