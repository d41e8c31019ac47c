package dev.tidemark.cli.window;

import dev.tidemark.cli.Local;
import dev.tidemark.cli.Subcommand;
import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.Failures;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.cli.dashboard.DashboardOptions;
import dev.tidemark.cli.dashboard.OpenDashboard;
import dev.tidemark.cli.input.ClusterReading;
import dev.tidemark.cli.input.InputOptions;
import dev.tidemark.cli.input.Inputs;
import dev.tidemark.cli.input.Progress;
import dev.tidemark.cli.input.Reading;
import dev.tidemark.cli.kafka.KafkaOptions;
import dev.tidemark.cli.kafka.TopicAddress;
import dev.tidemark.cli.kafka.TopicSink;
import dev.tidemark.cli.output.Column;
import dev.tidemark.cli.output.Destination;
import dev.tidemark.cli.output.Output;
import dev.tidemark.cli.output.OutputFormat;
import dev.tidemark.cli.output.OutputOptions;
import dev.tidemark.cli.output.Outputs;
import dev.tidemark.cli.output.Places;
import dev.tidemark.cli.runner.RunnerChoice;
import dev.tidemark.cli.state.CheckpointOptions;
import dev.tidemark.format.Durations;
import dev.tidemark.format.Origin;
import dev.tidemark.format.Row;
import dev.tidemark.function.MapFunction;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.plan.CheckpointOverride;
import dev.tidemark.sink.Sink;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.WindowAssigner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Connects the options of {@code tidemark window} to its job, and reports on the run. */
@Command(
        name = "window",
        sortOptions = false,
        parameterListHeading = "%n",
        customSynopsis = {
            "tidemark window SOURCE... --time COL",
            "                       (--tumble D | --slide D --every D | --session D) [options]"
        },
        description =
                "Aggregates the CSV or JSON records of files, sockets and topics in windows of event time.",
        footer = {
            "",
            "A COL is a name in the header, or a path into JSON such as properties.time.",
            "A D is a duration such as 0, 250ms, 10s, 5m, 1h30m or 1d.",
            "",
            "Examples:",
            "  tidemark window sales.csv --time time --key shop --tumble 1h --agg count,sum:amount",
            "  tidemark window logs/ --time ts --key user --session 30m --output sessions.csv",
            "  tail -f app.jsonl | tidemark window - --time ts --tumble 10s --out-of-order 2s",
            "  tidemark window kafka://localhost:9092/rides --tumble 1m --out-of-order 5s --idle 30s",
            "",
            "Exit status: 0 done, 1 bad input or a failed job, 2 bad usage, 130 stopped early."
        })
public final class WindowCommand implements Subcommand {
    private static final int MAX_PARALLELISM = 256;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    @Mixin InputOptions input = new InputOptions();
    @Mixin WindowOptions windows = new WindowOptions();
    @Mixin TimeOptions time = new TimeOptions();
    @Mixin AsideOptions aside = new AsideOptions();
    @Mixin OutputOptions output = new OutputOptions();
    @Mixin DashboardOptions dashboard = new DashboardOptions();
    @Mixin KafkaOptions kafka = new KafkaOptions();
    @Mixin CheckpointOptions checkpoints = new CheckpointOptions();
    @Mixin RunnerChoice runner = new RunnerChoice();

    @Option(
            names = "--key",
            paramLabel = "COL",
            order = 10,
            description = "One result for each value of this column. May be repeated.")
    List<String> keys = List.of();

    @Option(
            names = "--agg",
            paramLabel = "LIST",
            order = 11,
            description =
                    "What to compute, such as count,sum:COL. Also min, max, avg, first, last and"
                            + " distinct, each of a column. Default: count.")
    List<String> aggregates = List.of("count");

    @Option(
            names = "--repeatable",
            order = 49,
            description =
                    "Read endless input in a fixed order, as input that ends always is. A silent"
                            + " partition then makes the others wait.")
    boolean repeatable;

    @Option(
            names = "--parallelism",
            paramLabel = "N",
            order = 50,
            description = "How many subtasks share the work. It changes no result. Default: 1.")
    int parallelism = 1;

    private final Console console;

    public WindowCommand(Console console) {
        this.console = console;
    }

