package dev.tidemark.stream;

import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.file.FileSystem.WriteMode;
import dev.tidemark.file.Path;
import dev.tidemark.function.FilterFunction;
import dev.tidemark.function.FlatMapFunction;
import dev.tidemark.function.KeySelector;
import dev.tidemark.function.MapFunction;
import dev.tidemark.function.Partitioner;
import dev.tidemark.function.ProcessFunction;
import dev.tidemark.internal.LegacyStrategies;
import dev.tidemark.internal.type.FieldKeys;
import dev.tidemark.job.InvalidProgramException;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Routing;
import dev.tidemark.serialization.SerializationSchema;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.legacy.AssignerWithPeriodicWatermarks;
import dev.tidemark.time.legacy.AssignerWithPunctuatedWatermarks;
import dev.tidemark.tuple.Tuple;
import dev.tidemark.type.TypeInformation;
import dev.tidemark.window.CountEvictor;
import dev.tidemark.window.CountTrigger;
import dev.tidemark.window.GlobalWindow;
import dev.tidemark.window.GlobalWindows;
import dev.tidemark.window.PurgingTrigger;
import dev.tidemark.window.Time;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import dev.tidemark.window.WindowAssigner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream of records. Its methods add operators to the job and return their output. A stream may
 * feed any number of operators, and each of them gets every record.
 *
 * <p>Each subtask works on its own copy of the function that is passed, so functions must be
 * serializable.
 *
 * @param <T> the type of the records
 */
public class DataStream<T> {

    final StreamExecutionEnvironment environment;
    final List<Feed> feeds;
    final StreamType<T> type;

    DataStream(StreamExecutionEnvironment environment, List<Feed> feeds, StreamType<T> type) {
        this.environment = environment;
        this.feeds = feeds;
        this.type = type;
    }

    /** The parallelism of the operator that emits this stream; for a union, of the first one. */
    public int getParallelism() {
        return feeds.get(0).producer().parallelism();
    }

    /** The type of the records. One that cannot be inferred is described as {@code Object}. */
    public TypeInformation<T> getType() {
        return type.get();
    }

    /** The environment that this stream belongs to. */
    public StreamExecutionEnvironment getExecutionEnvironment() {
        return environment;
    }

    /** The settings of the environment. */
    public ExecutionConfig getExecutionConfig() {
        return environment.getConfig();
    }

    // Records one by one

    /** Turns each record into one result. */
    public <R> SingleOutputStreamOperator<R> map(MapFunction<T, R> mapper) {
        return then(
                "Map",
                new Operation.Map(UserCode.checked(mapper, "map function")),
                StreamType.producedBy(mapper, MapFunction.class, 1));
    }

    /** Turns each record into one result of a stated type. */
    public <R> SingleOutputStreamOperator<R> map(
            MapFunction<T, R> mapper, TypeInformation<R> outputType) {
        return map(mapper).returns(outputType);
    }

    /** Turns each record into any number of results. */
    public <R> SingleOutputStreamOperator<R> flatMap(FlatMapFunction<T, R> flatMapper) {
        return then(
                "FlatMap",
                new Operation.FlatMap(UserCode.checked(flatMapper, "flatMap function")),
                StreamType.producedBy(flatMapper, FlatMapFunction.class, 1));
    }

    /** Turns each record into any number of results of a stated type. */
    public <R> SingleOutputStreamOperator<R> flatMap(
            FlatMapFunction<T, R> flatMapper, TypeInformation<R> outputType) {
        return flatMap(flatMapper).returns(outputType);
    }

    /** Keeps the records for which the function returns true. */
    public SingleOutputStreamOperator<T> filter(FilterFunction<T> filter) {
        return then(
                "Filter",
                new Operation.Filter(UserCode.checked(filter, "filter function")),
                type.passedOn());
    }

