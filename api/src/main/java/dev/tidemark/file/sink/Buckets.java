package dev.tidemark.file.sink;

import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.file.sink.SavedFiles.Entry;
import dev.tidemark.internal.Directories;
import dev.tidemark.internal.JobCheckpoints;
import dev.tidemark.internal.Warnings;
import dev.tidemark.internal.source.LocalFiles;
import dev.tidemark.state.ListState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The files of one subtask of a file sink: at most one open file for each bucket, and, in a job
 * with checkpoints, those that have rolled and wait for one to complete.
 */
final class Buckets<IN, B> {

    private record Times(
            long currentProcessingTime, long currentWatermark, @Nullable Long timestamp)
            implements BucketAssigner.Context {}

    private record Pending(long checkpoint, Entry entry) {}

    private final RowFiles<IN, B> settings;
    private final JobCheckpoints checkpoints;
    private final Path base;
    private final @Nullable Claim claim;
    private final String writer;
    private final String stem;
    private final boolean namesMayClash;
    private final Map<B, PartFile<B>> open = new LinkedHashMap<>();
    private final List<Entry> rolled = new ArrayList<>();
    private final Queue<Pending> pending = new ArrayDeque<>();
    private final Set<Path> unsyncedDirectories = new HashSet<>();
    private @Nullable ListState<List<Object>> state;
    private long nextNumber;
    private long hiddenFiles;
    private boolean hasUnsavedRows;

    /**
     * Creates the directory at once, so that a job with a bad path fails at its start.
     *
     * @param label what tells this subtask's files from the others', or null for a random id
     */
    Buckets(RowFiles<IN, B> settings, @Nullable String label, JobCheckpoints checkpoints)
            throws IOException {
        this.settings = settings;
        this.checkpoints = checkpoints;
        this.base = LocalFiles.toFile(settings.base()).toPath().toAbsolutePath().normalize();
        try {
            Files.createDirectories(base);
            claim = checkpoints.isCheckpointing() ? Claim.stake(base) : null;
        } catch (IOException e) {
            throw new IOException(
                    "Cannot write to "
                            + base
                            + ": "
                            + e
                            + ". Give the sink a directory that it may create or write to.",
                    e);
        }
        writer = claim != null ? claim.writer() : UUID.randomUUID().toString();
        namesMayClash = label != null;
        stem = settings.names().getPartPrefix() + "-" + (label != null ? label : writer) + "-";
    }

    void initializeState(FunctionInitializationContext context) throws Exception {
        state = context.getOperatorStateStore().getListState(SavedFiles.descriptor());
        for (List<Object> element : Objects.requireNonNull(state.get())) {
            SavedFiles.read(element, base).recover(base);
        }
        state.clear();
        if (claim != null) {
            Claim.removeUnsaved(
                    base,
                    checkpoints.checkpointLine(),
                    context.getRestoredCheckpointId().orElse(0));
        }
    }

    void write(IN record, long now, long watermark, @Nullable Long timestamp) throws IOException {
        B bucket = settings.assigner().getBucketId(record, new Times(now, watermark, timestamp));
        PartFile<B> part = open.get(bucket);
        if (part != null && settings.policy().shouldRollOnEvent(part, record)) {
            roll(part);
            part = null;
        }
        if (part == null) {
            part = new PartFile<>(bucket, nextFileIn(directoryOf(bucket)), now);
            open.put(bucket, part);
        }
        hasUnsavedRows = true;
        settings.encoder().encode(record, part.streamAt(now));
    }

    void rollWhatIsDue(long now) throws IOException {
        for (PartFile<B> part : List.copyOf(open.values())) {
            if (settings.policy().shouldRollOnProcessingTime(part, now)) {
                roll(part);
            } else {
                part.flush();
            }
        }
    }

    void rollAll() throws IOException {
        for (PartFile<B> part : List.copyOf(open.values())) {
            roll(part);
        }
    }

