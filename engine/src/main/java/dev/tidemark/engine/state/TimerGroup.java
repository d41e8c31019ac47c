package dev.tidemark.engine.state;

import dev.tidemark.engine.flow.KeyOrder;
import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The timers of one time, each once, in order of registration. */
final class TimerGroup {
    private static final int MOST_WITHOUT_INDEX = 8;
    private static final int NOT_FOUND = -1;

    private final long time;
    private final List<Timer> newcomers = new ArrayList<>();

    /** Null where a timer has been deleted or taken. */
    private @Nullable Object[] keys = new Object[2];

    private @Nullable Window[] windows = new Window[2];

    /** Open addressing over positions, plus one. */
    private int[] index = {};

    private int head;
    private int tail;
    private int size;
    private boolean sorted;

    TimerGroup(long time) {
        this.time = time;
    }

    long time() {
        return time;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(Object key, @Nullable Window window) {
        if (find(key, window) != NOT_FOUND) {
            return;
        }
        if (tail == keys.length) {
            makeRoom();
        }
        keys[tail] = key;
        if (window != null) {
            windows[tail] = window;
        }
        enter(tail++);
        size++;
        if (sorted) {
            newcomers.add(new Timer(time, key, window));
        }
    }

    /** Removes a timer, and says whether it was there. */
    boolean remove(Object key, @Nullable Window window) {
        int position = find(key, window);
        if (position != NOT_FOUND) {
            keys[position] = null;
            size--;
        }
        return position != NOT_FOUND;
    }

    void play(TimerFormat.Player player) {
        for (int position = head; position < tail; position++) {
            Object key = keys[position];
            if (key != null) {
                player.play(time, key, windows[position], false);
            }
        }
    }

    /** Takes the next timer of a group that is not empty. */
    Timer take() {
        while (keys[head] == null) {
            head++;
        }
        Timer timer = new Timer(time, Objects.requireNonNull(keys[head]), windows[head]);
        keys[head++] = null;
        size--;
        return timer;
    }

    /**
     * Takes the next timer by window start and key. One that was added since the first was taken
     * comes at once: the timer that set it has its key, so that is its place at any parallelism.
     */
    Timer takeSorted() {
        if (!sorted && size > 1) {
            List<Timer> timers = new ArrayList<>(size);
            while (!isEmpty()) {
                timers.add(take());
            }
            timers.sort(TimerGroup::compare);
            timers.forEach(timer -> add(timer.key(), timer.window()));
        }
        sorted = true;
        while (!newcomers.isEmpty()) {
            Timer timer = newcomers.remove(0);
            if (remove(timer.key(), timer.window())) {
                return timer;
            }
        }
        return take();
    }

    private static int compare(Timer left, Timer right) {
        int order = Long.compare(left.windowStart(), right.windowStart());
        return order != 0 ? order : KeyOrder.compare(left.key(), right.key());
    }

    private int find(Object key, @Nullable Window window) {
        if (index.length == 0) {
            for (int position = head; position < tail; position++) {
                if (holds(position, key, window)) {
                    return position;
                }
            }
            return NOT_FOUND;
        }
        int cell = home(key, window);
        while (index[cell] != 0 && !holds(index[cell] - 1, key, window)) {
            cell = (cell + 1) & (index.length - 1);
        }
        return index[cell] - 1;
    }

    private boolean holds(int position, Object key, @Nullable Window window) {
        return key.equals(keys[position]) && Objects.equals(window, windows[position]);
    }

    private void enter(int position) {
        if (index.length > 0) {
            int cell = home(Objects.requireNonNull(keys[position]), windows[position]);
            while (index[cell] != 0) {
                cell = (cell + 1) & (index.length - 1);
            }
            index[cell] = position + 1;
        }
    }

    private int home(Object key, @Nullable Window window) {
        int hash = (key.hashCode() * 31 + Objects.hashCode(window)) * 0x9e3779b9;
        return hash >>> Integer.numberOfLeadingZeros(index.length - 1);
    }

    /** Closes the gaps, and grows to a power of two: quickly while that costs little memory. */
    private void makeRoom() {
        int kept = 0;
        for (int position = head; position < tail; position++) {
            if (keys[position] != null) {
                keys[kept] = keys[position];
                windows[kept++] = windows[position];
            }
        }
        Arrays.fill(keys, kept, tail, null);
        Arrays.fill(windows, kept, tail, null);
        head = 0;
        tail = kept;
        int capacity = Integer.highestOneBit(Math.max(1, kept) * (kept < 1024 ? 8 : 3));
        keys = Arrays.copyOf(keys, capacity);
        windows = Arrays.copyOf(windows, capacity);
        index = new int[capacity > MOST_WITHOUT_INDEX ? 2 * capacity : 0];
        for (int position = 0; position < tail; position++) {
            enter(position);
        }
    }
}
