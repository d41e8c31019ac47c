package dev.tidemark.cli.window;

import dev.tidemark.cli.Local;
import dev.tidemark.cli.Subcommand;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.OutOfMemory;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.dashboard.OpenDashboard;
import dev.tidemark.cli.input.ClusterReading;
import dev.tidemark.cli.input.Inputs;
import dev.tidemark.cli.input.Progress;
import dev.tidemark.cli.input.Reading;
import dev.tidemark.cli.output.OutputFormat;
import dev.tidemark.cli.output.Outputs;
import dev.tidemark.cli.state.CheckpointOptions;
import dev.tidemark.format.Origin;
import dev.tidemark.format.ReadListener;
import dev.tidemark.format.Row;
import dev.tidemark.internal.FullHeap;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.WindowAssigner;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    @Mixin WindowRequest request = new WindowRequest();

    private final Console console;

    public WindowCommand(Console console) {
        this.console = console;
    }

    @Override
    public int run() throws Exception {
        WindowAssigner<Object, TimeWindow> assigner =
                request.windows.assigner(request.input.zone());
        Query query = new Query(request.keys, request.aggregates, request.time.lateness != null);
        int producerText =
                request.time.partition == null ? 0 : query.alsoRead(request.time.partition);
        OutputFormat format = request.output.format(console);
        request.check(query, format);
        if (request.runner.isFlink()) {
            request.runner.apply();
        }
        CheckpointOptions checkpoints = request.checkpoints;
        boolean slowToStop =
                checkpoints.usesState() || checkpoints.drains() || request.runner.isFlink();
        CompletableFuture<Void> stopRequest =
                console.stopping().listen(slowToStop ? CheckpointOptions.PATIENCE : PATIENCE);
        boolean declared = request.input.declaresTimeFormat();
        ClusterReading onCluster = request.runner.isRemote() ? new ClusterReading(declared) : null;
        try (Local<Reading> reading = new Local<>(new Reading(declared))) {
            Inputs inputs =
                    open(query, onCluster != null ? onCluster : Reading.listenerFor(reading));
            boolean inFixedOrder =
                    request.repeatable || inputs.endless() == null || inputs.isOnePartition();
            WindowJob job =
                    new WindowJob(
                            inputs,
                            watermarks(producerText, inputs),
                            assigner,
                            request.time.lateness,
                            query,
                            request.parallelism,
                            inFixedOrder && !request.runner.isFlink(),
                            onCluster);
            warnOfInputThatCannotReplay(inputs);
            Books books =
                    new Books(
                            reading.get(),
                            checkpoints.usesState() ? request.settings(query) : Map.of(),
                            checkpoints.dropsState());
            return run(job, format, books, stopRequest);
        }
    }

    private Inputs open(Query query, ReadListener listener) throws IOException {
        return request.input.open(
                builder ->
                        builder.texts(query.texts.toArray(new String[0]))
                                .numbers(query.numbers.toArray(new String[0]))
                                .keepRaw(request.aside.lateFile != null)
                                .emitRejects(request.aside.rejectsFile != null)
                                .listener(listener),
                request.kafka);
    }

    private WatermarkStrategy<Row> watermarks(int producerText, Inputs inputs) {
        WatermarkStrategy<Row> strategy =
                request.time.watermarks(producerText, inputs.endless(), console);
        return request.runner.isFlink() && request.time.movesTime() && inputs.endless() == null
                ? new AfterEachRecord(strategy)
                : strategy;
    }

    private void warnOfInputThatCannotReplay(Inputs inputs) {
        for (Origin origin : inputs.origins()) {
            if (request.checkpoints.usesState() && !origin.canReplay()) {
                console.warn(
                        origin.name()
                                + " cannot be read again. A job that resumes lacks what it sent after"
                                + " the last checkpoint, and takes all that it sends then as new.");
            }
        }
    }

    private int run(
            WindowJob job, OutputFormat format, Books books, CompletableFuture<Void> stopRequest)
            throws Exception {
        Inputs inputs = job.inputs();
        try (FlagRemedies remedies = FlagRemedies.install();
                OpenDashboard page = request.dashboard.open(console);
                Outputs outputs = new Outputs(console, inputs, request.checkpoints);
                Local<Books> handle = new Local<>(books)) {
            WindowSinks sinks = WindowSinks.open(request, job, format, outputs, books.reading);
            WindowRun run;
            JobExecutionResult outcome;
            try (Progress progress = new Progress(console, inputs, books.reading)) {
                if (!request.runner.isRemote()) {
                    progress.start(() -> outcomeSoFar(books.results.get(), inputs));
                }
                JobClient client =
                        job.start(
                                sinks,
                                handle,
                                request.checkpoints.override(request.runner.isFlink()));
                if (request.runner.isRemote()) {
                    console.tell("The cluster runs the job as " + client.getJobID() + ".");
                }
                page.watch(client);
                run = new WindowRun(client, books, request.checkpoints, console);
                outcome = await(run, job, books, stopRequest);
            }
            if (request.runner.isRemote()) {
                ClusterReading.deliver(outcome, books.reading);
                books.results.set(ClusterBookkeeper.resultsOf(outcome));
            }
            return new Ending(request, console, inputs, run, books)
                    .conclude(outcome, outputs, sinks.aside());
        }
    }

    private JobExecutionResult await(
            WindowRun run, WindowJob job, Books books, CompletableFuture<Void> stopRequest)
            throws InterruptedException, ExecutionException {
        try {
            return run.await(stopRequest, job.inputs().endless() != null);
        } catch (ExecutionException | OutOfMemoryError e) {
            if (FullHeap.caused(e) && !request.runner.isRemote()) {
                throw OutOfMemory.failure(
                        new HeldMemory(request, job, run.windows(), books).explain(), e);
            }
            throw e;
        }
    }

    private String outcomeSoFar(long results, Inputs inputs) {
        return !request.time.movesTime() && inputs.isLive() && results == 0
                ? "results when the input ends (--out-of-order gives them sooner)"
                : Text.count(results, "result");
    }
}
