package dev.tidemark.engine.window;

import dev.tidemark.engine.state.Prefetchable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The open sessions of one key, by start. They never touch, so that is also their order by end.
 *
 * <p>A key usually has a few, which sorted arrays serve best. Inserting into a long array would
 * make input in random order quadratic, so a key with many moves them to a tree.
 */
class Sessions extends Prefetchable {
    private static final int MOST_IN_ARRAYS = 512;
    private static final int SCANNED = 4;

    private long[] starts = new long[2];
    private @Nullable Session[] sorted = new Session[2];
    private int head;
    private int tail;
    private @Nullable TreeMap<Long, Session> tree;

    @Nullable Session first() {
        if (tree != null) {
            return sessionOf(tree.firstEntry());
        }
        return head < tail ? sorted[head] : null;
    }

    /** The last session that starts at or before a time. */
    @Nullable Session floor(long time) {
        if (tree != null) {
            return sessionOf(tree.floorEntry(time));
        }
        int index = floorIndex(time);
        return index < head ? null : sorted[index];
    }

    /** The first session that starts at or after a time. There must be one. */
    @SuppressWarnings("NullAway")
    Session ceiling(long time) {
        if (tree != null) {
            return tree.ceilingEntry(time).getValue();
        }
        int index = floorIndex(time);
        return sorted[index >= head && starts[index] == time ? index : index + 1];
    }

    /** Lets a session start earlier, though still after the one before it. */
    void moveStart(Session session, long start) {
        if (tree != null) {
            tree.put(start, tree.remove(session.start));
        } else {
            starts[floorIndex(session.start)] = start;
        }
        session.start = start;
    }

    List<Session> all() {
        return tree != null
                ? new ArrayList<>(tree.values())
                : Arrays.asList(sorted).subList(head, tail);
    }

    void add(Session session) {
        if (tree == null && tail - head == MOST_IN_ARRAYS) {
            tree = new TreeMap<>();
            for (; head < tail; head++) {
                tree.put(starts[head], sorted[head]);
                sorted[head] = null;
            }
        }
        if (tree != null) {
            tree.put(session.start, session);
            return;
        }
        if (tail == starts.length) {
            int capacity = 2 * (tail - head + 1);
            starts = Arrays.copyOfRange(starts, head, head + capacity);
            sorted = Arrays.copyOfRange(sorted, head, head + capacity);
            tail -= head;
            head = 0;
        }
        int index = floorIndex(session.start) + 1;
        shift(index, index + 1);
        starts[index] = session.start;
        sorted[index] = session;
    }

    void remove(Session session) {
        if (tree != null) {
            tree.remove(session.start);
        } else if (sorted[head] == session) {
            sorted[head++] = null;
        } else {
            int index = floorIndex(session.start);
            shift(index + 1, index);
            sorted[tail] = null;
        }
    }

    @Override
    public int prefetch(int depth, long time) {
        if (head == tail) {
            return 0;
        }
        if (depth == 1) {
            return (int) starts[tail - 1] + (sorted[tail - 1] == null ? 0 : 1);
        }
        int sum = 0;
        for (int index = Math.max(head, tail - SCANNED); index < tail; index++) {
            sum += depth == 2 ? (int) sorted[index].changed : touch(sorted[index].accumulator);
        }
        return sum;
    }

    /** Moves the sessions from one index on to another. */
    private void shift(int from, int to) {
        System.arraycopy(starts, from, starts, to, tail - from);
        System.arraycopy(sorted, from, sorted, to, tail - from);
        tail += to - from;
    }

    private int floorIndex(long time) {
        int index = tail - 1;
        for (int stop = Math.max(head, tail - SCANNED); index >= stop; index--) {
            if (starts[index] <= time) {
                return index;
            }
        }
        int found = Arrays.binarySearch(starts, head, index + 1, time);
        return found >= 0 ? found : -found - 2;
    }

    private static @Nullable Session sessionOf(Map.@Nullable Entry<Long, Session> entry) {
        return entry == null ? null : entry.getValue();
    }
}
