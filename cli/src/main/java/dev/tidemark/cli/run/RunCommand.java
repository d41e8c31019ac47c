package dev.tidemark.cli.run;

import dev.tidemark.cli.Subcommand;
import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.EngineLog;
import dev.tidemark.cli.console.Failures;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.cli.dashboard.DashboardOptions;
import dev.tidemark.cli.dashboard.OpenDashboard;
import dev.tidemark.cli.migrate.rewrite.ClassPath;
import dev.tidemark.cli.migrate.rewrite.SourceFiles;
import dev.tidemark.cli.migrate.rewrite.SourceOptions;
import dev.tidemark.cli.runner.RunnerChoice;
import dev.tidemark.cli.state.CheckpointOptions;
import dev.tidemark.plan.CheckpointOverride;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** Connects the options of {@code tidemark run} to the job's classes and its launch. */
@Command(
        name = "run",
        sortOptions = false,
        customSynopsis = "tidemark run (SOURCE... | JOB.jar) [options] [-- ARGS...]",
        description = "Runs a Java job that was written for Flink or Tidemark.",
        parameterListHeading = "%n",
        footer = {
            "",
            "The sources are not changed. Classes that they use are found in the same source tree.",
            "",
            "Examples:",
            "  tidemark run src/main/java/com/acme/FraudJob.java -- --input payments.csv",
            "  tidemark run src/main/java --main FraudJob --classpath 'lib/*'",
            "  tidemark run target/job.jar --parallelism 4",
            "",
            "Exit status: 0 done, 1 bad input or a failed job, 2 bad usage."
        })
public final class RunCommand implements Subcommand {
    private static final int MAX_PARALLELISM = 32_768;

    /** The paths, and after them the job's arguments. */
    @Parameters(
            paramLabel = "SOURCE",
            description =
                    "A Java file, or a directory of them. Or one jar, built against Tidemark.")
    List<String> words = List.of();

    @Option(
            names = "--main",
            paramLabel = "CLASS",
            order = 1,
            description = "The class to run, if several have a main method.")
    @Nullable String main;

    @Option(
            names = "--parallelism",
            paramLabel = "N",
            order = 2,
            description = "The parallelism of a job that sets none. Default: the number of cores.")
    @Nullable Integer parallelism;

    @Mixin RunnerChoice runner = new RunnerChoice();

    @Mixin DashboardOptions dashboard = new DashboardOptions();
    @Mixin SourceOptions sources = new SourceOptions();
    @Mixin CheckpointOptions checkpoints = new CheckpointOptions();

    @Option(
            names = "--log-level",
            paramLabel = "LEVEL",
            order = 20,
            description =
                    "What the job's SLF4J loggers show: error, warn, info, debug or trace. Default: info.")
    String logLevel = "info";

    @Option(
            names = "--no-cache",
            order = 21,
            description = "Compile again, and keep no classes for the next run.")
    boolean noCache;

    @Unmatched List<String> unknownOptions = new ArrayList<>();
    @Spec @Nullable CommandSpec spec;

    private final Console console;

    public RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public int run() throws Exception {
        if (!unknownOptions.isEmpty()) {
            throw new UsageException(
                    "run has no option "
                            + unknownOptions.get(0)
                            + ". Arguments for the job go after '--'.");
        }
        List<String> arguments = jobArguments();
        List<Path> paths = paths(words.subList(0, words.size() - arguments.size()));
        applyOptions();

        // Never closed: the job's threads and shutdown hooks may load classes to the very end.
        ClassPath libraries = sources.classPath();
        JobJar job =
                isJar(paths.get(0))
                        ? JobJar.open(paths.get(0), main, libraries)
                        : build(paths, libraries);
        job.warnings().forEach(console::warn);
        try (OpenDashboard page = dashboard.open(console)) {
            WatchingRunner.announceTo(page);
            new Launch(console, checkpoints)
                    .run(
                            new JobLoader(job, libraries, runner.isFlink()),
                            job.mainClass(),
                            arguments);
        }
        return Failures.DONE;
    }

    private List<String> jobArguments() {
        List<String> all =
                Objects.requireNonNull(spec).commandLine().getParseResult().originalArgs();
        int dashes = all.indexOf("--");
        return dashes < 0 ? List.of() : all.subList(dashes + 1, all.size());
    }

    private static List<Path> paths(List<String> names) {
        if (names.isEmpty()) {
            throw new UsageException(
                    "name the job: its Java files, a directory of them, or a jar.");
        }
        List<Path> paths = new ArrayList<>();
        for (String name : names) {
            Path path = Path.of(name);
            if (!paths.isEmpty()
                    && !name.endsWith(".java")
                    && !isJar(path)
                    && !Files.isDirectory(path)) {
                throw new UsageException(
                        "'" + name + "' is no Java source. Arguments for the job go after '--'.");
            }
            if (!paths.isEmpty() && (isJar(path) || isJar(paths.get(0)))) {
                throw new UsageException(
                        "a job is either sources or one jar. Name other jars in --classpath.");
            }
            paths.add(path);
        }
        return paths;
    }

    private static boolean isJar(Path path) {
        return path.toString().endsWith(".jar") && !Files.isDirectory(path);
    }

    private void applyOptions() {
        if (runner.isFlink()) {
            dashboard.refuseOnFlink();
        }
        runner.apply();
        if (parallelism != null) {
            if (parallelism < 1 || parallelism > MAX_PARALLELISM) {
                throw new UsageException(
                        "--parallelism takes a number from 1 to "
                                + MAX_PARALLELISM
                                + ", not "
                                + parallelism
                                + ".");
            }
            StreamExecutionEnvironment.setDefaultLocalParallelism(parallelism);
        }
        Level level = Text.choice("--log-level", logLevel, Level.values());
        Level libraries = level == Level.DEBUG || level == Level.TRACE ? level : Level.ERROR;
        EngineLog.handOverTo(
                name ->
                        new JobLogger(
                                name, EngineLog.isTalkative(name) ? libraries : level, console));
        CheckpointOverride.setCurrent(checkpoints.override(runner.isFlink()));
    }

    private JobJar build(List<Path> paths, ClassPath libraries) throws IOException {
        List<Path> files = SourceFiles.in(paths).java();
        JobBuild build = new JobBuild(paths, files, main, sources.encoding(), libraries, console);
        try {
            // A processor may read anything, so there is no telling when its output is stale.
            ClassCache cache =
                    noCache || libraries.hasAnnotationProcessor() ? null : ClassCache.open();
            return cache == null ? build.intoTemporaryJar() : cache.get(build);
        } catch (IOException e) {
            throw new CommandException(
                    "cannot compile the job: "
                            + e
                            + "\nCheck the free space in "
                            + System.getProperty("java.io.tmpdir")
                            + ", or try --no-cache.",
                    e);
        }
    }
}
