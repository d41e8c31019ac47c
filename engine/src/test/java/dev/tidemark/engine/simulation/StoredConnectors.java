package dev.tidemark.engine.simulation;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.file.FileSource;
import dev.tidemark.file.TextLineInputFormat;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.sink.TwoPhaseCommitSinkFunction;
import dev.tidemark.source.legacy.DataGeneratorSource;
import dev.tidemark.source.legacy.SequenceGenerator;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.type.Types;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * The jobs whose checkpoints hold the state of built-in sources and sinks. Each emits {@link
 * #NUMBERS}. Neither they nor their input may ever change.
 */
final class StoredConnectors {
    /** Absolute paths are stored, and this one is the same in every checkout. */
    static final Path HOME = Path.of("/proc/self/cwd/target/stored-connectors");

    private static final int LAST = 5_999;

    static final List<Long> NUMBERS = LongStream.rangeClosed(0, LAST).boxed().toList();
    static final Map<String, Function<StreamExecutionEnvironment, DataStream<Long>>> ALL =
            new LinkedHashMap<>();

    /** What had been emitted before the checkpoint. */
    static final Queue<Long> RESTORED = new ConcurrentLinkedQueue<>();

    static final Queue<Long> EMITTED = new ConcurrentLinkedQueue<>();
    static final Queue<Long> COMMITTED = new ConcurrentLinkedQueue<>();
    static final Queue<String> RECOVERED = new ConcurrentLinkedQueue<>();

    /** Set while a checkpoint is added, so that the job can be stopped on its way. */
    static volatile boolean slow;

    static {
        String in = HOME.resolve("in").toString();
        ALL.put(
                "file-source",
                env ->
                        env.fromSource(
                                        FileSource.forRecordStreamFormat(
                                                        new TextLineInputFormat(),
                                                        new dev.tidemark.file.Path(in))
                                                .build(),
                                        WatermarkStrategy.noWatermarks(),
                                        "in")
                                .map(Long::valueOf));
        ALL.put("read-file", env -> env.readTextFile(in).map(Long::valueOf));
        ALL.put("from-collection", env -> env.fromCollection(NUMBERS));
        ALL.put("from-data", env -> env.fromData(NUMBERS));
        ALL.put("generate-sequence", env -> env.generateSequence(0, LAST));
        ALL.put(
                "sequence-generator",
                env ->
                        env.addSource(
                                new DataGeneratorSource<>(SequenceGenerator.longGenerator(0, LAST)),
                                Types.LONG));
        ALL.put(
                "text-files",
                env -> {
                    DataStream<Long> numbers = env.fromSequence(0, LAST);
                    numbers.writeAsText(HOME.resolve("out").toString());
                    return numbers;
                });
        ALL.put(
                "transactions",
                env -> {
                    DataStream<Long> numbers = env.fromSequence(0, LAST);
                    numbers.addSink(new Transactions());
                    return numbers;
                });
    }

    private StoredConnectors() {}

    static void build(String job, StreamExecutionEnvironment env) {
        DataStream<Long> numbers = ALL.get(job).apply(env);
        numbers.addSink(new KeepAll()).setParallelism(numbers.getParallelism());
    }

    /** Forgets the last run, and writes the input: a file to finish, one to begin, one to wait. */
    static void reset() throws IOException {
        slow = false;
        List.of(RESTORED, EMITTED, COMMITTED, RECOVERED).forEach(Queue::clear);
        Path in = Files.createDirectories(HOME.resolve("in"));
        int[] starts = {0, 10, 3_000, 5_990, LAST + 1};
        for (int i = 0; i + 1 < starts.length; i++) {
            List<Long> own = NUMBERS.subList(starts[i], starts[i + 1]);
            Path file = Files.write(in.resolve(i + ".txt"), own.stream().map(n -> "" + n).toList());
            Files.setLastModifiedTime(file, FileTime.fromMillis(1_700_000_000_000L + 1000L * i));
        }
    }

    /** Has the records from before a checkpoint in that checkpoint. */
    private static final class KeepAll implements SinkFunction<Long>, CheckpointedFunction {
        private transient ListState<Long> kept;

        @Override
        public void initializeState(FunctionInitializationContext context) throws Exception {
            kept =
                    context.getOperatorStateStore()
                            .getListState(new ListStateDescriptor<>("numbers", Long.class));
            kept.get().forEach(RESTORED::add);
        }

        @Override
        public void invoke(Long number, Context context) throws Exception {
            if (slow) {
                Thread.sleep(1);
            }
            kept.add(number);
            EMITTED.add(number);
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) {}
    }

    /** A transaction is the list of its records, so those that are prepared are all stored. */
    private static final class Transactions
            extends TwoPhaseCommitSinkFunction<Long, List<Long>, String> {
        Transactions() {
            super(
                    Types.LIST(Types.LONG).createSerializer(new ExecutionConfig()),
                    Types.STRING.createSerializer(new ExecutionConfig()));
        }

        @Override
        protected Optional<String> initializeUserContext() {
            return Optional.of(
                    "subtask " + getRuntimeContext().getTaskInfo().getIndexOfThisSubtask());
        }

        @Override
        protected void finishRecoveringContext(Collection<List<Long>> handled) {
            RECOVERED.add(
                    getUserContext().orElseThrow() + " had " + handled.size() + " transactions");
        }

        @Override
        protected List<Long> beginTransaction() {
            return new ArrayList<>();
        }

        @Override
        protected void invoke(List<Long> transaction, Long number, Context context) {
            transaction.add(number);
        }

        @Override
        protected void preCommit(List<Long> transaction) {}

        @Override
        protected void commit(List<Long> transaction) {
            COMMITTED.addAll(transaction);
        }

        @Override
        protected void abort(List<Long> transaction) {}
    }
}
