package dev.tidemark.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.internal.source.LocalFiles;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.type.Types;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One subtask of a {@link TextFileSink}. It saves the path, the subtask and the file's length. */
final class TextFileWriter<T> implements SinkWriter<T>, CheckpointedFunction, CheckpointListener {
    private final TextFileSink<T> sink;
    private final TextFiles files;
    private final int subtask;
    private final int parallelism;

    // The first subtask answers for the files of subtasks that a lower parallelism has removed.
    private final Map<Integer, Long> lengths = new TreeMap<>();
    private @Nullable ListState<List<Object>> state;
    private TextFiles.@Nullable Opened opened;
    private @Nullable Writer out;
    private long firstCheckpoint = Long.MAX_VALUE;
    private boolean saved;

    TextFileWriter(TextFileSink<T> sink, WriterInitContext context) throws IOException {
        this.sink = sink;
        this.files =
                new TextFiles(
                        LocalFiles.toFile(sink.path()).toPath().toAbsolutePath(),
                        sink.mode(),
                        context.isCheckpointing());
        this.subtask = context.getSubtaskId();
        this.parallelism = context.getNumberOfParallelSubtasks();
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        state =
                context.getOperatorStateStore()
                        .getUnionListState(
                                new ListStateDescriptor<>(
                                        "text-files", Types.LIST(Types.GENERIC(Object.class))));
        for (List<Object> element : requireNonNull(state.get())) {
            if (element.get(0).equals(files.path().toString())) {
                lengths.put((Integer) element.get(1), (Long) element.get(2));
            }
        }
        opened = files.open(subtask, parallelism, lengths);
        out =
                new BufferedWriter(
                        new OutputStreamWriter(
                                Channels.newOutputStream(opened.channel()), UTF_8.newEncoder()));
        lengths.keySet().removeIf(other -> subtask > 0 || other < parallelism);
    }

    @Override
    public void write(T record, Context context) throws IOException {
        Writer rows = out();
        rows.write(sink.rowOf(record));
        rows.write(sink.rowDelimiter());
    }

    @Override
    public void flush(boolean endOfInput) throws IOException {
        out().flush();
    }

    @Override
    public void caughtUp() throws IOException {
        out().flush();
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        TextFiles.Opened own = requireNonNull(opened);
        // A pipe or a device cannot be cut back.
        if (Files.isRegularFile(own.file())) {
            lengths.put(subtask, own.sync());
        }
        if (firstCheckpoint == Long.MAX_VALUE) {
            firstCheckpoint = context.getCheckpointId();
            own.syncName();
        }
        List<List<Object>> elements = new ArrayList<>();
        lengths.forEach(
                (index, length) -> elements.add(List.of(files.path().toString(), index, length)));
        requireNonNull(state).update(elements);
    }

    @Override
    public void notifyCheckpointComplete(long checkpointId) throws IOException {
        if (!saved && checkpointId >= firstCheckpoint) {
            requireNonNull(opened).onSaved();
            saved = true;
        }
    }

    @Override
    public void close() throws IOException {
        if (out != null) {
            out.close();
        }
    }

    private Writer out() {
        return requireNonNull(out, "The sink's initializeState was not called.");
    }
}