    /** Puts all rows so far on the disk, and notes where they are. */
    void snapshot(long checkpoint) throws Exception {
        List<Entry> unfinished = new ArrayList<>();
        for (PartFile<B> part : List.copyOf(open.values())) {
            if (claim != null && settings.policy().shouldRollOnCheckpoint(part)) {
                roll(part);
            } else {
                part.sync();
                unfinished.add(new Entry(part.hidden(), part.getSize()));
                changed(part.hidden());
            }
        }
        for (Entry entry : rolled) {
            pending.add(new Pending(checkpoint, entry));
            changed(entry.file());
        }
        rolled.clear();
        hasUnsavedRows = false;
        if (claim != null) {
            claim.onSnapshot(checkpoints.checkpointLine(), checkpoint);
        }
        syncDirectories();
        List<Entry> entries = new ArrayList<>();
        pending.forEach(waiting -> entries.add(waiting.entry()));
        entries.addAll(unfinished);
        Objects.requireNonNull(state, "The sink's initializeState was not called.")
                .update(List.of(new SavedFiles(base.toString(), writer, entries).write()));
    }

    void publishUpTo(long checkpoint) throws IOException {
        if (claim != null) {
            claim.onComplete(checkpoint);
        }
        while (!pending.isEmpty() && pending.element().checkpoint() <= checkpoint) {
            HiddenFile file = pending.element().entry().file();
            publish(file);
            changed(file);
            pending.remove();
        }
        syncDirectories();
    }

    /** Closes what has not rolled. It stays hidden, since its last row may be cut short. */
    void abandon() throws IOException {
        List<PartFile<B>> unfinished = List.copyOf(open.values());
        open.clear();
        if (claim == null && hasUnsavedRows && !unfinished.isEmpty()) {
            Warnings.warn(
                    FileSink.class,
                    "The job stopped before its input ended. The sink's latest rows stay hidden in "
                            + unfinished.get(0).hidden().path()
                            + (unfinished.size() > 1
                                    ? " and " + (unfinished.size() - 1) + " more."
                                    : "."));
        }
        IOException failure = null;
        for (PartFile<B> part : unfinished) {
            try {
                part.close();
            } catch (IOException e) {
                failure = failure == null ? e : failure;
            }
        }
        if (claim != null) {
            if (hiddenFiles == 0) {
                claim.remove();
            } else {
                claim.close();
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void roll(PartFile<B> part) throws IOException {
        open.remove(part.getBucketId());
        try {
            part.close();
        } catch (IOException e) {
            throw new IOException("Cannot finish " + part.hidden().path() + ": " + e, e);
        }
        if (claim == null) {
            publish(part.hidden());
        } else {
            rolled.add(new Entry(part.hidden(), part.getSize()));
        }
    }

    private void publish(HiddenFile file) throws IOException {
        long taken = file.publish();
        nextNumber = Math.max(nextNumber, taken + 1);
        hiddenFiles--;
    }

    /** The file's entry has changed, and each directory above it may be new. */
    private void changed(HiddenFile file) {
        Path directory = file.path().getParent();
        while (directory != null
                && unsyncedDirectories.add(directory)
                && directory.startsWith(base)) {
            directory = directory.getParent();
        }
    }

    private void syncDirectories() throws IOException {
        for (Path directory : unsyncedDirectories) {
            Directories.syncIfPresent(directory);
        }
        unsyncedDirectories.clear();
    }

    private HiddenFile nextFileIn(Path directory) {
        long number = nextNumber++;
        hiddenFiles++;
        String suffix = settings.names().getPartSuffix();
        Path path = directory.resolve("." + stem + number + suffix + HiddenFile.INFIX + writer);
        return new HiddenFile(path, stem, number, suffix, namesMayClash);
    }

    private Path directoryOf(@Nullable B bucket) throws IOException {
        Path directory = bucket == null ? null : Path.of(base + "/" + bucket).normalize();
        if (directory == null || !directory.startsWith(base)) {
            throw new IOException(
                    "The bucket '"
                            + bucket
                            + "' names no directory within "
                            + base
                            + ". Have the bucket assigner return a path below it, or \"\".");
        }
        return directory;
    }
}