    @Override
    public int run() throws Exception {
        WindowAssigner<Object, TimeWindow> assigner = windows.assigner(input.zone());
        Query query = new Query(keys, aggregates, time.lateness != null);
        int producerText = time.partition == null ? 0 : query.alsoRead(time.partition);
        OutputFormat format = output.format(console);
        CheckpointOverride state = checkpoints.override(runner.isFlink());
        checkOptions(query, format, state);
        if (runner.isFlink()) {
            prepareFlink();
        }
        ClusterReading onCluster =
                runner.isRemote() ? new ClusterReading(input.declaresTimeFormat()) : null;
        boolean slowToStop = checkpoints.usesState() || checkpoints.drains() || runner.isFlink();
        CompletableFuture<Void> stopRequest =
                console.stopping().listen(slowToStop ? CheckpointOptions.PATIENCE : PATIENCE);
        try (Local<Reading> reading = new Local<>(new Reading(input.declaresTimeFormat()))) {
            Inputs inputs =
                    input.open(
                            builder ->
                                    builder.texts(query.texts.toArray(new String[0]))
                                            .numbers(query.numbers.toArray(new String[0]))
                                            .keepRaw(aside.lateFile != null)
                                            .emitRejects(aside.rejectsFile != null)
                                            .listener(
                                                    onCluster != null
                                                            ? onCluster
                                                            : Reading.listenerFor(reading)),
                            kafka);
            WindowJob job =
                    new WindowJob(
                            inputs,
                            watermarks(producerText, inputs),
                            assigner,
                            time.lateness,
                            query,
                            parallelism,
                            !runner.isFlink()
                                    && (repeatable
                                            || inputs.endless() == null
                                            || inputs.isOnePartition()),
                            onCluster);
            warnOfInputThatCannotReplay(inputs);
            Books books =
                    new Books(
                            reading.get(),
                            checkpoints.usesState() ? settings(query) : Map.of(),
                            checkpoints.dropsState());
            return run(job, format, books, stopRequest);
        }
    }

    private void prepareFlink() {
        if (repeatable) {
            throw new UsageException(
                    "--repeatable is the embedded engine's. Leave it out on Flink.");
        }
        dashboard.refuseOnFlink();
        if (runner.isRemote()) {
            FlinkLimits.checkForCluster(input, output.name(), aside, checkpoints);
        }
        runner.apply();
    }

    private WatermarkStrategy<Row> watermarks(int producerText, Inputs inputs) {
        WatermarkStrategy<Row> strategy = time.watermarks(producerText, inputs.endless(), console);
        return runner.isFlink() && time.movesTime() && inputs.endless() == null
                ? new AfterEachRecord(strategy)
                : strategy;
    }

    private void checkOptions(Query query, OutputFormat format, CheckpointOverride state) {
        if (format == OutputFormat.JSONL) {
            query.checkNamesDiffer();
        }
        boolean resumesFile = checkpoints.usesState() && !output.name().equals("-");
        if (format == OutputFormat.TABLE && (resumesFile || TopicAddress.isOne(output.name()))) {
            throw new UsageException(
                    "a table cannot go to a topic, nor be resumed in a file. Choose csv or jsonl.");
        }
        if (TopicAddress.isOne(output.name()) && input.reads(TopicAddress.parse(output.name()))) {
            throw new UsageException(
                    "--output " + output.name() + " is also an input. Write to another topic.");
        }
        if (parallelism < 1 || parallelism > MAX_PARALLELISM) {
            throw new UsageException("--parallelism must be from 1 to " + MAX_PARALLELISM + ".");
        }
        if (state.intervalMillis() > 0 && state.directory() == null) {
            throw new UsageException("--checkpoint-every needs --checkpoint DIR.");
        }
        if (aside.latePlaces && aside.lateFile == null) {
            throw new UsageException("--late-places needs --late FILE.");
        }
    }

    private void warnOfInputThatCannotReplay(Inputs inputs) {
        for (Origin origin : inputs.origins()) {
            if (checkpoints.usesState() && !origin.canReplay()) {
                console.warn(
                        origin.name()
                                + " cannot be read again. A job that resumes lacks what it sent after"
                                + " the last checkpoint, and takes all that it sends then as new.");
            }
        }
    }

    /** Their names and forms are stored in checkpoints. */
    private Map<String, String> settings(Query query) {
        Map<String, String> settings = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> note =
                (name, value) -> {
                    if (value != null) {
                        settings.put(
                                name,
                                value instanceof Duration duration
                                        ? Durations.format(duration)
                                        : value.toString());
                    }
                };
        input.describeTo(note);
        windows.describeTo(note);
        note.accept("--key", keys.isEmpty() ? null : String.join("', '", keys));
        note.accept("--agg", query.describeAggregates());
        note.accept("--allowed-lateness", time.lateness);
        note.accept("--partition", time.partition);
        for (String source : input.replayableSources()) {
            note.accept(Books.SOURCE + source, "");
        }
        return settings;
    }

