package dev.tidemark.engine.store;

import dev.tidemark.engine.codec.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A disk in memory that promises no more than POSIX does. All its chance comes from one seed.
 *
 * <p>A file's contents are safe once synced, and a name once its directory is. {@link #powerCut}
 * keeps any subset of the changes to names that are not, and tears such contents.
 */
public final class SimulatedDisk implements Disk {

    /** The process died here. Every later operation throws it too, until a kill or power cut. */
    public static final class Crash extends Error {
        private static final long serialVersionUID = 1L;

        Crash(long step) {
            super("Simulated crash at disk step " + step);
        }
    }

    /** A file, or with no contents a directory. */
    private static final class Node {
        byte @Nullable [] contents;
        boolean isSynced;
    }

    /** One atomic change to the names in a directory. */
    private record Change(@Nullable Path removed, @Nullable Path added, Node node) {
        void applyTo(Map<Path, Node> names) {
            if (removed != null) {
                names.remove(removed, node);
            }
            if (added != null) {
                names.put(added, node);
            }
        }

        boolean isIn(Path directory) {
            return directory.equals(Objects.requireNonNullElse(added, removed).getParent());
        }
    }

    private final SplittableRandom random;
    private final Map<Path, Node> visible = new TreeMap<>();
    private final Map<Path, Node> durable = new TreeMap<>();
    private final List<Change> unsynced = new ArrayList<>();
    private final Map<Path, Object> locks = new HashMap<>();
    private long capacity = Long.MAX_VALUE;
    private double syncFailureRate;
    private long steps;
    private long crashStep = -1;
    private long failureStep = -1;
    private boolean isDown;

    public SimulatedDisk(long seed) {
        random = new SplittableRandom(seed);
    }

    /** How many steps have been taken. An operation has one or more. */
    public long steps() {
        return steps;
    }

    /** Lets so many steps pass, and throws {@link Crash} instead of the next. */
    public void crashAfter(long count) {
        crashStep = steps + count;
    }

    /** Lets so many steps pass, and throws an {@link IOException} instead of the next. */
    public void failAfter(long count) {
        failureStep = steps + count;
    }

    /** Has this share of all syncs fail. */
    public void failSyncs(double rate) {
        syncFailureRate = rate;
    }

    /** A write that would take all files together past this size stops there, and fails. */
    public void setCapacity(long bytes) {
        capacity = bytes;
    }

    public long usedBytes() {
        return visible.values().stream()
                .mapToLong(node -> node.contents == null ? 0 : node.contents.length)
                .sum();
    }

    /** Whether a {@link Crash} was thrown, which the code under test may have caught. */
    public boolean hasCrashed() {
        return isDown;
    }

    /** Ends the process as {@code kill -9} does: its locks go, and nothing else changes. */
    public void kill() {
        locks.clear();
        isDown = false;
        crashStep = -1;
        failureStep = -1;
    }

    /** Ends the process, and loses or tears some of what was not synced. */
    public void powerCut() {
        kill();
        for (Change change : unsynced) {
            if (random.nextBoolean()) {
                change.applyTo(durable);
            }
        }
        unsynced.clear();
        visible.clear();
        // A directory sorts before what is in it.
        durable.forEach(
                (path, node) -> {
                    if (holdsDirectory(path.getParent())) {
                        visible.put(path, node);
                        tear(node);
                    }
                });
        durable.keySet().retainAll(visible.keySet());
    }

    public byte[] contentsOf(Path file) {
        return Objects.requireNonNull(
                        Objects.requireNonNull(visible.get(file.toAbsolutePath())).contents)
                .clone();
    }

    /** Puts contents there for good, as decay or a user would. */
    public void overwrite(Path file, byte[] contents) {
        Node node = visible.computeIfAbsent(file.toAbsolutePath(), absent -> new Node());
        node.contents = contents.clone();
        node.isSynced = true;
        durable.put(file.toAbsolutePath(), node);
    }

    @Override
    public boolean isDirectory(Path path) {
        return holdsDirectory(path.toAbsolutePath());
    }

    @Override
    public void createDirectory(Path directory) throws IOException {
        step();
        if (!isDirectory(directory)) {
            create(directory);
        }
    }

