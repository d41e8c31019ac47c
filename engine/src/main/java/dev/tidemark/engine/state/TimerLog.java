package dev.tidemark.engine.state;

import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Registrations and deletions of timers that lie after a moving point in time. They come out by
 * time, and for equal times in the order that they went in.
 *
 * <p>This is a radix heap (Ahuja, Mehlhorn, Orlin and Tarjan, 1990). An entry is appended to the
 * bucket of the highest bit in which its time differs from that point, and moves to a lower bucket
 * as the point nears. All moves are sequential, where a binary heap of a million timers would miss
 * the cache at every level.
 */
final class TimerLog {
    private record Deletion(@Nullable Window window) {}

    /**
     * Some entries in the order that they went in. Nothing that the log does later changes them.
     */
    static final class Stretch {
        private final Chunk chunk;
        private final int size;

        private Stretch(Chunk chunk) {
            this.chunk = chunk;
            this.size = chunk.size;
        }

        /** Shows the entries to a player, and returns how many they are. */
        int play(TimerFormat.Player player) {
            for (int entry = 0; entry < size; entry++) {
                Object detail = chunk.detail(entry);
                Window window =
                        detail instanceof Deletion deletion ? deletion.window() : (Window) detail;
                player.play(
                        chunk.times[entry], chunk.keys[entry], window, detail instanceof Deletion);
            }
            return size;
        }
    }

    private final Bucket[] buckets = new Bucket[Long.SIZE];
    private long occupied;
    private long reached;
    private long size;

    TimerLog(long reached) {
        this.reached = reached;
    }

    /** The time that was last taken. Only later ones can be added. */
    long reached() {
        return reached;
    }

    long size() {
        return size;
    }

    /** The earliest time, or {@code Long.MAX_VALUE} if there is none. */
    long earliest() {
        return size == 0 ? Long.MAX_VALUE : buckets[Long.numberOfTrailingZeros(occupied)].earliest;
    }

    void register(long time, Object key, @Nullable Window window) {
        size++;
        place(time, key, window);
    }

    void delete(long time, Object key, @Nullable Window window) {
        size++;
        place(time, key, new Deletion(window));
    }

    /** All entries. Those of one time come in the order that they went in. */
    List<Stretch> stretches() {
        List<Stretch> all = new ArrayList<>();
        for (long rest = occupied; rest != 0; rest &= rest - 1) {
            Bucket bucket = buckets[Long.numberOfTrailingZeros(rest)];
            for (Chunk chunk = bucket.first; chunk != null; chunk = chunk.next) {
                all.add(new Stretch(chunk));
            }
        }
        return all;
    }

    private void place(long time, Object key, @Nullable Object detail) {
        int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(time ^ reached);
        if ((occupied & 1L << bit) == 0) {
            occupied |= 1L << bit;
            buckets[bit] = new Bucket();
        }
        buckets[bit].add(time, key, detail);
    }

    /** Plays the entries of the earliest time, and returns the timers that remain of them. */
    TimerGroup takeEarliest() {
        int bit = Long.numberOfTrailingZeros(occupied);
        Bucket bucket = buckets[bit];
        occupied &= ~(1L << bit);
        reached = bucket.earliest;
        TimerGroup group = new TimerGroup(reached);
        for (Chunk chunk = bucket.takeChunk(); chunk != null; chunk = bucket.takeChunk()) {
            for (int entry = 0; entry < chunk.size; entry++) {
                if (chunk.times[entry] == reached) {
                    play(group, chunk.keys[entry], chunk.detail(entry));
                } else {
                    place(chunk.times[entry], chunk.keys[entry], chunk.detail(entry));
                }
            }
        }
        return group;
    }

    private void play(TimerGroup group, Object key, @Nullable Object detail) {
        size--;
        if (detail instanceof Deletion deletion) {
            group.remove(key, deletion.window());
        } else {
            group.add(key, (Window) detail);
        }
    }

    /** A list in chunks, so that it never needs twice its memory to grow or to be moved. */
    private static final class Bucket {
        private static final int FIRST_CHUNK = 4;
        private static final int LARGEST_CHUNK = 1024;

        long earliest = Long.MAX_VALUE;
        private @Nullable Chunk last = new Chunk(FIRST_CHUNK);
        private @Nullable Chunk first = last;

        void add(long time, Object key, @Nullable Object detail) {
            Chunk chunk = Objects.requireNonNull(last);
            if (chunk.size == chunk.times.length) {
                last = new Chunk(Math.min(LARGEST_CHUNK, 8 * chunk.size));
                chunk.next = last;
                chunk = last;
            }
            chunk.add(time, key, detail);
            earliest = Math.min(earliest, time);
        }

        @Nullable Chunk takeChunk() {
            Chunk chunk = first;
            first = chunk == null ? null : chunk.next;
            last = null;
            return chunk;
        }
    }

    private static final class Chunk {
        final long[] times;
        final Object[] keys;
        int size;
        @Nullable Chunk next;

        /** Windows and deletions. Plain timers, of which there may be millions, have neither. */
        private @Nullable Object @Nullable [] details;

        Chunk(int capacity) {
            times = new long[capacity];
            keys = new Object[capacity];
        }

        void add(long time, Object key, @Nullable Object detail) {
            if (detail != null) {
                if (details == null) {
                    details = new Object[times.length];
                }
                details[size] = detail;
            }
            times[size] = time;
            keys[size++] = key;
        }

        @Nullable Object detail(int entry) {
            return details == null ? null : details[entry];
        }
    }
}
