package dev.tidemark.format;

import dev.tidemark.format.internal.scan.TailBytes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Limits how many followed files one reader holds open. The one that has been silent longest gives
 * up its handle, and is found again by its identity when there is something to read.
 */
final class Handles {
    static final int MAX_OPEN = 128;

    /** A file may be renamed again while it is looked for. */
    private static final int SEARCHES = 3;

    private final Directories directories;

    /** The longest silent first. */
    private final Set<Lease> held = new LinkedHashSet<>();

    Handles(Directories directories) {
        this.directories = directories;
    }

    /** Returns null if the path now means another file. */
    @Nullable Lease open(FileStatus file) throws IOException {
        Lease lease;
        try {
            lease = new Lease(file);
        } catch (NoSuchFileException e) {
            return null;
        }
        if (!file.isSameFile(FileStatus.of(file.path()))) {
            lease.close();
            return null;
        }
        lease.onUse();
        return lease;
    }

    /** One file's claim to a handle. */
    final class Lease implements TailBytes.Keeper, Closeable {
        final TailBytes bytes;

        /** A file behind a link is rotated beside the link's target. */
        private final Path target;

        /** The file just before it was last opened. */
        private FileStatus seen;

        private Lease(FileStatus file) throws IOException {
            this.seen = file;
            this.target = file.path().toRealPath();
            this.bytes = new TailBytes(file.path(), this);
        }

        /** Once the handle is given up and the file removed, a new file may get its identity. */
        boolean isFor(FileStatus file) throws IOException {
            return file.identity() != null
                    && seen.isSameFile(file)
                    && (bytes.isOpen() || bytes.isLastReadIn(file.path()));
        }

        @Override
        public void onUse() throws IOException {
            // Without an identity, it could not be found again.
            if (seen.identity() == null) {
                return;
            }
            held.remove(this);
            held.add(this);
            if (held.size() > MAX_OPEN) {
                Lease silent = held.iterator().next();
                held.remove(silent);
                silent.bytes.release();
            }
        }

        @Override
        public void reopen() throws IOException {
            FileStatus file = FileStatus.of(seen.path());
            if (seen.equals(file) && bytes.waitsAt(seen.size())) {
                throw new TailBytes.Starved();
            }
            if (reopenAt(seen.path())) {
                return;
            }
            Object identity = Objects.requireNonNull(seen.identity());
            for (int search = 0; search < SEARCHES; search++) {
                for (Path beside : List.of(seen.path(), target)) {
                    Path name = directories.find(identity, beside);
                    if (name != null && reopenAt(name)) {
                        return;
                    }
                }
            }
            throw new TailBytes.Gone();
        }

        private boolean reopenAt(Path name) throws IOException {
            FileStatus file = FileStatus.of(name);
            // Under the same name, the next read takes other content for a truncation.
            if (file == null
                    || !(name.equals(seen.path()) ? seen.isSameFile(file) : isFor(file))
                    || !bytes.reopen(name)) {
                return false;
            }
            if (!file.isSameFile(FileStatus.of(name))) {
                bytes.release();
                return false;
            }
            seen = file;
            onUse();
            return true;
        }

        @Override
        public void close() throws IOException {
            held.remove(this);
            bytes.close();
        }
    }
}