    /** Applies a function that sees timestamps and the watermark, and can write to side outputs. */
    public <R> SingleOutputStreamOperator<R> process(ProcessFunction<T, R> processFunction) {
        return then(
                "Process",
                new Operation.Process(UserCode.checked(processFunction, "process function")),
                StreamType.producedBy(processFunction, ProcessFunction.class, 1));
    }

    /** Applies a process function whose results have a stated type. */
    public <R> SingleOutputStreamOperator<R> process(
            ProcessFunction<T, R> processFunction, TypeInformation<R> outputType) {
        return process(processFunction).returns(outputType);
    }

    /** Turns each tuple into a new one of the fields at the given positions, in their order. */
    public <R extends Tuple> SingleOutputStreamOperator<R> project(int... fieldIndexes) {
        Projection<T, R> projection = new Projection<>(type, fieldIndexes);
        return then(
                "Projection",
                new Operation.Map(projection),
                StreamType.of(projection.getProducedType()));
    }

    // Time

    /**
     * Gives the records timestamps and makes watermarks from them, replacing any that the stream
     * had. The operator has the parallelism of its input, and one generator for each subtask.
     *
     * <p>For a source with partitions, prefer passing the strategy to {@code fromSource}, where
     * each partition has a watermark of its own and alignment takes effect.
     */
    public SingleOutputStreamOperator<T> assignTimestampsAndWatermarks(
            WatermarkStrategy<T> watermarkStrategy) {
        Operation assign =
                new Operation.AssignTime(UserCode.checked(watermarkStrategy, "watermark strategy"));
        Step step = environment.draft.addOperator("Timestamps/Watermarks", assign, feeds, false);
        step.setParallelism(getParallelism());
        return new SingleOutputStreamOperator<>(environment, step, type.passedOn());
    }

    /** Assigns timestamps, and asks for a watermark once in each auto-watermark interval. */
    public SingleOutputStreamOperator<T> assignTimestampsAndWatermarks(
            AssignerWithPeriodicWatermarks<T> assigner) {
        return assignTimestampsAndWatermarks(LegacyStrategies.of(assigner));
    }

    /** Assigns timestamps, and asks for a watermark after each record. */
    public SingleOutputStreamOperator<T> assignTimestampsAndWatermarks(
            AssignerWithPunctuatedWatermarks<T> assigner) {
        return assignTimestampsAndWatermarks(LegacyStrategies.of(assigner));
    }

    // Several streams

    /**
     * Merges this stream with others. The watermark of the result is the least of those that are
     * not idle. A stream that is named twice contributes each record twice.
     */
    @SafeVarargs
    public final DataStream<T> union(DataStream<T>... streams) {
        List<Feed> all = new ArrayList<>(feeds);
        for (DataStream<T> stream : streams) {
            requireSameEnvironment(stream);
            all.addAll(stream.feeds);
        }
        return new DataStream<>(environment, all, type);
    }

    /** Pairs this stream with another, of any type, for a function that has a method for each. */
    public <R> ConnectedStreams<T, R> connect(DataStream<R> dataStream) {
        return new ConnectedStreams<>(this, dataStream);
    }

    /** Pairs this stream with a broadcast one, for a function that can read the broadcast state. */
    public <R> BroadcastConnectedStream<T, R> connect(BroadcastStream<R> broadcastStream) {
        return new BroadcastConnectedStream<>(this, broadcastStream);
    }

    /** Starts a join that finds the pairs of records with the same key and window. */
    public <T2> JoinedStreams<T, T2> join(DataStream<T2> otherStream) {
        return new JoinedStreams<>(this, otherStream);
    }

    /** Starts to group the records of both streams by key and window. */
    public <T2> CoGroupedStreams<T, T2> coGroup(DataStream<T2> otherStream) {
        return new CoGroupedStreams<>(this, otherStream);
    }

    // Keys

    /**
     * Sends all records of a key to the same subtask, for keyed state, timers and windows. A key
     * must not be null, and needs a {@code hashCode} that depends only on its value.
     */
    public <K> KeyedStream<T, K> keyBy(KeySelector<T, K> key) {
        return new KeyedStream<>(this, key);
    }

