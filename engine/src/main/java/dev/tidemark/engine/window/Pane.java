package dev.tidemark.engine.window;

import dev.tidemark.engine.state.Fold;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.Keys;
import dev.tidemark.engine.state.Partial;
import dev.tidemark.engine.state.SlotSaver;
import dev.tidemark.engine.state.SpanKeys;
import dev.tidemark.engine.state.Tally;
import org.jspecify.annotations.Nullable;

/** The accumulators of all keys for one window, or for one slice. */
class Pane {
    final KeyTable<Object> accumulators = new KeyTable<>();
    final SlotSaver saver = new SlotSaver();
    private Tally tally;

    /** Creates a pane that counts its accumulators in a tally. */
    Pane(Tally tally) {
        this.tally = tally;
    }

    /** Counts the accumulators in another tally from now on. */
    final void moveTo(Tally other) {
        leaveTally();
        tally = other;
        other.add(accumulators.size());
    }

    /** Takes a pane that is done with out of the count. */
    final void leaveTally() {
        tally.add(-accumulators.size());
    }

    /**
     * The slot of the key of a record of the span, ready to be changed. A new key gets an empty
     * accumulator.
     */
    final int slotOf(SpanKeys span, int record, Keys keys) {
        int slot = span.findIn(accumulators, record);
        if (slot == KeyTable.ABSENT) {
            tally.add(1);
            return span.addTo(accumulators, record, keys);
        }
        saver.saveFirst(slot);
        return slot;
    }

    /** Adds a saved accumulator. */
    final int restore(Object key, @Nullable Object accumulator, Fold fold) throws Exception {
        int slot = accumulators.find(key);
        if (slot == KeyTable.ABSENT) {
            tally.add(1);
            return accumulators.add(key, accumulator);
        }
        accumulators.setValue(slot, fold.mergePresent(accumulators.value(slot), accumulator));
        return slot;
    }

    /** Folds a record, or merges a {@link Partial}, into a slot, and returns its accumulator. */
    final @Nullable Object add(int slot, Object record, Fold fold) throws Exception {
        Object before = accumulators.value(slot);
        Object after =
                record instanceof Partial partial
                        ? fold.mergePresent(before, partial.accumulator())
                        : fold.add(before, record);
        // Most accumulators are changed in place, and storing a reference is not free.
        if (after != before) {
            accumulators.setValue(slot, after);
        }
        return after;
    }
}
