package dev.tidemark.internal.source;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.config.Configuration;
import dev.tidemark.file.FileInputFormat;
import dev.tidemark.file.FileInputSplit;
import dev.tidemark.function.Collector;
import dev.tidemark.function.FlatMapFunction;
import dev.tidemark.internal.Warnings;
import dev.tidemark.source.FileProcessingMode;
import dev.tidemark.source.RichSourceFunction;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The first half of {@code readFile}: emits the splits of the format's files, older files first. In
 * a job with checkpoints it {@linkplain #readingWith emits their records} instead.
 *
 * <p>Its position is the files that it has taken, and what is left of the last. Files that it has
 * not begun are not saved, but found again.
 */
public final class FileMonitor extends RichSourceFunction<Object> implements CheckpointedFunction {

    private static final long serialVersionUID = 1L;

    private final FileInputFormat<?> format;
    private final FileProcessingMode mode;
    private final int readers;
    private final long intervalMillis;
    private final StopSignal stop = new StopSignal();
    private @Nullable SplitReader<?> ownReader;

    @SuppressWarnings("NullAway.Init") // These three are set by initializeState.
    private transient ChangedFiles files;

    @SuppressWarnings("NullAway.Init")
    private transient SavedLines savedFiles;

    @SuppressWarnings("NullAway.Init")
    private transient SavedLines savedRest;

    private transient @Nullable BegunFile begun;

    /**
     * Creates a monitor for the format's path.
     *
     * @param readers the parallelism of the {@link SplitReader}
     * @param intervalMillis the pause between two looks; not used if the path is read once
     */
    public FileMonitor(
            FileInputFormat<?> format, FileProcessingMode mode, int readers, long intervalMillis) {
        if (mode == FileProcessingMode.PROCESS_CONTINUOUSLY && intervalMillis < 1) {
            throw new IllegalArgumentException(
                    "The interval at which readFile looks for files must be at least 1 ms, but is "
                            + intervalMillis
                            + ".");
        }
        this.format = Objects.requireNonNull(format, "format");
        this.mode = Objects.requireNonNull(mode, "mode");
        this.readers = Math.max(readers, 1);
        this.intervalMillis = intervalMillis;
    }

    /** Whether it looks once and then ends. */
    public boolean isBounded() {
        return mode == FileProcessingMode.PROCESS_ONCE;
    }

    /**
     * A monitor that reads the splits itself, so that a checkpoint can fall between two records.
     */
    public FileMonitor readingWith(SplitReader<?> reader) {
        FileMonitor reading = new FileMonitor(format, mode, readers, intervalMillis);
        reading.ownReader = reader;
        return reading;
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        files = new ChangedFiles(format, readers, !isBounded());
        savedFiles = new SavedLines(context, "files");
        savedRest = new SavedLines(context, "begun");
        for (String line : savedFiles.restored()) {
            files.take(FileVersion.parse(line));
        }
        List<String> rest = savedRest.restored();
        if (!rest.isEmpty()) {
            resume(BegunFile.parse(rest));
        }
    }

    private void resume(BegunFile file) throws IOException {
        try {
            file.version.requireNotReplaced();
            begun = file;
        } catch (IOException replaced) {
            if (isBounded()) {
                throw replaced;
            }
            // Watched files are expected to come and go, and failing would not bring it back.
            Warnings.warn(
                    FileMonitor.class,
                    file.version.file()
                            + " was replaced or deleted before the job had reached its end. Any rest is lost; a new file of that name is read in full.");
            files.forget(file.version);
        }
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        List<String> lines = new ArrayList<>();
        for (FileVersion version : files.taken()) {
            lines.add(version.text());
        }
        savedFiles.save(lines);
        savedRest.save(begun == null ? List.of() : begun.lines());
    }

    @Override
    public void open(Configuration parameters) throws IOException {
        if (ownReader == null) {
            format.configure(parameters);
        } else {
            // It has the same format, and configures it.
            ownReader.setRuntimeContext(getRuntimeContext());
            ownReader.open(parameters);
        }
    }

    @Override
    public void run(SourceContext<Object> ctx) throws IOException, InterruptedException {
        if (begun != null) {
            begun.emitRecords(
                    Objects.requireNonNull(
                            ownReader, "A file is partly read, which needs checkpoints."),
                    ctx,
                    stop);
        }
        emitChanges(ctx);
        boolean missing = false;
        while (mode == FileProcessingMode.PROCESS_CONTINUOUSLY && !stop.await(intervalMillis)) {
            try {
                emitChanges(ctx);
                missing = false;
            } catch (FileNotFoundException e) {
                // Replacing a file or directory often means deleting it first.
                if (!missing) {
                    Warnings.warn(
                            FileMonitor.class,
                            format.getFilePath()
                                    + " no longer exists. It is read again when it comes back.");
                }
                missing = true;
            }
        }
    }

    private void emitChanges(SourceContext<Object> ctx) throws IOException, InterruptedException {
        for (ChangedFiles.Change change : files.look()) {
            if (stop.isRaised()) {
                return;
            } else if (ownReader == null) {
                emitSplits(change, ctx);
            } else {
                emitRecords(change, ownReader, ctx);
            }
        }
    }

    private void emitSplits(ChangedFiles.Change change, SourceContext<Object> ctx) {
        synchronized (ctx.getCheckpointLock()) {
            for (FileInputSplit split : change.splits()) {
                ctx.collect(split);
            }
            files.take(change.version());
        }
    }

    private void emitRecords(
            ChangedFiles.Change change, SplitReader<?> reader, SourceContext<Object> ctx)
            throws IOException, InterruptedException {
        BegunFile file = new BegunFile(change.version().withFingerprint(), change.splits());
        synchronized (ctx.getCheckpointLock()) {
            begun = file;
            files.take(file.version);
        }
        file.emitRecords(reader, ctx, stop);
    }

    @Override
    public void cancel() {
        stop.raise();
    }

    @Override
    public void close() throws IOException {
        if (ownReader != null) {
            ownReader.close();
        }
    }

    /** Takes the place of the {@link SplitReader} behind a monitor that reads. */
    public static final class PassOn implements FlatMapFunction<Object, Object> {
        private static final long serialVersionUID = 1L;

        @Override
        public void flatMap(Object record, Collector<Object> out) {
            out.collect(record);
        }
    }
}
