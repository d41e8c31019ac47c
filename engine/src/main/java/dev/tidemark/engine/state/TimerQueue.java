package dev.tidemark.engine.state;

import dev.tidemark.window.Window;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The timers of one subtask in one time domain, by time. Equal times come in order of registration,
 * or in repeatable mode by window start and key.
 *
 * <p>Looking a timer up among millions would miss the cache several times. So registering and
 * deleting only append to a {@link TimerLog}, and repeats and deletions are worked out when their
 * time comes, among the few timers of that time. Whenever the log has doubled it is compacted the
 * same way, which bounds its memory at a constant cost per entry.
 */
public final class TimerQueue {
    private static final int FEW = 4_096;
    private static final int MOST_TO_SHARPEN = 100_000;

    private final Keys keys;
    private final boolean byKey;
    private TimerLog ahead = new TimerLog(Long.MIN_VALUE);
    private long compactAt = FEW;
    private boolean hasDeletions;

    /** The timers for times that the log has reached. */
    private final TreeMap<Long, TimerGroup> due = new TreeMap<>();

    public TimerQueue(Keys keys, boolean byKey) {
        this.keys = keys;
        this.byKey = byKey;
    }

    /** At least the number of timers that are not yet due. */
    public long sizeBound() {
        return ahead.size();
    }

    /** Adds a timer unless it exists. */
    public void register(long time, Object key, @Nullable Window window) {
        if (time > ahead.reached()) {
            ahead.register(time, keys.toKeep(key), window);
            compactIfDoubled();
        } else {
            due.computeIfAbsent(time, TimerGroup::new).add(keys.toKeep(key), window);
        }
    }

    /** Deletes a timer if it exists. */
    public void delete(long time, Object key, @Nullable Window window) {
        if (time > ahead.reached()) {
            ahead.delete(time, keys.toKeep(key), window);
            hasDeletions = true;
            compactIfDoubled();
        } else if (due.containsKey(time)) {
            due.get(time).remove(key, window);
        }
    }

    /** Takes a saved registration or deletion. The log is compacted once, with the next new one. */
    public void replay(long time, Object key, @Nullable Window window, boolean deletes) {
        compactAt = Long.MAX_VALUE;
        if (deletes) {
            delete(time, key, window);
        } else {
            register(time, key, window);
        }
        compactAt = FEW;
    }

    /** Shows a player the timers for times that the log has reached. */
    void playOverdue(TimerFormat.Player player) {
        due.values().forEach(group -> group.play(player));
    }

    /** The registrations and deletions for all later times, as they are now. */
    List<TimerLog.Stretch> ahead() {
        return ahead.stretches();
    }

    /** Whether {@link #earliest} may be a deleted timer's, in a log that is quick to compact. */
    public boolean isRough() {
        return hasDeletions && ahead.size() > 0 && ahead.size() <= MOST_TO_SHARPEN;
    }

    private void compactIfDoubled() {
        if (ahead.size() >= compactAt) {
            compact();
        }
    }

    /** Works out all repeats and deletions now. */
    public void compact() {
        hasDeletions = false;
        TimerLog compact = new TimerLog(ahead.reached());
        while (ahead.size() > 0) {
            TimerGroup group = ahead.takeEarliest();
            while (!group.isEmpty()) {
                Timer timer = group.take();
                compact.register(timer.time(), timer.key(), timer.window());
            }
        }
        ahead = compact;
        compactAt = FEW + 2 * compact.size();
    }

    /** No timer is due before this time. It is {@code Long.MAX_VALUE} when there is none. */
    public long earliest() {
        return due.isEmpty() ? ahead.earliest() : due.firstKey();
    }

    /** Removes and returns the next timer that is due at {@code now}, if there is one. */
    public @Nullable Timer pollDue(long now) {
        while (earliest() <= now) {
            Map.Entry<Long, TimerGroup> first = due.firstEntry();
            if (first == null) {
                if (ahead.size() == 0) {
                    break;
                }
                TimerGroup group = ahead.takeEarliest();
                due.put(group.time(), group);
            } else if (first.getValue().isEmpty()) {
                due.pollFirstEntry();
            } else {
                return byKey ? first.getValue().takeSorted() : first.getValue().take();
            }
        }
        return null;
    }
}