    /** Partitions by a key of a stated type. */
    public <K> KeyedStream<T, K> keyBy(KeySelector<T, K> key, TypeInformation<K> keyType) {
        return new KeyedStream<>(this, key, keyType);
    }

    /** Partitions by positions in a tuple or an array. The key is a tuple of their values. */
    public KeyedStream<T, Tuple> keyBy(int... fields) {
        return keyBy(FieldKeys.of(getType(), fields));
    }

    /** Partitions by named fields, such as {@code user.id}. The key is a tuple of their values. */
    public KeyedStream<T, Tuple> keyBy(String... fields) {
        return keyBy(FieldKeys.of(getType(), fields));
    }

    // Other ways to the next operator's subtasks

    /** Lets a partitioner choose the subtask from a key. The stream does not become keyed. */
    public <K> DataStream<T> partitionCustom(
            Partitioner<K> partitioner, KeySelector<T, K> keySelector) {
        return routed(
                new Routing.Custom(
                        UserCode.checked(partitioner, "partitioner"),
                        UserCode.checked(keySelector, "key selector")));
    }

    /** Lets a partitioner choose the subtask from the value at a position. */
    public <K> DataStream<T> partitionCustom(Partitioner<K> partitioner, int field) {
        return partitionCustom(partitioner, onlyField(FieldKeys.of(getType(), field)));
    }

    /** Lets a partitioner choose the subtask from the value of a named field. */
    public <K> DataStream<T> partitionCustom(Partitioner<K> partitioner, String field) {
        return partitionCustom(partitioner, onlyField(FieldKeys.of(getType(), field)));
    }

    /** Sends each record to every subtask. */
    public DataStream<T> broadcast() {
        return routed(Routing.Fixed.BROADCAST);
    }

    /** Sends each record to every subtask, where it may change the given states. */
    public BroadcastStream<T> broadcast(MapStateDescriptor<?, ?>... broadcastStateDescriptors) {
        return new BroadcastStream<>(broadcast(), List.of(broadcastStateDescriptors));
    }

    /** Sends each record to a random subtask. */
    public DataStream<T> shuffle() {
        return routed(Routing.Fixed.SHUFFLE);
    }

    /** Keeps each record in its subtask. The next operator must have the same parallelism. */
    public DataStream<T> forward() {
        return routed(Routing.Fixed.FORWARD);
    }

    /** Deals the records out to all subtasks in turn. */
    public DataStream<T> rebalance() {
        return routed(Routing.Fixed.REBALANCE);
    }

    /** Lets each subtask deal its records out to its own share of the next operator's subtasks. */
    public DataStream<T> rescale() {
        return routed(Routing.Fixed.RESCALE);
    }

    /** Sends all records to the first subtask. */
    public DataStream<T> global() {
        return routed(Routing.Fixed.GLOBAL);
    }

    // Windows without a key

    /** Groups all records into windows, in a single subtask. */
    public <W extends Window> AllWindowedStream<T, W> windowAll(
            WindowAssigner<? super T, W> assigner) {
        return new AllWindowedStream<>(this, assigner);
    }

    /** Tumbling windows over all records, in the environment's present time characteristic. */
    public AllWindowedStream<T, TimeWindow> timeWindowAll(Time size) {
        return windowAll(WindowDraft.tumbling(environment, size));
    }

    /** Sliding windows over all records, in the environment's present time characteristic. */
    public AllWindowedStream<T, TimeWindow> timeWindowAll(Time size, Time slide) {
        return windowAll(WindowDraft.sliding(environment, size, slide));
    }

    /** A window for every {@code size} records. A remainder at the end is not emitted. */
    public AllWindowedStream<T, GlobalWindow> countWindowAll(long size) {
        return windowAll(GlobalWindows.create()).trigger(PurgingTrigger.of(CountTrigger.of(size)));
    }

