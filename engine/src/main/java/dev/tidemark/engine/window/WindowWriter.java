package dev.tidemark.engine.window;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.KeyedSection;
import dev.tidemark.engine.state.WindowFormat;
import dev.tidemark.window.Window;
import org.jspecify.annotations.Nullable;

/** Writes windows in the one layout that all window operators share, for {@link SavedWindows}. */
final class WindowWriter {
    static final String WINDOWS = "windows";
    static final String PARTS = "window parts";

    final KeyedSection windows;
    final KeyedSection parts;
    private final ContentsFormat format;

    WindowWriter(Snapshot snapshot, ContentsFormat format) {
        this.windows = new KeyedSection(snapshot, WINDOWS);
        this.parts = new KeyedSection(snapshot, PARTS);
        this.format = format;
    }

    /**
     * Writes all that one key has in one window.
     *
     * @param order its place among the windows that are due together
     * @param fired whether the watermark has passed its end
     */
    void window(Object key, Window window, long order, boolean fired, @Nullable Object contents) {
        ValueOutput out = windows.begin(key);
        WindowFormat.write(window, out);
        out.writeLong(order);
        out.writeBoolean(fired);
        format.write(contents, out);
        windows.end();
    }

    /** Writes an accumulator that is to be merged into each of some successive sliding windows. */
    void part(Object key, Window first, long count, long order, @Nullable Object accumulator) {
        if (accumulator == null) {
            return;
        }
        ValueOutput out = parts.begin(key);
        WindowFormat.write(first, out);
        out.writeLong(order);
        out.writeLong(count);
        format.write(accumulator, out);
        parts.end();
    }

    /** Has a pane written as one window of each of its keys. */
    void windowsOf(Pane pane, Window window, boolean fired) throws Exception {
        KeyTable<Object> table = pane.accumulators;
        pane.saver.start(
                windows,
                table.slotLimit(),
                slot -> window(table.key(slot), window, slot, fired, table.value(slot)));
    }

    /** Has a pane written as one part for each of its keys. */
    void partsOf(Pane pane, Window first, long count) throws Exception {
        KeyTable<Object> table = pane.accumulators;
        pane.saver.start(
                parts,
                table.slotLimit(),
                slot -> part(table.key(slot), first, count, slot, table.value(slot)));
    }
}
