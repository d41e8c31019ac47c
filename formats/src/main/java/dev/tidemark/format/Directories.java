package dev.tidemark.format;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Says what lies beside a followed file. The files of a large directory share one listing for as
 * long as the directory provably has not changed.
 */
final class Directories {
    private static final int MIN_ENTRIES_SHARED = 128;

    /** Two changes this close together may leave a directory with one modification time. */
    private static final long STAMP_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final Map<Path, Listing> shared = new HashMap<>();

    /** All other readable files in the same directory. */
    List<Path> neighboursOf(Path file) throws IOException {
        List<Path> neighbours = new ArrayList<>();
        for (Path entry : around(file).entries) {
            if (!entry.equals(file) && Files.isRegularFile(entry) && Files.isReadable(entry)) {
                neighbours.add(entry);
            }
        }
        return neighbours;
    }

    /** The rotated files that were last written at that time or later, the oldest first. */
    List<FileStatus> pastOf(Path followed, long sinceNanos) throws IOException {
        List<FileStatus> files = new ArrayList<>();
        for (Path name : around(followed).rotated.getOrDefault(followed, List.of())) {
            FileStatus file = Files.isReadable(name) ? FileStatus.of(name) : null;
            if (file != null && file.modifiedNanos() >= sinceNanos) {
                files.add(file);
            }
        }
        files.sort(
                Comparator.comparingLong(FileStatus::modifiedNanos)
                        .thenComparing(FileStatus::path, Comparator.reverseOrder()));
        return files;
    }

    /** The name that a file with this identity has in the directory of the path, if any. */
    @Nullable Path find(Object identity, Path beside) throws IOException {
        return around(beside).names().get(identity);
    }

    private Listing around(Path file) throws IOException {
        Path directory = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        Listing earlier = shared.remove(directory);
        // File systems stamp by real time, whatever the job's clock says.
        long beforeStamp = System.nanoTime();
        try {
            Instant stamp = Files.getLastModifiedTime(directory).toInstant();
            Listing listing;
            if (earlier == null || !earlier.stamp.equals(stamp)) {
                listing = new Listing(directory, stamp, System.nanoTime(), false);
            } else if (earlier.conclusive) {
                listing = earlier;
            } else {
                // Stamps in whole seconds are too coarse to prove anything.
                boolean conclusive =
                        stamp.get(ChronoField.NANO_OF_SECOND) != 0
                                && beforeStamp - earlier.stampSeenNanos > STAMP_NANOS;
                listing = new Listing(directory, stamp, earlier.stampSeenNanos, conclusive);
            }
            if (listing.entries.size() >= MIN_ENTRIES_SHARED) {
                shared.put(directory, listing);
            }
            return listing;
        } catch (NoSuchFileException e) {
            return new Listing();
        }
    }

    private static final class Listing {
        final List<Path> entries = new ArrayList<>();
        final Map<Path, List<Path>> rotated = new HashMap<>();
        final Instant stamp;
        final long stampSeenNanos;

        /** Whether it was made so long after the stamp that any later change gives another. */
        final boolean conclusive;

        private @Nullable Map<Object, Path> names;

        /** Of a directory that is gone. */
        Listing() {
            this.stamp = Instant.EPOCH;
            this.stampSeenNanos = 0;
            this.conclusive = false;
        }

        Listing(Path directory, Instant stamp, long stampSeenNanos, boolean conclusive)
                throws IOException {
            this.stamp = stamp;
            this.stampSeenNanos = stampSeenNanos;
            this.conclusive = conclusive;
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
                stream.forEach(entries::add);
            }
            for (Path entry : entries) {
                Path live = RotatedNames.liveFileOf(entry);
                if (live != null) {
                    rotated.computeIfAbsent(live, unused -> new ArrayList<>()).add(entry);
                }
            }
        }

        Map<Object, Path> names() throws IOException {
            if (names == null) {
                Map<Object, Path> found = new HashMap<>();
                for (Path entry : entries) {
                    FileStatus file = Files.isReadable(entry) ? FileStatus.of(entry) : null;
                    if (file != null && file.identity() != null) {
                        found.put(file.identity(), entry);
                    }
                }
                names = found;
            }
            return names;
        }
    }
}
