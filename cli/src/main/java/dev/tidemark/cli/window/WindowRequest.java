package dev.tidemark.cli.window;

import dev.tidemark.cli.console.UsageException;
import dev.tidemark.cli.dashboard.DashboardOptions;
import dev.tidemark.cli.input.InputOptions;
import dev.tidemark.cli.kafka.KafkaOptions;
import dev.tidemark.cli.kafka.TopicAddress;
import dev.tidemark.cli.output.CsvOptions;
import dev.tidemark.cli.output.OutputFormat;
import dev.tidemark.cli.output.OutputOptions;
import dev.tidemark.cli.runner.RunnerChoice;
import dev.tidemark.cli.state.CheckpointOptions;
import dev.tidemark.format.Durations;
import dev.tidemark.plan.CheckpointOverride;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All options of {@code tidemark window}, and the rules for how they go together. */
final class WindowRequest {
    private static final int MAX_PARALLELISM = 256;

    @Mixin InputOptions input = new InputOptions();
    @Mixin WindowOptions windows = new WindowOptions();
    @Mixin TimeOptions time = new TimeOptions();
    @Mixin AsideOptions aside = new AsideOptions();
    @Mixin OutputOptions output = new OutputOptions();
    @Mixin CsvOptions csv = new CsvOptions();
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

    void check(Query query, OutputFormat format) {
        CheckpointOverride state = checkpoints.override(runner.isFlink());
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
        if (runner.isFlink()) {
            checkForFlink();
        }
    }

    private void checkForFlink() {
        if (repeatable) {
            throw new UsageException(
                    "--repeatable is the embedded engine's. Leave it out on Flink.");
        }
        dashboard.refuseOnFlink();
        if (runner.isRemote()) {
            FlinkLimits.checkForCluster(input, output.name(), aside, checkpoints);
        }
    }

    /** The options that give the state its meaning. Checkpoints store their names and forms. */
    Map<String, String> settings(Query query) {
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
}
