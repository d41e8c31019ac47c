package dev.tidemark.checkpoint;

import dev.tidemark.state.KeyedStateStore;
import dev.tidemark.state.OperatorStateStore;
import java.util.OptionalLong;

/** Where a subtask that is starting finds its state. */
public interface ManagedInitializationContext {

    /** Whether the state comes from a checkpoint or savepoint. */
    default boolean isRestored() {
        return getRestoredCheckpointId().isPresent();
    }

    /** The checkpoint that the state comes from. It is empty for a fresh start. */
    OptionalLong getRestoredCheckpointId();

    /** The state that belongs to the subtask as a whole. */
    OperatorStateStore getOperatorStateStore();

    /** The state that belongs to each key. Only a function on a keyed stream has any. */
    KeyedStateStore getKeyedStateStore();
}
