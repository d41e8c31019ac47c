package dev.tidemark.stream;

import dev.tidemark.checkpoint.CheckpointConfig;
import dev.tidemark.checkpoint.CheckpointingMode;
import dev.tidemark.checkpoint.RestartStrategies.FallbackRestartStrategyConfiguration;
import dev.tidemark.checkpoint.RestartStrategies.RestartStrategyConfiguration;
import dev.tidemark.checkpoint.StateBackend;
import dev.tidemark.config.Configuration;
import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.config.ReadableConfig;
import dev.tidemark.config.RuntimeExecutionMode;
import dev.tidemark.file.FileInputFormat;
import dev.tidemark.file.FilePathFilter;
import dev.tidemark.file.InputFormat;
import dev.tidemark.file.Path;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobListener;
import dev.tidemark.plan.CheckpointOverride;
import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Plan;
import dev.tidemark.source.FileProcessingMode;
import dev.tidemark.source.ParallelSourceFunction;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceFunction;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.type.TypeInformation;
import dev.tidemark.util.SplittableIterator;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a job is written and started. Get an environment, add sources to it and operators to their
 * streams, and call {@link #execute()}:
 *
 * <pre>{@code
 * StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
 * env.fromData("a", "b", "a").map(word -> Tuple2.of(word, 1)).keyBy(t -> t.f0).sum(1).print();
 * env.execute();
 * }</pre>
 *
 * <p>A job needs no sink. A source that nothing consumes is not run, unless the job has only
 * sources. After a job has started, the environment keeps its settings and is empty for the next
 * one. It is meant for one thread.
 */
public class StreamExecutionEnvironment implements AutoCloseable {

    /** The name of a job that is given none. */
    public static final String DEFAULT_JOB_NAME = "Tidemark Streaming Job";

    private static final long DEFAULT_WATERMARK_INTERVAL_MILLIS = 200;
    private static volatile int defaultLocalParallelism =
            Runtime.getRuntime().availableProcessors();

    private final ExecutionConfig config = new ExecutionConfig();
    final JobDraft draft = new JobDraft(config);
    private final Sources sources = new Sources(this);
    private final Configuration givenSettings = new Configuration();
    private final List<JobListener> listeners = new ArrayList<>();
    private TimeCharacteristic timeCharacteristic = TimeCharacteristic.EventTime;
    private String defaultJobName = DEFAULT_JOB_NAME;
    private RuntimeExecutionMode runtimeMode = RuntimeExecutionMode.STREAMING;
    private @Nullable CheckpointSettings checkpoints;
    private boolean repeatable;
    private long bufferTimeoutMillis = 100;
    private boolean chaining = true;

    /** Creates an environment with the default settings. */
    public StreamExecutionEnvironment() {
        config.setParallelism(Runners.defaultParallelism(defaultLocalParallelism));
    }

    /** Creates an environment with settings; see {@link #configure(ReadableConfig)}. */
    public StreamExecutionEnvironment(Configuration configuration) {
        this();
        apply(configuration);
    }

    /** Creates a new environment, whose parallelism is the number of cores. */
    public static StreamExecutionEnvironment getExecutionEnvironment() {
        return createLocalEnvironment();
    }

    /** Creates a new environment with settings; see {@link #configure(ReadableConfig)}. */
    public static StreamExecutionEnvironment getExecutionEnvironment(Configuration configuration) {
        return createLocalEnvironment(configuration);
    }

    /** Creates an environment whose jobs run in this JVM. */
    public static LocalStreamEnvironment createLocalEnvironment() {
        return new LocalStreamEnvironment();
    }

    /** Creates a local environment with a parallelism. */
    public static LocalStreamEnvironment createLocalEnvironment(int parallelism) {
        return createLocalEnvironment(parallelism, new Configuration());
    }

    /** Creates a local environment with settings; see {@link #configure(ReadableConfig)}. */
    public static LocalStreamEnvironment createLocalEnvironment(Configuration configuration) {
        return new LocalStreamEnvironment(configuration);
    }

    /** Creates a local environment with settings, and a parallelism that overrides theirs. */
    public static LocalStreamEnvironment createLocalEnvironment(
            int parallelism, Configuration configuration) {
        LocalStreamEnvironment environment = createLocalEnvironment(configuration);
        environment.setParallelism(parallelism);
        return environment;
    }

    /**
     * Has no effect beyond {@link #createLocalEnvironment(Configuration)}: no web page is served.
     */
    public static StreamExecutionEnvironment createLocalEnvironmentWithWebUI(
            Configuration configuration) {
        return createLocalEnvironment(configuration);
    }

    /** The parallelism of a new environment: the number of cores, unless it was set. */
    public static int getDefaultLocalParallelism() {
        return defaultLocalParallelism;
    }

    /** Sets the parallelism of the environments that this JVM creates from now on. */
    public static void setDefaultLocalParallelism(int parallelism) {
        if (parallelism < 1) {
            throw new IllegalArgumentException(
                    "The default parallelism is " + parallelism + ". Give at least 1.");
        }
        defaultLocalParallelism = parallelism;
    }

    // Settings

    /** The settings that hold for the whole job. Changes to them change this environment. */
    public ExecutionConfig getConfig() {
        return config;
    }

    /**
     * Applies the settings {@code parallelism.default}, {@code execution.runtime-mode}, and {@code
     * pipeline.} followed by {@code max-parallelism}, {@code name}, {@code object-reuse}, {@code
     * time-characteristic}, {@code auto-watermark-interval} or {@code global-job-parameters}, and
     * those of {@link dev.tidemark.config.CheckpointingOptions}, {@link
     * dev.tidemark.config.StateBackendOptions}, {@link dev.tidemark.config.StateRecoveryOptions}
     * and {@link dev.tidemark.config.RestartStrategyOptions}. Other keys, such as those for a
     * cluster's memory and ports, have no effect.
     *
     * @throws UnsupportedOperationException for a key that asks for batch mode, since ignoring it
     *     would change the results
     */
    public void configure(ReadableConfig configuration) {
        apply(configuration);
    }

    /** The same as {@link #configure(ReadableConfig)}: no setting names a class to load. */
    public void configure(ReadableConfig configuration, ClassLoader classLoader) {
        apply(configuration);
    }

    /**
     * A copy of the settings that were given, with the present values of those that take effect.
     */
    public ReadableConfig getConfiguration() {
        return Settings.current(givenSettings, this);
    }

    /**
     * States that the job runs as a stream, as it does anyway.
     *
     * @throws UnsupportedOperationException for {@link RuntimeExecutionMode#BATCH}
     */
    public StreamExecutionEnvironment setRuntimeMode(RuntimeExecutionMode executionMode) {
        if (Objects.requireNonNull(executionMode, "executionMode") == RuntimeExecutionMode.BATCH) {
            throw batchRefused("BATCH");
        }
        runtimeMode = executionMode;
        return this;
    }

    /** Sets the number of subtasks of the sources and operators that are added from now on. */
    public StreamExecutionEnvironment setParallelism(int parallelism) {
        config.setParallelism(parallelism);
        return this;
    }

    /** The number of subtasks that a new operator gets. */
    public int getParallelism() {
        return config.getParallelism();
    }

    /** Sets the number of key groups, from 1 to 32768, of operators that do not state their own. */
    public StreamExecutionEnvironment setMaxParallelism(int maxParallelism) {
        Step.requireValidMaxParallelism(maxParallelism);
        config.setMaxParallelism(maxParallelism);
        return this;
    }

    /** The number of key groups, or -1 if each operator derives it from its parallelism. */
    public int getMaxParallelism() {
        return config.getMaxParallelism();
    }

    /**
     * Sets which time source functions stamp and {@code timeWindow} uses. This also resets the
     * auto-watermark interval, to 0 for processing time and otherwise to 200 ms, so set your own
     * interval afterwards.
     */
    public void setStreamTimeCharacteristic(TimeCharacteristic characteristic) {
        timeCharacteristic = Objects.requireNonNull(characteristic, "characteristic");
        config.setAutoWatermarkInterval(
                characteristic == TimeCharacteristic.ProcessingTime
                        ? 0
                        : DEFAULT_WATERMARK_INTERVAL_MILLIS);
    }

    /** The time characteristic, which is event time unless it was set. */
    public TimeCharacteristic getStreamTimeCharacteristic() {
        return timeCharacteristic;
    }

    /**
     * Makes the results depend only on what the sources' partitions hold, not on the timing of
     * threads. They are then those of one reader that emits a watermark after every record and
     * always reads from the partition with the lowest watermark, so the same records are late in
     * every run. A silent partition makes the others wait, and whatever reads the wall clock
     * (idleness, processing time) is outside the promise. The default is off.
     */
    public StreamExecutionEnvironment setRepeatable(boolean repeatable) {
        this.repeatable = repeatable;
        return this;
    }

    /** Whether jobs run in {@linkplain #setRepeatable repeatable mode}. */
    public boolean isRepeatable() {
        return repeatable;
    }

    /** Has no effect but on the getter: the engine decides when a batch of records moves on. */
    public StreamExecutionEnvironment setBufferTimeout(long timeoutMillis) {
        Step.requireValidBufferTimeout(timeoutMillis);
        bufferTimeoutMillis = timeoutMillis;
        return this;
    }

    /** The value that was given to {@link #setBufferTimeout}, or 100. */
    public long getBufferTimeout() {
        return bufferTimeoutMillis;
    }

    /** Has no effect but on the getter: the engine decides which operators run together. */
    public StreamExecutionEnvironment disableOperatorChaining() {
        chaining = false;
        return this;
    }

    /** True until {@link #disableOperatorChaining} is called. */
    public boolean isChainingEnabled() {
        return chaining;
    }

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void addDefaultKryoSerializer(Class<?> type, Class<?> serializerClass) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void addDefaultKryoSerializer(Class<?> type, Serializable serializer) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void registerTypeWithKryoSerializer(Class<?> type, Class<?> serializerClass) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void registerTypeWithKryoSerializer(Class<?> type, Serializable serializer) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void registerType(Class<?> type) {}

    /** Returns the function, after checking that each subtask can be given a copy of it. */
    public <F> F clean(F f) {
        return UserCode.checked(f, "function");
    }

    /**
     * Chooses what runs the job: {@code embedded}, or {@code flink} with {@code tidemark-flink} on
     * the class path. It is the setting {@code tidemark.runner}.
     */
    public StreamExecutionEnvironment setRunner(String name) {
        givenSettings.setString(Runners.RUNNER_KEY, Objects.requireNonNull(name, "name"));
        return this;
    }

    /**
     * Sends the job to the running Flink cluster whose REST port is at {@code HOST:PORT}. It is the
     * setting {@code tidemark.cluster}.
     */
    public StreamExecutionEnvironment setCluster(String address) {
        givenSettings.setString(Runners.CLUSTER_KEY, Objects.requireNonNull(address, "address"));
        return this;
    }

    // Checkpoints and restarts

    /** When checkpoints are taken and where they go. Changes to it change this environment. */
    public CheckpointConfig getCheckpointConfig() {
        return checkpoints().config;
    }

    /**
     * Saves the job's state and the positions of its sources every so many milliseconds, at least
     * 10. After a failure the job restarts from the last checkpoint. To outlive the process,
     * checkpoints also need {@linkplain CheckpointConfig#setCheckpointStorage(String) a directory}.
     */
    public StreamExecutionEnvironment enableCheckpointing(long interval) {
        getCheckpointConfig().setCheckpointInterval(interval);
        return this;
    }

    /** Takes a checkpoint every 500 ms. */
    public StreamExecutionEnvironment enableCheckpointing() {
        return enableCheckpointing(500);
    }

    /** Like {@link #enableCheckpointing(long)}. State is exactly once in either mode. */
    public StreamExecutionEnvironment enableCheckpointing(long interval, CheckpointingMode mode) {
        getCheckpointConfig().setCheckpointingConsistencyMode(mode);
        return enableCheckpointing(interval);
    }

    /** Like {@link #enableCheckpointing(long)}. State is exactly once in either mode. */
    public StreamExecutionEnvironment enableCheckpointing(
            long interval, dev.tidemark.checkpoint.legacy.CheckpointingMode mode) {
        getCheckpointConfig().setCheckpointingMode(mode);
        return enableCheckpointing(interval);
    }

    /** Like {@link #enableCheckpointing(long)}. The flag concerns iterations, and has no effect. */
    public StreamExecutionEnvironment enableCheckpointing(
            long interval, dev.tidemark.checkpoint.legacy.CheckpointingMode mode, boolean force) {
        return enableCheckpointing(interval, mode);
    }

    /** The milliseconds between the starts of checkpoints, or -1 if none are taken. */
    public long getCheckpointInterval() {
        return getCheckpointConfig().getCheckpointInterval();
    }

    /** The mode that was asked for. */
    public CheckpointingMode getCheckpointingConsistencyMode() {
        return getCheckpointConfig().getCheckpointingConsistencyMode();
    }

    /** The mode that was asked for, in the older type. */
    public dev.tidemark.checkpoint.legacy.CheckpointingMode getCheckpointingMode() {
        return getCheckpointConfig().getCheckpointingMode();
    }

    /** Says where the job would like its state; see {@link StateBackend} for what comes of it. */
    public StreamExecutionEnvironment setStateBackend(StateBackend backend) {
        checkpoints().backend = Objects.requireNonNull(backend, "backend");
        return this;
    }

    /** The backend that was set, or null. */
    public @Nullable StateBackend getStateBackend() {
        return checkpoints().backend;
    }

    /** Has no effect: each checkpoint holds all state. */
    public StreamExecutionEnvironment enableChangelogStateBackend(boolean enabled) {
        return this;
    }

    /** Sets where a savepoint goes if its request names no directory. */
    public StreamExecutionEnvironment setDefaultSavepointDirectory(String savepointDirectory) {
        return setDefaultSavepointDirectory(new Path(savepointDirectory));
    }

    /** Sets where a savepoint goes if its request names no directory. */
    public StreamExecutionEnvironment setDefaultSavepointDirectory(URI savepointDirectory) {
        return setDefaultSavepointDirectory(new Path(savepointDirectory));
    }

    /** Sets where a savepoint goes if its request names no directory. */
    public StreamExecutionEnvironment setDefaultSavepointDirectory(Path savepointDirectory) {
        checkpoints().savepointDirectory =
                Objects.requireNonNull(savepointDirectory, "savepointDirectory");
        return this;
    }

    /** The default directory of savepoints, or null. */
    public @Nullable Path getDefaultSavepointDirectory() {
        return checkpoints().savepointDirectory;
    }

    /** Sets whether the job starts again after a failure, and when. */
    public void setRestartStrategy(RestartStrategyConfiguration restartStrategy) {
        config.setRestartStrategy(restartStrategy);
    }

    /** The restart strategy. */
    public RestartStrategyConfiguration getRestartStrategy() {
        return config.getRestartStrategy();
    }

    /** See {@link ExecutionConfig#setNumberOfExecutionRetries}. */
    public void setNumberOfExecutionRetries(int retries) {
        config.setNumberOfExecutionRetries(retries);
    }

    /** See {@link ExecutionConfig#getNumberOfExecutionRetries}. */
    public int getNumberOfExecutionRetries() {
        return config.getNumberOfExecutionRetries();
    }

    // Sources of given values

    /** A source of the elements, in order, at parallelism 1. None may be null. */
    @SafeVarargs
    public final <OUT> DataStreamSource<OUT> fromData(OUT... data) {
        return fromData(Arrays.asList(data));
    }

    /** A source of elements of a stated type. */
    @SafeVarargs
    public final <OUT> DataStreamSource<OUT> fromData(TypeInformation<OUT> typeInfo, OUT... data) {
        return fromData(Arrays.asList(data), typeInfo);
    }

    /** A source of elements of a stated class. */
    @SafeVarargs
    public final <OUT> DataStreamSource<OUT> fromData(Class<OUT> type, OUT... data) {
        return fromData(Arrays.asList(data), TypeInformation.of(type));
    }

    /** A source of the elements of a collection that is not empty. */
    public <OUT> DataStreamSource<OUT> fromData(Collection<OUT> data) {
        return sources.data(data, Sources.typeOfElements(data));
    }

    /** A source of the elements of a collection, which may be empty. */
    public <OUT> DataStreamSource<OUT> fromData(
            Collection<OUT> data, TypeInformation<OUT> typeInfo) {
        return sources.data(data, StreamType.of(typeInfo));
    }

    /** Like {@link #fromData(Object[])}, but obeys the time characteristic. */
    @SafeVarargs
    public final <OUT> DataStreamSource<OUT> fromElements(OUT... data) {
        return fromCollection(Arrays.asList(data));
    }

    /** Like {@link #fromData(Class, Object[])}, but obeys the time characteristic. */
    @SafeVarargs
    public final <OUT> DataStreamSource<OUT> fromElements(Class<OUT> type, OUT... data) {
        return fromCollection(Arrays.asList(data), TypeInformation.of(type));
    }

    /** Like {@link #fromData(Collection)}, but obeys the time characteristic. */
    public <OUT> DataStreamSource<OUT> fromCollection(Collection<OUT> data) {
        return sources.elements(data, Sources.typeOfElements(data));
    }

    /** Like {@link #fromData(Collection, TypeInformation)}, but obeys the time characteristic. */
    public <OUT> DataStreamSource<OUT> fromCollection(
            Collection<OUT> data, TypeInformation<OUT> typeInfo) {
        return sources.elements(data, StreamType.of(typeInfo));
    }

    /**
     * A source of what a serializable iterator yields while the job runs, at parallelism 1. It has
     * no position to save, so after a restart it begins again.
     */
    public <OUT> DataStreamSource<OUT> fromCollection(Iterator<OUT> data, Class<OUT> type) {
        return fromCollection(data, TypeInformation.of(type));
    }

    /**
     * A source of what a serializable iterator yields while the job runs, at parallelism 1. It has
     * no position to save, so after a restart it begins again.
     */
    public <OUT> DataStreamSource<OUT> fromCollection(
            Iterator<OUT> data, TypeInformation<OUT> typeInfo) {
        return sources.iterator(data, StreamType.of(typeInfo));
    }

    /**
     * A source whose subtasks each emit one part of an iterator. After a restart, they begin again.
     */
    public <OUT> DataStreamSource<OUT> fromParallelCollection(
            SplittableIterator<OUT> iterator, Class<OUT> type) {
        return fromParallelCollection(iterator, TypeInformation.of(type));
    }

    /**
     * A source whose subtasks each emit one part of an iterator. After a restart, they begin again.
     */
    public <OUT> DataStreamSource<OUT> fromParallelCollection(
            SplittableIterator<OUT> iterator, TypeInformation<OUT> typeInfo) {
        return sources.splitIterator(iterator, StreamType.of(typeInfo));
    }

    /** The numbers from {@code from} to {@code to} inclusive, with one range for each subtask. */
    public DataStreamSource<Long> fromSequence(long from, long to) {
        return sources.ranges(from, to);
    }

    /** The numbers from {@code from} to {@code to} inclusive, dealt out to the subtasks in turn. */
    public DataStreamSource<Long> generateSequence(long from, long to) {
        return sources.interleavedSequence(from, to);
    }

    // Files

    /** The lines of a UTF-8 file, or of the files in a directory. */
    public DataStreamSource<String> readTextFile(String filePath) {
        return readTextFile(filePath, "UTF-8");
    }

    /** The lines of a file, or of the files in a directory, in a charset. */
    public DataStreamSource<String> readTextFile(String filePath, String charsetName) {
        return sources.textFiles(filePath, charsetName);
    }

    /** The records that a format reads from a file, or from the files in a directory, once. */
    public <OUT> DataStreamSource<OUT> readFile(FileInputFormat<OUT> inputFormat, String filePath) {
        return readFile(inputFormat, filePath, FileProcessingMode.PROCESS_ONCE, -1);
    }

    /**
     * The records that a format reads from a file, or from the files in a directory. They keep
     * their order only at parallelism 1. With checkpoints on, one subtask reads and deals the
     * records out, so that a checkpoint can fall between any two; {@code FileSource} reads in
     * parallel.
     *
     * @param watchType whether to list the path once and end, or to keep watching it; a watched
     *     file that changes is read again in full
     * @param interval the milliseconds between the listings of a watched path
     */
    public <OUT> DataStreamSource<OUT> readFile(
            FileInputFormat<OUT> inputFormat,
            String filePath,
            FileProcessingMode watchType,
            long interval) {
        return sources.files(inputFormat, filePath, watchType, interval, null);
    }

    /** Reads files, except those that the filter excludes. It replaces the format's own filter. */
    public <OUT> DataStreamSource<OUT> readFile(
            FileInputFormat<OUT> inputFormat,
            String filePath,
            FileProcessingMode watchType,
            long interval,
            FilePathFilter filter) {
        inputFormat.setFilesFilter(filter);
        return readFile(inputFormat, filePath, watchType, interval);
    }

    /** Reads files whose records have a stated type. */
    public <OUT> DataStreamSource<OUT> readFile(
            FileInputFormat<OUT> inputFormat,
            String filePath,
            FileProcessingMode watchType,
            long interval,
            TypeInformation<OUT> typeInformation) {
        return sources.files(inputFormat, filePath, watchType, interval, typeInformation);
    }

    /** Reads files whose records have a stated type, except those that the filter excludes. */
    public <OUT> DataStreamSource<OUT> readFile(
            FileInputFormat<OUT> inputFormat,
            String filePath,
            FileProcessingMode watchType,
            long interval,
            FilePathFilter filter,
            TypeInformation<OUT> typeInformation) {
        inputFormat.setFilesFilter(filter);
        return readFile(inputFormat, filePath, watchType, interval, typeInformation);
    }

    /** Reads a {@link FileInputFormat} once, at its own path. Other formats are refused. */
    public <OUT> DataStreamSource<OUT> createInput(InputFormat<OUT, ?> inputFormat) {
        return sources.input(inputFormat, null);
    }

    /** Like {@link #createInput(InputFormat)}, with a stated type. */
    public <OUT> DataStreamSource<OUT> createInput(
            InputFormat<OUT, ?> inputFormat, TypeInformation<OUT> typeInfo) {
        return sources.input(inputFormat, typeInfo);
    }

    // Sockets

    /**
     * The lines of UTF-8 text that a server sends, until it closes the connection. A socket cannot
     * replay, so a restart loses what came after the last checkpoint.
     */
    public DataStreamSource<String> socketTextStream(String hostname, int port) {
        return socketTextStream(hostname, port, "\n");
    }

    /** The text that a server sends, cut at a delimiter. */
    public DataStreamSource<String> socketTextStream(String hostname, int port, String delimiter) {
        return socketTextStream(hostname, port, delimiter, 0);
    }

    /** The text that a server sends, cut at a character. */
    public DataStreamSource<String> socketTextStream(String hostname, int port, char delimiter) {
        return socketTextStream(hostname, port, delimiter, 0);
    }

    /** Like {@link #socketTextStream(String, int, String, long)}, cut at a character. */
    public DataStreamSource<String> socketTextStream(
            String hostname, int port, char delimiter, long maxRetry) {
        return socketTextStream(hostname, port, String.valueOf(delimiter), maxRetry);
    }

    /**
     * The text that a server sends, cut at a delimiter, reconnecting when the server closes.
     *
     * @param maxRetry how many connections to make in all: 0 for just one, -1 for no limit
     */
    public DataStreamSource<String> socketTextStream(
            String hostname, int port, String delimiter, long maxRetry) {
        return sources.socket(hostname, port, delimiter, maxRetry);
    }

    // The job's own sources

    /**
     * The records that a function emits. Only a {@link ParallelSourceFunction} runs in parallel.
     */
    public <OUT> DataStreamSource<OUT> addSource(SourceFunction<OUT> function) {
        return sources.function(function);
    }

    /** Adds a source function with a name. */
    public <OUT> DataStreamSource<OUT> addSource(SourceFunction<OUT> function, String sourceName) {
        return named(addSource(function), sourceName);
    }

    /** Adds a source function whose records have a stated type. */
    public <OUT> DataStreamSource<OUT> addSource(
            SourceFunction<OUT> function, TypeInformation<OUT> typeInfo) {
        return typed(addSource(function), typeInfo);
    }

    /** Adds a source function with a name, whose records have a stated type. */
    public <OUT> DataStreamSource<OUT> addSource(
            SourceFunction<OUT> function, String sourceName, TypeInformation<OUT> typeInfo) {
        return typed(addSource(function, sourceName), typeInfo);
    }

    /**
     * The records of a source with partitions. The strategy makes a watermark for each partition,
     * so that records are not late just because another partition was read first.
     */
    public <OUT> DataStreamSource<OUT> fromSource(
            Source<OUT, ?, ?> source,
            WatermarkStrategy<OUT> timestampsAndWatermarks,
            String sourceName) {
        return named(sources.partitioned(source, timestampsAndWatermarks), sourceName);
    }

    /** Adds a source with partitions, whose records have a stated type. */
    public <OUT> DataStreamSource<OUT> fromSource(
            Source<OUT, ?, ?> source,
            WatermarkStrategy<OUT> timestampsAndWatermarks,
            String sourceName,
            TypeInformation<OUT> typeInfo) {
        return typed(fromSource(source, timestampsAndWatermarks, sourceName), typeInfo);
    }

    // Running

    /**
     * Describes the job so far as JSON: its operators, their parallelism and how records pass
     * between them. The job stays as it is, and can still be executed.
     */
    public String getExecutionPlan() {
        return PlanJson.of(PlanNodes.of(draft.wanted(), config));
    }

    /**
     * Runs the job and waits for its end.
     *
     * @throws JobExecutionException if the job fails; its cause is what went wrong
     * @throws InterruptedException if this thread is interrupted, which cancels the job
     */
    public JobExecutionResult execute() throws Exception {
        return execute(defaultJobName);
    }

    /** Like {@link #execute()}, for a job with a name. */
    public JobExecutionResult execute(String jobName) throws Exception {
        JobClient job = executeAsync(jobName);
        JobExecutionResult result;
        try {
            result = Runners.await(job);
        } catch (Exception e) {
            for (JobListener listener : listeners) {
                listener.onJobExecuted(null, e);
            }
            throw e;
        }
        for (JobListener listener : listeners) {
            listener.onJobExecuted(result, null);
        }
        return result;
    }

    /** Starts the job, and returns the handle with which to wait for it or cancel it. */
    public final JobClient executeAsync() throws Exception {
        return executeAsync(defaultJobName);
    }

    /** Like {@link #executeAsync()}, for a job with a name. */
    public JobClient executeAsync(String jobName) throws Exception {
        Plan plan = plan(jobName);
        JobClient job;
        try {
            job = draft.start(Runners.find(plan.settings()), plan);
        } catch (Exception e) {
            for (JobListener listener : listeners) {
                listener.onJobSubmitted(null, e);
            }
            throw e;
        }
        for (JobListener listener : listeners) {
            listener.onJobSubmitted(job, null);
        }
        return job;
    }

    /** Adds a listener for the start and end of the jobs that this environment runs from now on. */
    public void registerJobListener(JobListener jobListener) {
        listeners.add(Objects.requireNonNull(jobListener, "jobListener"));
    }

    /** Removes all listeners. */
    public void clearJobListeners() {
        listeners.clear();
    }

    /** The listeners, in the order in which they are called. */
    public List<JobListener> getJobListeners() {
        return List.copyOf(listeners);
    }

    /** Has no effect: an environment holds no resources, and jobs that it started go on. */
    @Override
    public void close() throws Exception {}

    Plan plan(@Nullable String jobName) {
        if (runtimeMode == RuntimeExecutionMode.AUTOMATIC
                && PlanNodes.allSourcesEnd(draft.wanted())) {
            throw batchRefused("AUTOMATIC, which means BATCH for a job whose sources all end");
        }
        Checkpointing checkpointing = checkpointing();
        return new Plan(
                jobName == null ? defaultJobName : jobName,
                SourceNodes.readyForCheckpoints(
                        PlanNodes.of(draft.wanted(), config), checkpointing),
                config.copy(),
                timeCharacteristic,
                repeatable,
                checkpointing,
                Runners.withProperties(givenSettings.toMap()));
    }

    CheckpointSettings checkpoints() {
        if (checkpoints == null) {
            checkpoints = new CheckpointSettings();
        }
        return checkpoints;
    }

    private Checkpointing checkpointing() {
        CheckpointOverride override = CheckpointOverride.current();
        // Most jobs ask for neither checkpoints nor restarts, and need not load the options.
        if (checkpoints == null
                && override == null
                && config.getRestartStrategy() instanceof FallbackRestartStrategyConfiguration) {
            return Checkpointing.OFF;
        }
        return checkpoints()
                .plan(
                        config.getRestartStrategy(),
                        override == null ? CheckpointOverride.NONE : override);
    }

    RuntimeExecutionMode runtimeMode() {
        return runtimeMode;
    }

    String defaultJobName() {
        return defaultJobName;
    }

    void setDefaultJobName(String jobName) {
        defaultJobName = jobName;
    }

    private void apply(ReadableConfig configuration) {
        Configuration settings = Configuration.fromMap(configuration.toMap());
        // Most jobs give none, and need not load the options.
        if (!settings.keySet().isEmpty()) {
            Settings.apply(settings, this);
            givenSettings.addAll(settings);
        }
    }

    private static UnsupportedOperationException batchRefused(String mode) {
        return new UnsupportedOperationException(
                "The runtime mode (execution.runtime-mode) is "
                        + mode
                        + ". Jobs run only as streams, whose results differ: records can be late,"
                        + " and a running aggregation emits every step. If that is fine, set the mode to STREAMING.");
    }

    private static <T> DataStreamSource<T> named(DataStreamSource<T> source, String name) {
        source.name(name);
        return source;
    }

    private static <T> DataStreamSource<T> typed(
            DataStreamSource<T> source, @Nullable TypeInformation<T> type) {
        if (type != null) {
            source.returns(type);
        }
        return source;
    }
}
