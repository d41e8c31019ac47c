package dev.tidemark.cli;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.EngineLog;
import dev.tidemark.cli.console.Failures;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.cli.console.Versions;
import dev.tidemark.cli.dashboard.ExplainCommand;
import dev.tidemark.cli.migrate.MigrateCommand;
import dev.tidemark.cli.profile.ProfileCommand;
import dev.tidemark.cli.run.RunCommand;
import dev.tidemark.cli.window.WindowCommand;
import dev.tidemark.format.Durations;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs the command, and turns its outcome into an exit status. */
@Command(
        name = "tidemark",
        description = "Turns out-of-order events into correct windowed results.",
        synopsisSubcommandLabel = "COMMAND",
        optionListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "Examples:",
            "  tidemark profile sales.csv --time time",
            "  tidemark window sales.csv --time time --key shop --tumble 1h --agg count,sum:amount",
            "  tidemark run FraudJob.java",
            "",
            "Run 'tidemark COMMAND --help' for a command's options."
        })
public final class Tidemark {
    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            order = 98,
            description = "Show stack traces, and all of the engine's warnings.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 99,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", order = 97, description = "Show the version.")
    boolean version;

    private final Console console;

    private Tidemark(Console console) {
        this.console = console;
    }

    public static void main(String[] args) {
        // Saves looking for converters of types that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        Console console = Console.ofProcess();
        console.stopping().ownProcess();
        int status = Failures.FAILED;
        try {
            status = run(console, args);
        } finally {
            console.stopping().onEnd(status);
        }
        System.exit(status);
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(Console console, String... args) {
        return new Tidemark(console).execute(args);
    }

    private int execute(String[] args) {
        CommandLine commandLine =
                withSubcommands(args.length == 0 ? "" : args[0])
                        .registerConverter(Duration.class, Tidemark::parseDuration)
                        .registerConverter(ZoneId.class, Tidemark::parseZone)
                        .setExpandAtFiles(false)
                        .setUsageHelpLongOptionsMaxWidth(24)
                        .setUsageHelpWidth(100);
        CommandLine command = commandLine;
        try {
            ParseResult parsed = commandLine.parseArgs(args);
            if (parsed.hasSubcommand()) {
                command = parsed.subcommand().commandSpec().commandLine();
            }
            if (help) {
                console.help(command.getUsageMessage(CommandLine.Help.Ansi.OFF));
            } else if (version) {
                console.help("tidemark " + Versions.load().get("tidemark") + "\n");
            } else if (command.getCommand() instanceof Subcommand subcommand) {
                EngineLog.sendTo(console, verbose);
                return subcommand.run();
            } else {
                console.tell(command.getUsageMessage(CommandLine.Help.Ansi.OFF).strip());
                return Failures.BAD_USAGE;
            }
            return Failures.DONE;
        } catch (ParameterException e) {
            StringWriter suggestions = new StringWriter();
            UnmatchedArgumentException.printSuggestions(e, new PrintWriter(suggestions, true));
            // Any command that shares two letters is suggested, the closest first.
            String closest =
                    suggestions.toString().replaceFirst("(Did you mean: .*?) or .*", "$1?");
            return badUsage(e.getCommandLine(), (e.getMessage() + "\n" + closest).strip());
        } catch (UsageException e) {
            return badUsage(command, e.getMessage());
        } catch (Exception | OutOfMemoryError e) {
            return Failures.report(e, console, verbose);
        }
    }

    /** Reading a command's options takes time, so one that comes first is the only one added. */
    private CommandLine withSubcommands(String first) {
        CommandLine commandLine = new CommandLine(this);
        return switch (first) {
            case "window" -> commandLine.addSubcommand(new WindowCommand(console));
            case "profile" -> commandLine.addSubcommand(ProfileCommand.create(console));
            case "run" -> commandLine.addSubcommand(new RunCommand(console));
            case "explain" -> commandLine.addSubcommand(new ExplainCommand(console));
            case "migrate" -> commandLine.addSubcommand(new MigrateCommand(console));
            default ->
                    commandLine
                            .addSubcommand(new WindowCommand(console))
                            .addSubcommand(ProfileCommand.create(console))
                            .addSubcommand(new RunCommand(console))
                            .addSubcommand(new ExplainCommand(console))
                            .addSubcommand(new MigrateCommand(console))
                            .addSubcommand(new CompletionCommand(console, commandLine));
        };
    }

    private int badUsage(CommandLine command, String message) {
        String name = command.getCommandSpec().qualifiedName();
        console.error(message + "\nSee '" + name + " --help'.");
        return Failures.BAD_USAGE;
    }

    private static Duration parseDuration(String text) {
        try {
            return Durations.parse(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static ZoneId parseZone(String text) {
        try {
            return ZoneId.of(text).normalized();
        } catch (DateTimeException e) {
            throw new TypeConversionException(
                    "'"
                            + text
                            + "' is not a time zone. Write it like Europe/Berlin, UTC or +05:30.");
        }
    }
}
