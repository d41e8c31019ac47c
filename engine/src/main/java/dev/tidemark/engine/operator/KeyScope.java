package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.exchange.KeyGroups;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.state.KeyShare;
import dev.tidemark.engine.state.KeyedCells;
import dev.tidemark.engine.state.Keys;
import dev.tidemark.engine.state.Prefetcher;
import dev.tidemark.engine.state.SpanKeys;
import dev.tidemark.engine.state.StateStore;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Routing;
import dev.tidemark.time.Clock;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys and state of a keyed operator's subtask. */
public final class KeyScope {
    private final Node node;
    private final Keys keys;
    private final @Nullable Keys secondKeys;
    private final KeyedCells cells;
    private final StateStore state;
    private final StateStore windowState;
    private final SpanKeys span = new SpanKeys();
    private final Prefetcher prefetcher = new Prefetcher(span);

    private @Nullable KeyShare share;

    /** False for the records of a broadcast input. */
    private boolean spanHasKeys;

    KeyScope(Node node, Clock clock) {
        this.node = node;
        keys = Objects.requireNonNull(keysOf(node, 0));
        secondKeys = keysOf(node, 1);
        cells = new KeyedCells(keys);
        state = StateStore.perKey(cells, clock);
        windowState = StateStore.perWindow(cells, clock);
    }

    private static @Nullable Keys keysOf(Node node, int port) {
        for (Input input : node.inputs()) {
            if (input.port() == port && input.routing() instanceof Routing.ByKey byKey) {
                return new Keys(byKey.selector());
            }
        }
        return null;
    }

    public Keys keys() {
        return keys;
    }

    public KeyedCells cells() {
        return cells;
    }

    public StateStore state() {
        return state;
    }

    /** The state that belongs to the current key and window. */
    public StateStore windowState() {
        return windowState;
    }

    /** Saves all named state. An operator saves the cells that it made for itself. */
    void snapshot(Snapshot snapshot) throws Exception {
        KeyShare.describe(snapshot, node.maxParallelism(), cells.size());
        state.snapshot(snapshot);
        windowState.snapshot(snapshot);
    }

    void restore(Restored restored, int subtask) throws Exception {
        KeyGroups groups = new KeyGroups(node.parallelism(), node.maxParallelism());
        share =
                new KeyShare(
                        restored,
                        subtask,
                        node.parallelism(),
                        node.maxParallelism(),
                        groups::subtaskOf);
        cells.reserve(share.expectedKeys());
        state.restore(share);
        windowState.restore(share);
    }

    /** This subtask's part of the saved state, while that is being restored. */
    public KeyShare share() {
        return Objects.requireNonNull(share, "Nothing is being restored.");
    }

    /** Lets go of the checkpoint, which may be large. */
    void endRestore() {
        share = null;
        cells.setKey(null);
    }

    public Prefetcher prefetcher() {
        return prefetcher;
    }

    /** The keys of the records that are being handled. */
    public SpanKeys span() {
        return span;
    }

    /** Gets ready for some records from a slot on, and returns the slot after the last of them. */
    int beginSpan(Batch batch, int from, int to, boolean secondInput) throws Exception {
        Keys finder = secondInput ? secondKeys : keys;
        spanHasKeys = finder != null;
        if (finder == null) {
            return to;
        }
        int end = span.read(finder, batch, from, to);
        cells.prefetch(prefetcher, batch);
        return end;
    }

    /** Makes the key of a record of the current span the current one. */
    void enter(int slot) {
        cells.setKey(spanHasKeys ? span.at(slot) : null);
    }
}
