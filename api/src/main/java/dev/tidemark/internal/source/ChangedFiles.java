package dev.tidemark.internal.source;

import dev.tidemark.file.FileInputFormat;
import dev.tidemark.file.FileInputSplit;
import dev.tidemark.file.FileStatus;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the files that are new or changed. It remembers each file, rather than the newest time
 * seen, because a file that is moved into a directory keeps its old time.
 */
final class ChangedFiles {

    private final FileInputFormat<?> format;
    private final int readers;
    private final boolean readsAgain;

    /** Concurrent, so that a look need not hold up a checkpoint. */
    private final Map<File, FileVersion> taken = new ConcurrentHashMap<>();

    /** Unless it {@code readsAgain}, a file that was taken may grow but not be replaced. */
    ChangedFiles(FileInputFormat<?> format, int readers, boolean readsAgain) {
        this.format = format;
        this.readers = readers;
        this.readsAgain = readsAgain;
    }

    /** The files that are still to be {@linkplain #take taken}, older ones first. */
    List<Change> look() throws IOException {
        List<FileStatus> files = new ArrayList<>(LocalFiles.list(format));
        files.sort(Comparator.comparingLong(FileStatus::getModificationTime));

        Set<File> present = new HashSet<>();
        Map<File, Change> changed = new LinkedHashMap<>();
        for (FileStatus status : files) {
            FileVersion now = FileVersion.of(status);
            FileVersion before = taken.get(now.file());
            present.add(now.file());
            if (before == null || (readsAgain && !before.looksLike(now))) {
                changed.put(now.file(), new Change(now, new ArrayList<>()));
            } else if (!before.looksLike(now)) {
                before.requireNotReplaced();
            }
        }
        // Cut after the versions are noted, so that a write in between is seen by the next look.
        if (!changed.isEmpty()) {
            for (FileInputSplit split : format.createInputSplits(readers)) {
                Change change = changed.get(LocalFiles.toFile(split.getPath()));
                if (change != null) {
                    change.splits().add(split);
                }
            }
        }
        if (readsAgain) {
            taken.keySet().retainAll(present);
        }
        return new ArrayList<>(changed.values());
    }

    void take(FileVersion version) {
        taken.put(version.file(), version);
    }

    void forget(FileVersion version) {
        taken.remove(version.file());
    }

    Collection<FileVersion> taken() {
        return taken.values();
    }

    record Change(FileVersion version, List<FileInputSplit> splits) {}
}
