package dev.tidemark.engine.state;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.internal.Incurable;
import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The state of one keyed subtask: a row for each key that has any, and a column for each kind. The
 * current key is looked up once, when state is first touched.
 */
public final class KeyedCells {
    private static final int NOT_LOOKED_UP = -2;
    private static final int ROWS_PER_SWEEP = 3;

    private final Keys keys;
    private final KeyTable<Void> rows = new KeyTable<>();
    private final List<Column> columns = new ArrayList<>();
    private @Nullable Object key;
    private @Nullable Window window;
    private int slot = NOT_LOOKED_UP;
    private boolean saving;

    public KeyedCells(Keys keys) {
        this.keys = keys;
    }

    /** The keys that have any state, as a snapshot. */
    public List<Object> allKeys() {
        List<Object> all = new ArrayList<>(rows.size());
        for (int row = 0; row < rows.slotLimit(); row++) {
            if (rows.isUsed(row)) {
                all.add(rows.key(row));
            }
        }
        return all;
    }

    /** How many keys have any state. */
    public int size() {
        return rows.size();
    }

    /** Makes room for this many keys in all. */
    public void reserve(int count) {
        rows.reserve(count);
    }

    public void setKey(@Nullable Object current) {
        key = current;
        slot = NOT_LOOKED_UP;
    }

    public Object key() {
        if (key == null) {
            throw Incurable.mark(
                    new IllegalStateException(
                            "Keyed state was used while no key is current. Get it in open(), but read and"
                                    + " write it only while handling a keyed record or a timer."));
        }
        return key;
    }

    /** The current key as the one object that its row holds, which spares each timer its own. */
    public Object sharedKey() {
        return slot() == KeyTable.ABSENT ? key() : rows.key(slot);
    }

    /** Pulls the state of a span's keys into the cache. */
    public void prefetch(Prefetcher prefetcher, Batch batch) {
        if (prefetcher.fetchSlots(rows)) {
            for (Column column : columns) {
                prefetcher.fetchValues(column.bySlot, batch);
            }
        }
    }

    /** Sets the window that {@linkplain #newWindowCell window cells} refer to. */
    public void setWindow(Window current) {
        window = current;
    }

    /** Adds a cell for each key. */
    public SavableCell newCell() {
        Column column = new Column();
        columns.add(column);
        return column;
    }

    /** Adds a cell for each key and window. */
    public SavableCell newWindowCell() {
        return newWindowCell(new Tally());
    }

    /** The same, counting the cells that hold something. */
    public SavableCell newWindowCell(Tally filled) {
        return new WindowColumn(newCell(), filled);
    }

    private int slot() {
        if (slot == NOT_LOOKED_UP) {
            slot = rows.find(key());
            saveFirst(slot);
        }
        return slot;
    }

    /** Saves a whole row before any of it is touched, since its cells may share an object. */
    private void saveFirst(int row) {
        if (saving) {
            saving = false;
            for (Column column : columns) {
                column.saver.saveFirst(row);
                saving |= column.saver.isSaving();
            }
        }
    }

    private final class Column implements SavableCell {
        private final SlotSaver saver = new SlotSaver();
        private @Nullable Object[] bySlot = {};
        private int swept;

        @Override
        public @Nullable Object get() {
            return slot() == KeyTable.ABSENT ? null : valueIn(slot);
        }

        private @Nullable Object valueIn(int row) {
            return row < bySlot.length ? bySlot[row] : null;
        }

        @Override
        public void set(@Nullable Object value) {
            if (value == null) {
                if (get() != null) {
                    clear(slot);
                }
                return;
            }
            if (slot() == KeyTable.ABSENT) {
                slot = rows.add(keys.toKeep(key()), null);
                saveFirst(slot);
            }
            if (slot >= bySlot.length) {
                bySlot = Arrays.copyOf(bySlot, slot + slot / 2 + 1);
            }
            bySlot[slot] = value;
        }

        @Override
        public void save(KeyedSection section, Writer writer) throws Exception {
            saving = true;
            slot = NOT_LOOKED_UP;
            saver.start(
                    section,
                    Math.min(bySlot.length, rows.slotLimit()),
                    row -> {
                        Object held = bySlot[row];
                        if (held != null) {
                            writer.write(rows.key(row), null, held);
                        }
                    });
        }

        @Override
        public void replaceAll(Function<Object, @Nullable Object> change) {
            saver.saveAllFirst();
            for (int row = 0; row < bySlot.length; row++) {
                Object held = bySlot[row];
                if (held != null) {
                    bySlot[row] = change.apply(held);
                    if (bySlot[row] == null) {
                        clear(row);
                    }
                }
            }
        }

        @Override
        public void sweepSome(Predicate<Object> isSpent) {
            for (int count = 0; count < ROWS_PER_SWEEP; count++) {
                swept = swept + 1 < rows.slotLimit() ? swept + 1 : 0;
                saveFirst(swept);
                Object value = valueIn(swept);
                if (value != null && isSpent.test(value)) {
                    clear(swept);
                }
            }
        }

        private void clear(int row) {
            bySlot[row] = null;
            for (Column column : columns) {
                if (column.valueIn(row) != null) {
                    return;
                }
            }
            rows.remove(row);
            if (slot == row) {
                slot = KeyTable.ABSENT;
            }
        }
    }

    private final class WindowColumn implements SavableCell {
        private final SavableCell byWindow;
        private final Tally filled;

        WindowColumn(SavableCell byWindow, Tally filled) {
            this.filled = filled;
            this.byWindow = byWindow;
        }

        @Override
        public @Nullable Object get() {
            Map<Window, Object> values = values();
            return values == null ? null : values.get(window);
        }

        @Override
        public void set(@Nullable Object value) {
            Map<Window, Object> values = values();
            if (value != null) {
                if (values == null) {
                    values = new HashMap<>(2);
                    byWindow.set(values);
                }
                if (values.put(window, value) == null) {
                    filled.add(1);
                }
            } else if (values != null && values.remove(window) != null) {
                filled.add(-1);
                if (values.isEmpty()) {
                    byWindow.set(null);
                }
            }
        }

        @Override
        public void save(KeyedSection section, Writer writer) throws Exception {
            byWindow.save(
                    section,
                    (key, none, held) -> {
                        for (Map.Entry<?, ?> entry : ((Map<?, ?>) held).entrySet()) {
                            writer.write(key, (Window) entry.getKey(), entry.getValue());
                        }
                    });
        }

        @Override
        public void replaceAll(Function<Object, @Nullable Object> change) {
            byWindow.replaceAll(
                    held -> {
                        Map<Window, Object> changed = new HashMap<>(2);
                        for (Map.Entry<?, ?> entry : ((Map<?, ?>) held).entrySet()) {
                            Object value = change.apply(entry.getValue());
                            if (value != null) {
                                changed.put((Window) entry.getKey(), value);
                            }
                        }
                        filled.add(changed.size() - ((Map<?, ?>) held).size());
                        return changed.isEmpty() ? null : changed;
                    });
        }

        @SuppressWarnings("unchecked")
        private @Nullable Map<Window, Object> values() {
            return (Map<Window, Object>) byWindow.get();
        }
    }
}
