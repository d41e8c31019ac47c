package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import org.jspecify.annotations.Nullable;

/** Saves and restores what every operator may have: its functions', keys' and counters' state. */
final class CommonState {
    private final OperatorContext context;
    private final FunctionHost host;
    private final @Nullable KeyScope scope;

    CommonState(OperatorContext context, FunctionHost host, @Nullable KeyScope scope) {
        this.context = context;
        this.host = host;
        this.scope = scope;
    }

    void save(Snapshot snapshot) throws Exception {
        host.snapshot(snapshot);
        if (scope != null) {
            scope.snapshot(snapshot);
        }
        context.job().totals().snapshot(snapshot, context.node(), context.subtask());
    }

    /** Restores this, and then the operator's own state, which may need the keys' share. */
    void restore(Restored restored, Operator owner) throws Exception {
        if (scope != null) {
            scope.restore(restored, context.subtask());
        }
        context.job().totals().restore(restored, context.node(), context.subtask());
        host.restore(restored);
        owner.onRestore(restored);
        if (scope != null) {
            scope.endRestore();
        }
    }
}
