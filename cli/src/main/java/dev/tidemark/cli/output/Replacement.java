package dev.tidemark.cli.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Writes a file anew, so that what it held before outlasts a run that does not succeed. */
abstract sealed class Replacement {
    final Path target;

    private Replacement(Path target) {
        this.target = target;
    }

    /**
     * @param target a path with no links in it
     * @param live whether the lines must show in the file as they are written
     */
    static Replacement of(Path target, boolean live) {
        return live ? new InPlace(target) : new Staged(target);
    }

    /** Prepares for the first line, and returns the file to write to. */
    abstract Path begin() throws IOException;

    /** Makes the new lines the file's for good. */
    abstract void commit() throws IOException;

    /**
     * Leaves the file as it was before, if it held anything.
     *
     * @param keepsLines whether the new lines are wanted even if another run could make them again
     * @return where the new lines are, if they are kept under another name
     */
    abstract @Nullable Path abandon(boolean keepsLines) throws IOException;

    boolean holdsEarlierLines() throws IOException {
        return Files.exists(target) && Files.size(target) > 0;
    }

    /** A name beside the target that no file has. */
    Path partialName() {
        String name = target.getFileName() + ".partial";
        Path free = target.resolveSibling(name);
        for (int number = 2; Files.exists(free, NOFOLLOW_LINKS); number++) {
            free = target.resolveSibling(name + "-" + number);
        }
        return free;
    }

    /** Creates an empty file that no directory source reads, and no more people than the target. */
    Path newHiddenFile(String suffix) throws IOException {
        String name = ".tidemark-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path file = target.resolveSibling(name + suffix);
        if (!Files.exists(target) || posixView(target) == null) {
            return Files.createFile(file);
        }
        if (!Files.isWritable(target.resolveSibling(""))) {
            return Files.createTempFile(name, suffix);
        }
        return Files.createFile(
                file,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }

    /** Gives the target the content of a hidden file, which is then gone. */
    void takeContentOf(Path hidden) throws IOException {
        if (!Files.exists(target)) {
            Files.move(hidden, target, ATOMIC_MOVE);
            return;
        }
        try (FileChannel channel = FileChannel.open(hidden, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (!renames(hidden)) {
            copy(hidden, target);
            Files.delete(hidden);
        }
    }

    /** Declines where the file would lose its owner or its other names, or is a mount point. */
    private boolean renames(Path hidden) {
        try {
            if (posixView(target) != null && !Files.getAttribute(target, "unix:nlink").equals(1)) {
                return false;
            }
            copyAttributes(target, hidden);
            Files.move(hidden, target, ATOMIC_MOVE);
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private static void copyAttributes(Path from, Path to) throws IOException {
        PosixFileAttributeView view = posixView(to);
        if (view != null) {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            view.setGroup(old.group());
            view.setOwner(old.owner());
            view.setPermissions(old.permissions());
        }
    }

    private static @Nullable PosixFileAttributeView posixView(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class);
    }

    private static void copy(Path from, Path to) throws IOException {
        try (OutputStream out = Files.newOutputStream(to)) {
            Files.copy(from, out);
        }
    }

    /** The lines go to a hidden file, which takes the target's place at the end. */
    private static final class Staged extends Replacement {
        private @Nullable Path stage;

        Staged(Path target) {
            super(target);
        }

        @Override
        Path begin() throws IOException {
            stage = newHiddenFile(".tmp");
            // For a stop that is cut off.
            stage.toFile().deleteOnExit();
            return stage;
        }

        @Override
        void commit() throws IOException {
            if (stage != null) {
                takeContentOf(stage);
                stage = null;
            }
        }

        @Override
        @Nullable Path abandon(boolean keepsLines) throws IOException {
            if (keepsLines && !holdsEarlierLines()) {
                commit();
            }
            Path lines = stage;
            stage = null;
            if (lines == null) {
                return null;
            }
            if (keepsLines) {
                return Files.move(lines, partialName());
            }
            Files.deleteIfExists(lines);
            return null;
        }
    }

    /** The lines go to the target, and what it held waits in a hidden file. */
    private static final class InPlace extends Replacement {
        private @Nullable Path earlier;

        InPlace(Path target) {
            super(target);
        }

        @Override
        Path begin() throws IOException {
            if (holdsEarlierLines() && Files.isReadable(target)) {
                Path kept = newHiddenFile(".earlier");
                try {
                    copy(target, kept);
                } catch (IOException e) {
                    Files.deleteIfExists(kept);
                    throw e;
                }
                earlier = kept;
            }
            return target;
        }

        @Override
        void commit() throws IOException {
            if (earlier != null) {
                Files.deleteIfExists(earlier);
                earlier = null;
            }
        }

        /** Live input cannot be read again, so its lines are always kept. */
        @Override
        @Nullable Path abandon(boolean keepsLines) throws IOException {
            Path kept = earlier;
            earlier = null;
            if (kept == null) {
                return null;
            }
            try {
                // Renaming needs no room, and the failure may be a full disk.
                copyAttributes(target, kept);
                Path partial = Files.move(target, partialName());
                Files.move(kept, target);
                return partial;
            } catch (IOException e) {
                throw new IOException(e.getMessage() + "; what it held before is in " + kept, e);
            }
        }
    }
}
