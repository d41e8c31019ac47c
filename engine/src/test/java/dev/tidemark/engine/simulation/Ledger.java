package dev.tidemark.engine.simulation;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.stream.DataStream;
import java.util.ArrayList;
import java.util.List;

/** A sink that publishes to the {@link World} in two phases, as a user would write one. */
final class Ledger<T> implements SinkFunction<T>, CheckpointedFunction, CheckpointListener {
    private static final long serialVersionUID = 1L;

    record Transaction(long checkpointId, List<Object> records) {}

    private final String name;
    private transient ListState<Transaction> saved;
    private transient List<Transaction> prepared;
    private transient List<Object> open;

    private Ledger(String name) {
        this.name = name;
    }

    static <T> void keep(DataStream<T> stream, String name) {
        stream.addSink(new Ledger<>(name)).uid(name).setParallelism(1);
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        saved =
                context.getOperatorStateStore()
                        .getListState(new ListStateDescriptor<>("prepared", Transaction.class));
        prepared = new ArrayList<>();
        open = new ArrayList<>();
        saved.get().forEach(prepared::add);
        notifyCheckpointComplete(Long.MAX_VALUE);
    }

    @Override
    public void invoke(T value) {
        World.current().failIfDue();
        open.add(value);
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        World.current().failIfDue();
        if (!open.isEmpty()) {
            prepared.add(new Transaction(context.getCheckpointId(), open));
            open = new ArrayList<>();
        }
        saved.update(prepared);
    }

    @Override
    public void notifyCheckpointComplete(long checkpointId) {
        while (!prepared.isEmpty() && prepared.get(0).checkpointId() <= checkpointId) {
            World.current().failIfDue();
            Transaction transaction = prepared.remove(0);
            World.current().commit(name, transaction.checkpointId(), transaction.records());
        }
    }
}
