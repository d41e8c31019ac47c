package dev.tidemark.engine.exchange;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.state.Keys;
import dev.tidemark.engine.state.SpanKeys;

/** Sends each record to the subtask that owns its key. */
public final class KeyRouter implements Router {
    private final Keys keys;
    private final KeyGroups groups;
    private final SpanKeys span = new SpanKeys();

    public KeyRouter(Keys keys, KeyGroups groups) {
        this.keys = keys;
        this.groups = groups;
    }

    @Override
    public int route(Batch batch, int from, int to, int[] chosen) throws Exception {
        int end = span.read(keys, batch, from, to);
        for (int slot = from; slot < end; slot++) {
            chosen[slot - from] = span.hashCodeAt(slot);
        }
        groups.toSubtasks(chosen, end - from);
        return end;
    }
}