    @Override
    public List<String> list(Path directory) throws IOException {
        step();
        requireDirectory(directory.toAbsolutePath());
        List<String> names = new ArrayList<>();
        for (Path path : visible.keySet()) {
            if (directory.toAbsolutePath().equals(path.getParent())) {
                names.add(path.getFileName().toString());
            }
        }
        Collections.rotate(names, random.nextInt(names.size() + 1));
        return names;
    }

    @Override
    public void writeAndSync(Path file, Bytes contents) throws IOException {
        step();
        Node node = create(file);
        node.contents = new byte[0];
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        contents.chunks().forEach(all::writeBytes);
        int room = (int) Math.max(0, Math.min(all.size(), capacity - usedBytes()));
        node.contents = Arrays.copyOf(all.toByteArray(), random.nextInt(room + 1));
        step();
        node.contents = Arrays.copyOf(all.toByteArray(), room);
        if (room < all.size()) {
            throw new IOException("No space left on device");
        }
        syncStep();
        node.isSynced = true;
    }

    @Override
    public InputStream read(Path file) throws IOException {
        step();
        return new ByteArrayInputStream(Objects.requireNonNull(existing(file).contents));
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        step();
        make(new Change(from.toAbsolutePath(), to.toAbsolutePath(), existing(from)));
    }

    @Override
    public void delete(Path file) throws IOException {
        step();
        if (visible.containsKey(file.toAbsolutePath())) {
            make(new Change(file.toAbsolutePath(), null, existing(file)));
        }
    }

    @Override
    public void syncDirectory(Path directory) throws IOException {
        syncStep();
        Path absolute = directory.toAbsolutePath();
        requireDirectory(absolute);
        unsynced.stream()
                .filter(change -> change.isIn(absolute))
                .forEach(change -> change.applyTo(durable));
        unsynced.removeIf(change -> change.isIn(absolute));
    }

    @Override
    public @Nullable Closeable tryLock(Path file) throws IOException {
        step();
        Path absolute = file.toAbsolutePath();
        if (!visible.containsKey(absolute)) {
            create(file).contents = new byte[0];
        }
        Object holder = new Object();
        return locks.putIfAbsent(absolute, holder) == null
                ? () -> locks.remove(absolute, holder)
                : null;
    }

    private void step() throws IOException {
        isDown |= steps == crashStep;
        if (isDown) {
            throw new Crash(steps);
        }
        if (steps++ == failureStep) {
            throw new IOException("Input/output error");
        }
    }

    private void syncStep() throws IOException {
        step();
        if (random.nextDouble() < syncFailureRate) {
            throw new IOException("Input/output error");
        }
    }

    private Node create(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        requireDirectory(absolute.resolveSibling(""));
        if (visible.containsKey(absolute)) {
            throw new FileAlreadyExistsException(path.toString());
        }
        Node node = new Node();
        make(new Change(null, absolute, node));
        return node;
    }

    private void make(Change change) {
        change.applyTo(visible);
        unsynced.add(change);
    }

    private Node existing(Path file) throws NoSuchFileException {
        Node node = visible.get(file.toAbsolutePath());
        if (node == null) {
            throw new NoSuchFileException(file.toString());
        }
        return node;
    }

    private void requireDirectory(Path absolute) throws NoSuchFileException {
        if (!holdsDirectory(absolute)) {
            throw new NoSuchFileException(absolute.toString());
        }
    }

    private boolean holdsDirectory(@Nullable Path absolute) {
        if (absolute == null || absolute.getParent() == null) {
            return true;
        }
        Node node = visible.get(absolute);
        return node != null && node.contents == null;
    }

    /** Leaves contents that were not synced whole, cut short, or with a hole of zeros. */
    private void tear(Node node) {
        byte[] contents = node.contents;
        if (contents != null && !node.isSynced) {
            int from = random.nextInt(contents.length + 1);
            switch (random.nextInt(3)) {
                case 0 -> node.contents = Arrays.copyOf(contents, from);
                case 1 ->
                        Arrays.fill(
                                contents,
                                from,
                                random.nextInt(from, contents.length + 1),
                                (byte) 0);
                default -> {}
            }
        }
        node.isSynced = true;
    }
}
