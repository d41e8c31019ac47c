package dev.tidemark.cli.migrate;

import dev.tidemark.cli.Subcommand;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.Failures;
import dev.tidemark.cli.migrate.rewrite.ClassPath;
import dev.tidemark.cli.migrate.rewrite.Jdk;
import dev.tidemark.cli.migrate.rewrite.Program;
import dev.tidemark.cli.migrate.rewrite.SourceFiles;
import dev.tidemark.cli.migrate.rewrite.SourceOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code tidemark migrate}. */
@Command(
        name = "migrate",
        sortOptions = false,
        customSynopsis = "tidemark migrate PATH... [--check] [options]",
        description = "Rewrites the Java sources of a Flink job for Tidemark, in place.",
        parameterListHeading = "%n",
        footer = {
            "",
            "Only imports, qualified names and Javadoc links change. A file that needs something that",
            "Tidemark lacks is left alone, and listed as 'PATH: CLASS'.",
            "",
            "Examples:",
            "  tidemark migrate src --check",
            "  tidemark migrate src",
            "",
            "Exit status: 0 done, 1 a file cannot be migrated, 2 bad usage."
        })
public final class MigrateCommand implements Subcommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A Java file, or a directory of them.")
    List<Path> paths = List.of();

    @Option(
            names = "--check",
            order = 1,
            description = "Change nothing, and list what Tidemark lacks.")
    boolean check;

    @Mixin SourceOptions sources = new SourceOptions();

    private final Console console;

    public MigrateCommand(Console console) {
        this.console = console;
    }

    @Override
    public int run() throws IOException {
        SourceFiles files = SourceFiles.in(paths);
        Jdk.requireCompiler();
        try (ClassPath classPath = sources.classPath();
                Program program = new Program(sources.encoding(), true)) {
            new Migration(console, check).run(files, program, classPath);
        }
        return Failures.DONE;
    }
}
