package dev.tidemark.internal.kafka.sink;

import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.internal.JobCheckpoints;
import dev.tidemark.job.JobID;
import dev.tidemark.state.ListState;
import dev.tidemark.state.OperatorStateStore;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * The writers of one run of a job, called by hand so that a test can stop between any two calls.
 */
final class SinkRun implements JobCheckpoints, AutoCloseable {
    record Saved(long id, List<Object> elements) {
        static final Saved NOTHING = new Saved(0, List.of());
    }

    private final JobID job = new JobID();
    private final List<KafkaWriter<String>> writers = new ArrayList<>();
    private final List<List<Object>> states = new ArrayList<>();
    private long checkpoint;
    private int requests;

    SinkRun start(SinkSettings<String> settings, int parallelism, Saved from) throws Exception {
        checkpoint = from.id();
        for (int i = 0; i < parallelism; i++) {
            List<Object> state = new ArrayList<>();
            for (int element = i; element < from.elements().size(); element += parallelism) {
                state.add(from.elements().get(element));
            }
            states.add(state);
            open(settings, i, parallelism).initializeState(contextOf(state, from));
        }
        return this;
    }

    KafkaWriter<String> open(SinkSettings<String> settings, int index, int parallelism)
            throws IOException {
        TaskInfo task =
                answering(
                        TaskInfo.class,
                        Map.of(
                                "getIndexOfThisSubtask", none -> index,
                                "getNumberOfParallelSubtasks", none -> parallelism,
                                "getAttemptNumber", none -> 0,
                                "getTaskName", none -> "Sink"));
        KafkaWriter<String> writer = KafkaWriter.open(settings, new Subtask(job, task, this), null);
        writers.add(writer);
        return writer;
    }

    /** Rows with the same first character go to the same subtask. */
    SinkRun write(List<String> rows) {
        rows.forEach(row -> writers.get(row.charAt(0) % writers.size()).write(row, (Long) null));
        return this;
    }

    SinkRun write(String... rows) {
        return write(List.of(rows));
    }

    Saved snapshot() throws Exception {
        long id = checkpoint += 2; // Ids may skip.
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < writers.size(); i++) {
            writers.get(i).flush(false);
            writers.get(i)
                    .snapshotState(
                            answering(
                                    FunctionSnapshotContext.class,
                                    Map.of("getCheckpointId", none -> id)));
            elements.addAll(states.get(i));
        }
        return new Saved(id, elements);
    }

    Saved complete(Saved saved) {
        writers.forEach(writer -> writer.notifyCheckpointComplete(saved.id()));
        return saved;
    }

    void completeIn(int subtask, Saved saved) {
        writers.get(subtask).notifyCheckpointComplete(saved.id());
    }

    Saved checkpoint() throws Exception {
        return complete(snapshot());
    }

    int requests() {
        return requests;
    }

    @Override
    public boolean isCheckpointing() {
        return true;
    }

    @Override
    public void requestCheckpoint() {
        requests++;
    }

    @Override
    public void close() {
        writers.forEach(KafkaWriter::close);
    }

    private static FunctionInitializationContext contextOf(List<Object> state, Saved from) {
        ListState<?> list =
                answering(
                        ListState.class,
                        Map.of(
                                "get", none -> state,
                                "clear", none -> state.removeIf(any -> true),
                                "update",
                                        arguments -> {
                                            state.clear();
                                            return state.addAll((List<?>) arguments[0]);
                                        }));
        OperatorStateStore store =
                answering(OperatorStateStore.class, Map.of("getListState", descriptor -> list));
        return answering(
                FunctionInitializationContext.class,
                Map.of(
                        "getOperatorStateStore", none -> store,
                        "getRestoredCheckpointId", none -> OptionalLong.of(from.id())));
    }

    private static <T> T answering(Class<T> type, Map<String, Function<Object[], Object>> methods) {
        return type.cast(
                Proxy.newProxyInstance(
                        type.getClassLoader(),
                        new Class<?>[] {type},
                        (proxy, method, arguments) ->
                                Objects.requireNonNull(
                                                methods.get(method.getName()), method.getName())
                                        .apply(arguments)));
    }
}
