package dev.tidemark.file.sink;

import dev.tidemark.internal.Directories;
import dev.tidemark.internal.OutputMismatchException;
import dev.tidemark.internal.Warnings;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.type.Types;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One writer's element of a checkpoint: its hidden files, and how much of each counts. It stands
 * alone, so at any parallelism some subtask can {@linkplain #recover finish its work}.
 *
 * @param base the sink's directory when this was saved
 */
record SavedFiles(String base, String writer, List<Entry> entries) {
    private static final int VERSION = 1;
    private static final int HEAD = 3;
    private static final int PER_ENTRY = 6;

    /** A file whose first {@code length} bytes are rows from before the checkpoint. */
    record Entry(HiddenFile file, long length) {}

    static ListStateDescriptor<List<Object>> descriptor() {
        return new ListStateDescriptor<>("part-files", Types.LIST(Types.GENERIC(Object.class)));
    }

    List<Object> write() {
        List<Object> values = new ArrayList<>(List.of(VERSION, base, writer));
        for (Entry entry : entries) {
            HiddenFile file = entry.file();
            String path = Path.of(base).relativize(file.path()).toString();
            values.addAll(
                    List.of(
                            path,
                            entry.length(),
                            file.stem(),
                            file.number(),
                            file.suffix(),
                            file.mayClash()));
        }
        return values;
    }

    /** Expects the files below the sink's present directory, to which they may have been moved. */
    static SavedFiles read(List<Object> values, Path present) throws IOException {
        if (!values.get(0).equals(VERSION)) {
            throw new OutputMismatchException(
                    "The file sink's state has version "
                            + values.get(0)
                            + ". Run the job with the Tidemark that wrote it, or a newer one.");
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = HEAD; i < values.size(); i += PER_ENTRY) {
            HiddenFile file =
                    new HiddenFile(
                            present.resolve((String) values.get(i)),
                            (String) values.get(i + 2),
                            (Long) values.get(i + 3),
                            (String) values.get(i + 4),
                            (Boolean) values.get(i + 5));
            entries.add(new Entry(file, (Long) values.get(i + 1)));
        }
        return new SavedFiles((String) values.get(1), (String) values.get(2), entries);
    }

    /**
     * Publishes the rows that count, and deletes those that came later. A file that was still open
     * is finished as well, so no bucket has to find its way back to a subtask. This can be cut
     * short and repeated at any point.
     */
    void recover(Path present) throws IOException {
        requireNothingLeftBehind(present);
        if (Claim.isRunning(present, writer)) {
            throw new IOException(
                    "The job that saved this state is still writing to "
                            + present
                            + ". Stop it first.");
        }
        List<Path> gone = new ArrayList<>();
        for (Entry entry : entries) {
            if (Files.exists(entry.file().path())) {
                finish(entry);
            } else {
                checkPublished(entry, gone);
            }
            Directories.syncIfPresent(entry.file().path().resolveSibling("."));
        }
        if (!gone.isEmpty()) {
            warn(
                    gone.get(0)
                            + (gone.size() > 1 ? " and " + (gone.size() - 1) + " more" : "")
                            + " cannot be found, hidden or not. That is fine if finished files"
                            + " are moved away. If hidden ones were deleted, their rows are lost.");
        }
        Claim.removeAllOf(present, writer);
    }

    private void requireNothingLeftBehind(Path present) throws IOException {
        for (Entry entry : entries) {
            HiddenFile file = entry.file();
            Path before = Path.of(base).resolve(present.relativize(file.path()));
            if (!Files.exists(file.path())
                    && !Files.exists(file.visible(file.number()))
                    && Files.exists(before)) {
                throw new OutputMismatchException(
                        ("The sink now writes to %s, but the checkpoint counts on unfinished files"
                                        + " such as %s. Set the path back, or copy the hidden files"
                                        + " to the same places below the new one.")
                                .formatted(present, before));
            }
        }
    }

    private static void finish(Entry entry) throws IOException {
        HiddenFile file = entry.file();
        if (file.isLinked()) {
            Files.delete(file.path());
            return;
        }
        try (RandomAccessFile rows = new RandomAccessFile(file.path().toFile(), "rw")) {
            OutputMismatchException.requireLength(
                    file.path(),
                    rows.length(),
                    entry.length(),
                    "delete it to go on without its rows");
            rows.setLength(entry.length());
            rows.getFD().sync();
        }
        file.publish();
    }

    private static void checkPublished(Entry entry, List<Path> gone) throws IOException {
        HiddenFile file = entry.file();
        Path visible = file.visible(file.number());
        if (!Files.exists(visible)) {
            gone.add(visible);
        } else if (!file.mayClash() && Files.size(visible) != entry.length()) {
            warn(
                    visible
                            + " was finished from another checkpoint than the one that the job"
                            + " resumes from. "
                            + (Files.size(visible) > entry.length()
                                    ? "Its later rows are written again."
                                    : "It lacks rows that are not written again."));
        }
    }

    private static void warn(String message) {
        Warnings.warn(FileSink.class, message);
    }
}