    /** After every {@code slide} records, a window of the last {@code size}. */
    public AllWindowedStream<T, GlobalWindow> countWindowAll(long size, long slide) {
        return windowAll(GlobalWindows.create())
                .evictor(CountEvictor.of(size))
                .trigger(CountTrigger.of(slide));
    }

    // Sinks

    /** Hands each record to a function. */
    public DataStreamSink<T> addSink(SinkFunction<T> sinkFunction) {
        Operation sink =
                new Operation.FunctionSink(UserCode.checked(sinkFunction, "sink function"));
        return new DataStreamSink<>(addStep(Step.describe("Sink", sinkFunction), sink));
    }

    /** Hands the records to a sink, which has a writer for each subtask. */
    public DataStreamSink<T> sinkTo(Sink<T> sink) {
        Operation writers = new Operation.WriterSink(UserCode.checked(sink, "sink"));
        return new DataStreamSink<>(addStep(Step.describe("Sink", sink), writers));
    }

    /** Prints each record to standard output, after its subtask's number if there are several. */
    public DataStreamSink<T> print() {
        return print(null, false);
    }

    /** Prints each record to standard output, after an identifier. */
    public DataStreamSink<T> print(String sinkIdentifier) {
        return print(sinkIdentifier, false);
    }

    /** Prints each record to standard error, after its subtask's number if there are several. */
    public DataStreamSink<T> printToErr() {
        return print(null, true);
    }

    /** Prints each record to standard error, after an identifier. */
    public DataStreamSink<T> printToErr(String sinkIdentifier) {
        return print(sinkIdentifier, true);
    }

    /** Writes each record as a line of UTF-8 text, and fails if the file exists. */
    public DataStreamSink<T> writeAsText(String path) {
        return writeAsText(path, WriteMode.NO_OVERWRITE);
    }

    /**
     * Writes each record's {@code toString} as a line of UTF-8 text. At parallelism 1 the path is a
     * file. Otherwise it is a directory with a file for each subtask, named 1, 2 and so on.
     */
    public DataStreamSink<T> writeAsText(String path, WriteMode writeMode) {
        return writeFiles("Sink(Text)", new TextFileSink<>(new Path(path), writeMode, "\n", null));
    }

    /** Writes each tuple as a line of fields with commas between, and fails if the file exists. */
    public DataStreamSink<T> writeAsCsv(String path) {
        return writeAsCsv(path, WriteMode.NO_OVERWRITE);
    }

    /** Writes each tuple as a line of fields with commas between. */
    public DataStreamSink<T> writeAsCsv(String path, WriteMode writeMode) {
        return writeAsCsv(path, writeMode, "\n", ",");
    }

    /**
     * Writes each tuple's fields with the given delimiters, to files as {@link #writeAsText(String,
     * WriteMode)} does. Fields are not quoted, and none may be null.
     */
    public <X extends Tuple> DataStreamSink<T> writeAsCsv(
            String path, WriteMode writeMode, String rowDelimiter, String fieldDelimiter) {
        if (!type.mayBe(Tuple.class)) {
            throw new IllegalArgumentException(
                    "writeAsCsv takes only tuples, and this stream holds "
                            + getType()
                            + ". Map each record to a tuple first.");
        }
        return writeFiles(
                "Sink(Csv)",
                new TextFileSink<>(new Path(path), writeMode, rowDelimiter, fieldDelimiter));
    }

    /**
     * Sends each record's bytes to a server, over one connection and with nothing between them. The
     * job fails if the connection does.
     */
    public DataStreamSink<T> writeToSocket(
            String hostName, int port, SerializationSchema<T> schema) {
        Sink<T> sink = new SocketSink<>(hostName, port, UserCode.checked(schema, "schema"));
        return new DataStreamSink<T>(addStep("Sink(Socket)", new Operation.WriterSink(sink)))
                .setParallelism(1);
    }

    /**
     * Starts the job and returns this stream's records as they come. The job waits for a reader
     * that falls behind. Closing the iterator cancels the job. If the job fails, the iterator
     * throws an exception whose cause is the job's failure.
     */
    public CloseableIterator<T> executeAndCollect() throws Exception {
        return executeAndCollect(environment.defaultJobName());
    }

