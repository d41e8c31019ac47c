package dev.tidemark.cli.window;

import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.cli.Local;
import dev.tidemark.cli.input.ClusterReading;
import dev.tidemark.cli.input.Inputs;
import dev.tidemark.config.Configuration;
import dev.tidemark.config.StateRecoveryOptions;
import dev.tidemark.format.Row;
import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.Collector;
import dev.tidemark.function.MapFunction;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.ProcessFunction;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.CheckpointOverride;
import dev.tidemark.sink.Sink;
import dev.tidemark.source.Source;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.SingleOutputStreamOperator;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.stream.WindowedStream;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.type.TypeInformation;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.WindowAssigner;
import dev.tidemark.window.WindowFunction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The job behind {@code tidemark window}. Its uids are those of users' checkpoints, for good.
 *
 * @param lateness the allowed lateness, or null if results are never updated
 * @param onCluster null if the job runs in this process
 */
record WindowJob(
        Inputs inputs,
        WatermarkStrategy<Row> watermarks,
        WindowAssigner<Object, TimeWindow> windows,
        @Nullable Duration lateness,
        Query query,
        int parallelism,
        boolean repeatable,
        @Nullable ClusterReading onCluster) {

    /** The name of the window operator. */
    static final String WINDOW = "window";

    /** Outside repeatable mode, how long a closed window may wait for its watermark. */
    private static final long WATERMARK_MILLIS = 50;

    private static final TypeInformation<Row> ROWS = TypeInformation.of(Row.class);
    private static final OutputTag<Row> LATE = new OutputTag<>("late", ROWS);
    private static final OutputTag<Row> REJECTS = new OutputTag<>("rejects", ROWS);

    JobClient start(WindowSinks sinks, Local<Books> books, CheckpointOverride state)
            throws Exception {
        StreamExecutionEnvironment env = environment(state);
        DataStream<Row> rows = null;
        DataStream<Row> rejected = null;
        for (SingleOutputStreamOperator<Row> source : sources(env)) {
            SingleOutputStreamOperator<Row> readable = source;
            if (onCluster != null) {
                readable =
                        source.map(onCluster.courier())
                                .name("report")
                                .setParallelism(source.getParallelism());
            } else if (sinks.rejects() != null) {
                readable =
                        source.process(new SetRejectsAside())
                                .name("sort out")
                                .setParallelism(source.getParallelism());
                rejected = union(rejected, readable.getSideOutput(REJECTS));
            }
            rows = union(rows, readable);
        }
        if (rejected != null && sinks.rejects() != null) {
            end(rejected, sinks.rejects(), "rejects");
        }
        SingleOutputStreamOperator<Result> windowed =
                window(
                                Objects.requireNonNull(rows),
                                Keying.ofColumns(query.keys),
                                new Aggregator(query.aggregates, onCluster == null ? books : null),
                                sinks.late() != null)
                        .name(WINDOW)
                        .uid("window");
        MapFunction<Result, Result> bookkeeper =
                onCluster == null
                        ? new Bookkeeper(books)
                        : new ClusterBookkeeper(books.get().settings, state.allowsDroppedState());
        end(
                windowed.map(bookkeeper).name("books").uid("books").setParallelism(1),
                sinks.results(),
                sinks.toTopic() ? "results topic" : "results");
        if (sinks.late() != null) {
            end(windowed.getSideOutput(LATE), sinks.late(), "late");
        }
        return env.executeAsync("tidemark window");
    }

    private StreamExecutionEnvironment environment(CheckpointOverride state) {
        Configuration settings = new Configuration();
        if (state.from() != null) {
            settings.set(StateRecoveryOptions.SAVEPOINT_PATH, state.from());
        }
        settings.set(
                StateRecoveryOptions.SAVEPOINT_IGNORE_UNCLAIMED_STATE, state.allowsDroppedState());
        StreamExecutionEnvironment env =
                StreamExecutionEnvironment.getExecutionEnvironment(settings);
        if (state.directory() != null) {
            env.enableCheckpointing(state.intervalInPlaceOf(0));
            env.getCheckpointConfig().setCheckpointStorage(state.directory());
        }
        if (onCluster != null && state.directory() != null) {
            // Enough to outlast lost machines, and to give up on a fault that stays.
            env.setRestartStrategy(
                    RestartStrategies.failureRateRestart(
                            10, Duration.ofMinutes(10), Duration.ofSeconds(5)));
        } else {
            // Whatever fails here would fail again, and the same command resumes.
            env.setRestartStrategy(RestartStrategies.noRestart());
        }
        env.setParallelism(parallelism);
        env.setRepeatable(repeatable);
        env.getConfig().setAutoWatermarkInterval(WATERMARK_MILLIS);
        // No step changes a record, so none needs a copy.
        env.getConfig().enableObjectReuse();
        return env;
    }

    private List<SingleOutputStreamOperator<Row>> sources(StreamExecutionEnvironment env) {
        List<SingleOutputStreamOperator<Row>> sources = new ArrayList<>();
        if (inputs.streams() != null) {
            int readers = inputs.follows() ? 1 : Math.min(parallelism, inputs.origins().size());
            sources.add(
                    env.fromSource(inputs.streams(), watermarks, "read")
                            .setParallelism(readers)
                            .uid("read"));
        }
        for (Map.Entry<String, Source<Row, ?, ?>> topic : inputs.topics().entrySet()) {
            String name = "read topic " + topic.getKey();
            sources.add(env.fromSource(topic.getValue(), watermarks, name, ROWS).uid(name));
        }
        return sources;
    }

    @SuppressWarnings("unchecked") // The array of one stream is only read.
    private static DataStream<Row> union(@Nullable DataStream<Row> earlier, DataStream<Row> next) {
        return earlier == null ? next : earlier.union(next);
    }

    private static <T> void end(DataStream<T> stream, Sink<T> sink, String name) {
        stream.sinkTo(sink).name(name).uid(name).setParallelism(1);
    }

    private <K> SingleOutputStreamOperator<Result> window(
            DataStream<Row> rows, Keying<K> keying, Aggregator aggregator, boolean keepLate) {
        WindowedStream<Row, K, TimeWindow> windowed = rows.keyBy(keying).window(windows);
        if (keepLate) {
            windowed = windowed.sideOutputLateData(LATE);
        }

        AggregateFunction<Row, ?, String[]> function = aggregator;
        if (lateness != null) {
            windowed = windowed.allowedLateness(lateness);
            function = new UpdateNumbering(aggregator);
        }
        return windowed.aggregate(function, new ToResult<>(keying));
    }

    private static final class SetRejectsAside extends ProcessFunction<Row, Row> {
        private static final long serialVersionUID = 1L;

        @Override
        public void processElement(Row row, Context context, Collector<Row> out) {
            if (row.rejection() == null) {
                out.collect(row);
            } else {
                context.output(REJECTS, row);
            }
        }
    }

    private record ToResult<K>(Keying<K> keying)
            implements WindowFunction<String[], Result, K, TimeWindow> {
        @Override
        public void apply(
                K key, TimeWindow window, Iterable<String[]> values, Collector<Result> out) {
            for (String[] cells : values) {
                out.collect(
                        new Result(
                                window.getStart(),
                                window.getEnd(),
                                keying.label(key, Cells.of(cells))));
            }
        }
    }
}
