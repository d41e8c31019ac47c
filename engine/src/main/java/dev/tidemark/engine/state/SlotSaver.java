package dev.tidemark.engine.state;

import dev.tidemark.engine.checkpoint.Snapshot;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Saves the slots of a table as they were at one moment, while records go on changing it.
 *
 * <p>A cursor saves some slots in each step of the task. The table's owner calls {@link #saveFirst}
 * before it changes or frees a slot, or hands its value to a function. So each slot is written
 * once, and nothing is copied.
 */
public final class SlotSaver implements Snapshot.Remainder {

    /** Writes the entries of one slot, which may be empty. */
    @FunctionalInterface
    public interface Writer {
        void write(int slot) throws Exception;
    }

    private static final int SAVED_AT_ONCE = 256;
    static final int ENTRIES_PER_STEP = 8192;
    static final int BYTES_PER_STEP = 128 * 1024;

    private record Run(KeyedSection section, Writer writer, BitSet saved) {}

    private @Nullable Run run;
    private @Nullable Exception failure;

    /** Zero while nothing is being saved. */
    private int limit;

    private int cursor;

    /** Begins to save the slots below a limit. */
    public void start(KeyedSection section, int slots, Writer writer) throws Exception {
        stop();
        if (slots <= SAVED_AT_ONCE) {
            for (int slot = 0; slot < slots; slot++) {
                writer.write(slot);
            }
            return;
        }
        run = new Run(section, writer, new BitSet(slots));
        failure = null;
        limit = slots;
        section.snapshot().continueWith(this);
    }

    public boolean isSaving() {
        return limit > 0;
    }

    /** Saves a slot now if it is still to be saved. */
    public void saveFirst(int slot) {
        if (slot < limit && slot >= cursor) {
            save(slot);
        }
    }

    /** Saves all that remains now. */
    public void saveAllFirst() {
        for (int slot = cursor; slot < limit; slot++) {
            save(slot);
        }
        stop();
    }

    private void save(int slot) {
        Run current = run;
        if (current == null || current.saved.get(slot)) {
            return;
        }
        current.saved.set(slot);
        try {
            current.writer.write(slot);
        } catch (Exception e) {
            // The caller may be a user's function, which could swallow this.
            failure = e;
            stop();
        }
    }

    @Override
    public boolean saveSome() throws Exception {
        Run current = run;
        if (current != null) {
            long enough = current.section.size() + BYTES_PER_STEP;
            int end = (int) Math.min(limit, (long) cursor + ENTRIES_PER_STEP);
            while (cursor < end && isSaving() && current.section.size() < enough) {
                save(cursor++);
            }
        }
        if (failure != null) {
            throw failure;
        }
        if (cursor >= limit) {
            stop();
        }
        return !isSaving();
    }

    private void stop() {
        run = null;
        limit = 0;
        cursor = 0;
    }
}