    /** Like {@link #executeAndCollect()}, for a job with a name. */
    public CloseableIterator<T> executeAndCollect(String jobExecutionName) throws Exception {
        CloseableIterator<T> records = collectAsync();
        environment.executeAsync(jobExecutionName);
        return records;
    }

    /** Runs the job until it ends or this stream has given {@code limit} records. */
    public List<T> executeAndCollect(int limit) throws Exception {
        return executeAndCollect(environment.defaultJobName(), limit);
    }

    /** Like {@link #executeAndCollect(int)}, for a job with a name. */
    public List<T> executeAndCollect(String jobExecutionName, int limit) throws Exception {
        if (limit < 1) {
            throw new IllegalStateException("The limit is " + limit + ". Give at least 1.");
        }
        return CollectedRecords.first(limit, executeAndCollect(jobExecutionName));
    }

    /**
     * Like {@link #executeAndCollect()}, but leaves it to the caller to start the job with {@link
     * StreamExecutionEnvironment#executeAsync()}. A job with several such iterators waits for the
     * one that is furthest behind, so read long ones in threads of their own.
     */
    public CloseableIterator<T> collectAsync() {
        CollectedRecords<T> records = new CollectedRecords<>();
        addStep("Sink(Collect)", new Operation.FunctionSink(records.sink())).setParallelism(1);
        environment.draft.addCollector(records);
        return records;
    }

    /**
     * Like {@link #collectAsync()}, but hands the iterator to a collector that was made earlier.
     */
    public void collectAsync(Collector<T> collector) {
        if (collector.output != null) {
            throw new IllegalStateException(
                    "The collector already has a stream. Make one for each.");
        }
        collector.output = collectAsync();
    }

    /** Whether the operators that this stream feeds have keyed state and timers. */
    boolean isKeyed() {
        return false;
    }

    void requireSameEnvironment(DataStream<?> other) {
        if (other.environment != environment) {
            throw new IllegalArgumentException(
                    "Cannot combine streams of two environments. Each call of"
                            + " getExecutionEnvironment makes a new one: call it once.");
        }
    }

    DataStream<T> routed(Routing routing) {
        return new DataStream<>(environment, Feed.routed(feeds, routing), type);
    }

    <R> SingleOutputStreamOperator<R> then(
            String name, Operation operation, StreamType<R> resultType) {
        return new SingleOutputStreamOperator<>(environment, addStep(name, operation), resultType);
    }

    private Step addStep(String name, Operation operation) {
        return environment.draft.addOperator(name, operation, feeds, isKeyed());
    }

    private DataStreamSink<T> writeFiles(String name, TextFileSink<T> sink) {
        return new DataStreamSink<>(addStep(name, new Operation.WriterSink(sink)));
    }

    private DataStreamSink<T> print(@Nullable String identifier, boolean toStandardError) {
        Operation sink = new Operation.FunctionSink(new Printing<T>(identifier, toStandardError));
        return new DataStreamSink<>(addStep("Sink(Print)", sink));
    }

    private static <T, K> KeySelector<T, K> onlyField(KeySelector<T, Tuple> fields) {
        return record -> {
            Tuple key = fields.getKey(record);
            if (key.getArity() != 1) {
                throw new InvalidProgramException(
                        "partitionCustom needs a field with a single value, but this one holds "
                                + key
                                + ". Pass a KeySelector instead.");
            }
            return key.getField(0);
        };
    }

    /**
     * Holds the records of a stream for code that runs after the job was described.
     *
     * @param <T> the type of the records
     */
    public static class Collector<T> {
        private @Nullable CloseableIterator<T> output;

        /** The records of the stream that was given this collector. */
        public CloseableIterator<T> getOutput() {
            if (output == null) {
                throw new IllegalStateException(
                        "The collector has no stream. Pass it to collectAsync first.");
            }
            return output;
        }
    }
}