    private int run(
            WindowJob job, OutputFormat format, Books books, CompletableFuture<Void> stopRequest)
            throws Exception {
        Inputs inputs = job.inputs();
        List<Path> relisted =
                inputs.follows() || checkpoints.usesState() ? inputs.directories() : List.of();
        try (FlagRemedies remedies = FlagRemedies.install();
                OpenDashboard page = dashboard.open(console);
                Outputs outputs = new Outputs(console, inputs.origins(), relisted, checkpoints);
                Local<Books> handle = new Local<>(books)) {
            Sink<Result> results = results(job, format, outputs);
            Places places = new Places(inputs.streams() != null, !inputs.topics().isEmpty());
            Aside files = new Aside(aside, outputs, places, books.reading);
            WindowSinks sinks =
                    new WindowSinks(
                            results, TopicAddress.isOne(output.name()), files.late, files.rejects);
            WindowRun run;
            JobExecutionResult outcome;
            try (Progress progress = new Progress(console, inputs, books.reading)) {
                MapFunction<Result, Result> bookkeeper;
                if (runner.isRemote()) {
                    bookkeeper = new ClusterBookkeeper(books.settings, checkpoints.dropsState());
                } else {
                    bookkeeper = new Bookkeeper(handle);
                    progress.start(() -> outcomeSoFar(books.results.get(), inputs));
                }
                JobClient client =
                        job.start(sinks, bookkeeper, checkpoints.override(runner.isFlink()));
                if (runner.isRemote()) {
                    console.tell("The cluster runs the job as " + client.getJobID() + ".");
                }
                page.watch(client);
                run = new WindowRun(client, books, checkpoints, console);
                outcome = run.await(stopRequest, inputs.endless() != null);
            }
            if (runner.isRemote()) {
                ClusterReading.deliver(outcome, books.reading);
                books.results.set(ClusterBookkeeper.resultsOf(outcome));
            }
            if (run.wasStopped()) {
                outputs.finish();
            }
            checkFields(run, books, inputs);
            console.tell(summary(outcome, books, files.rejected()).text());
            return conclude(run, inputs);
        }
    }

    private Sink<Result> results(WindowJob job, OutputFormat format, Outputs outputs)
            throws IOException {
        List<Column> columns = job.query().output;
        ResultLayout layout = new ResultLayout(columns.size(), input.zone());
        if (TopicAddress.isOne(output.name())) {
            return TopicSink.of(
                    TopicAddress.parse(output.name()),
                    new ResultMessages(layout, columns, job.query().keys, format),
                    kafka,
                    checkpoints.directory() != null);
        }
        Output file =
                outputs.open("--output", output.name(), format.name().toLowerCase(Locale.ROOT));
        Destination<Result> rows =
                new ResultRows(layout, format.writer(columns, file, job.inputs().isLive()));
        return outputs.sinkTo(
                job.repeatable() ? rows : new SortedResults(rows, time.lateness != null), file);
    }

    private String outcomeSoFar(long results, Inputs inputs) {
        return !time.movesTime() && inputs.isLive() && results == 0
                ? "results when the input ends (--out-of-order gives them sooner)"
                : Text.count(results, "result");
    }

    /** Files are surveyed at the start. A topic shows only at its end that a field never came. */
    private static void checkFields(WindowRun run, Books books, Inputs inputs) {
        if (run.wasStopped()) {
            run.warnOfUnseenField();
        } else if (!inputs.topics().isEmpty() && !books.hasResumed()) {
            String unseen = books.reading.describeUnseenField();
            if (unseen != null) {
                throw new CommandException(unseen);
            }
        }
    }

    private Summary summary(JobExecutionResult outcome, Books books, long rejected) {
        return new Summary(
                books.reading.describe(),
                books.reading.records(),
                books.results.get(),
                outcome.getLateRecords(),
                rejected,
                outcome.getRecordsTooFarAhead(),
                time.fixedBound(),
                aside.lateFile,
                aside.rejectsFile);
    }

    private String describeOpenWindows(WindowRun run, Inputs inputs) {
        OptionalLong open = run.openWindows();
        if (open.equals(OptionalLong.of(0))) {
            return "No window was open.";
        }
        int sources = inputs.topics().size() + (inputs.streams() == null ? 0 : 1);
        // Otherwise the status counts parts of windows, or sessions that have had their result.
        boolean exact =
                windows.slide == null && parallelism == 1 && sources == 1 && time.lateness == null;
        return open.isPresent() && exact
                ? Text.count(open.getAsLong(), "open window")
                        + " gave no result; --drain would close "
                        + (open.getAsLong() == 1 ? "it." : "them.")
                : "Windows that were still open gave no result; --drain would close them.";
    }

    /** A signal is the usual end of endless input, but leaves other input unfinished. */
    private int conclude(WindowRun run, Inputs inputs) {
        if (checkpoints.savepointDirectory() != null && run.savepoint().isEmpty()) {
            console.tell("The input has ended, so no savepoint was taken.");
        }
        if (!run.wasStopped()) {
            return Failures.DONE;
        }
        if (checkpoints.drains()) {
            console.tell("Stopped, and closed all windows that were still open.");
        } else if (checkpoints.directory() != null && !runner.isFlink()) {
            console.tell(
                    "Stopped with a checkpoint. The same command goes on with the open windows.");
        } else if (run.savepoint().isEmpty()) {
            console.tell("Stopped. " + describeOpenWindows(run, inputs));
        }
        CheckpointOptions.announce(run.savepoint(), console);
        return inputs.endless() != null ? Failures.DONE : Failures.INTERRUPTED;
    }
}
