package dev.tidemark.cli;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.Failures;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Writes a completion script from the options that the commands have now. */
@Command(
        name = "completion",
        description = "Prints a script with which bash and zsh complete commands and options.",
        footer = {"", "Example, for ~/.bashrc or ~/.zshrc:", "  eval \"$(tidemark completion)\""})
final class CompletionCommand implements Subcommand {
    private final Console console;
    private final CommandLine tidemark;

    CompletionCommand(Console console, CommandLine tidemark) {
        this.console = console;
        this.tidemark = tidemark;
    }

    @Override
    public int run() throws Exception {
        console.help(AutoComplete.bash(tidemark.getCommandName(), tidemark));
        return Failures.DONE;
    }
}
