package org.boutroux.internal.cli;

import org.boutroux.internal.wording.Citation;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The program as a whole: its help, its version, and completion for every command. */
public final class Overview {
    private Overview() {}

    /** Prints the completion script for bash and zsh, which the build puts into the distribution. */
    public static void main(String[] args) {
        System.out.print(AutoComplete.bash("boutroux", everyCommand()));
    }

    static String help() {
        CommandLine line = everyCommand();
        // Picocli lists a command by its header if it has one, and ours are examples.
        line.getSubcommands()
                .values()
                .forEach(sub -> sub.getCommandSpec().usageMessage().header(new String[0]));
        return line.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    static String version() {
        return "boutroux " + Citation.version() + "\n";
    }

    private static CommandLine everyCommand() {
        CommandSpec spec = CommandSpec.create().name("boutroux").mixinStandardHelpOptions(true);
        spec.usageMessage()
                .headerHeading("Example:%n")
                .header("  boutroux certify --points \"[-1+1i, -1-1i, 0.4+0.2i, 2-1i, 1+1i]\" --digits 100")
                .synopsisHeading("%nUsage: ")
                .customSynopsis("boutroux COMMAND [OPTIONS]")
                .description("Finds Boutroux quadratic differentials Q = S²Δ/E and proves the answer.")
                .optionListHeading("%n")
                .commandListHeading("%nCommands, each with its own --help:%n")
                .footerHeading("%n")
                .footer("Exit codes: 0 success; 1 no solution, no proof, or a rejected file; 2 bad input or usage.")
                .width(100);
        CommandLine line = new CommandLine(spec);
        for (String name : Commands.NAMES) {
            Commands.named(name).ifPresent(command -> line.addSubcommand(new Invocation(command).line()));
        }
        return line;
    }
}
