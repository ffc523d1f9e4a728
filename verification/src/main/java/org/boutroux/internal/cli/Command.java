package org.boutroux.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.problem.Limits;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A command, which declares its options as fields. It uses picocli's programmatic model, since reading annotations
 * would take longer than solving a small problem. Help texts are format strings, so a percent sign is written %%.
 */
abstract class Command {
    private final CommandSpec spec = CommandSpec.create();

    /** A command whose help opens with the lines of {@code example}. */
    Command(String name, String summary, String... example) {
        List<String> header = new ArrayList<>();
        for (String line : example) {
            header.add("  " + line);
        }
        spec.name(name)
                .usageMessage()
                .headerHeading("Example:%n")
                .header(header.toArray(new String[0]))
                .synopsisHeading("%nUsage: ")
                .abbreviateSynopsis(true)
                .description(summary)
                .parameterListHeading("%n")
                .optionListHeading("%n")
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(28);
    }

    /**
     * Does the work, and returns the exit code. Bad input is thrown as InvalidInputException; {@link Main} puts that
     * and every other failure into one line.
     */
    abstract int run(Session session) throws IOException;

    final CommandSpec spec() {
        return spec;
    }

    final Option flag(String name, String help) {
        return add(OptionSpec.builder(name).type(boolean.class).arity("0").description(help));
    }

    /** An option with one value. A short name goes first, with a space: "-L --stagnation". */
    final Option option(String names, String label, String help) {
        return add(OptionSpec.builder(names.split(" ", -1))
                .type(String.class)
                .paramLabel(label)
                .description(help));
    }

    /** An option that may be given several times. */
    final Option repeated(String name, String label, String help) {
        return add(OptionSpec.builder(name)
                .type(String[].class)
                .arity("1")
                .paramLabel(label)
                .description(help));
    }

    private Option add(OptionSpec.Builder builder) {
        OptionSpec option = builder.build();
        spec.addOption(option);
        return new Option(option.longestName(), option);
    }

    /** The one positional parameter. */
    final Option parameter(String label, String help) {
        return add(
                PositionalParamSpec.builder()
                        .type(String.class)
                        .index("0")
                        .arity("1")
                        .required(true),
                label,
                help);
    }

    /** The one positional parameter, which may be left out. */
    final Option optionalParameter(String label, String help) {
        return add(
                PositionalParamSpec.builder()
                        .type(String.class)
                        .index("0")
                        .arity("0..1")
                        .required(false),
                label,
                help);
    }

    /** One or more positional parameters. */
    final Option parameters(String label, String help) {
        return add(
                PositionalParamSpec.builder()
                        .type(String[].class)
                        .index("0..*")
                        .arity("1..*")
                        .required(true),
                label,
                help);
    }

    private Option add(PositionalParamSpec.Builder builder, String label, String help) {
        PositionalParamSpec parameter =
                builder.paramLabel(label).description(help).build();
        spec.addPositional(parameter);
        return new Option(label, parameter);
    }

    final Option digitsOption() {
        return option("--digits", "D", "Digits to prove, up to " + Limits.DIGITS + ". Default: 50.");
    }

    static int digits(Option digits) {
        return digits.integer(1, Limits.DIGITS, 50);
    }

    final Option seedOption() {
        return option("--seed", "N", "Chooses the random starts. Default: 1.");
    }

    static long seed(Option seed) {
        return seed.whole(Long.MIN_VALUE, Long.MAX_VALUE, 1);
    }
}
